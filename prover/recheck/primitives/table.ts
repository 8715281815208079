import { asin } from './asin.js';
import { atan } from './atan.js';
import { erfc } from './erfc.js';
import { floor } from './floor.js';
import { logGammaDerivative } from './gamma.js';
import type { Primitive } from './primitive.js';
import { cos, sin } from './sine.js';

const table = new Map(Object.entries({ sin, cos, atan, asin, erfc, floor, logGamma: logGammaDerivative(0) }));

/** The primitive that an operation names, if any. That of polygamma(m, x) is "polygamma m". */
export function primitive(op: string): Primitive | undefined {
  return op.startsWith('polygamma ') ? logGammaDerivative(Number(op.split(' ')[1]) + 1) : table.get(op);
}
