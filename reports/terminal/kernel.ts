import { certainDigits } from '../../bounds/arithmetic/digits.js';
import type { KernelShape } from '../../bounds/kernels/shape.js';
import type { KernelRatio } from '../../checks/constants/kernels/ratio.js';
import { columns, printable, wrap } from './layout.js';
import { tailRows } from './numbers.js';

const caveat =
  'The value of the worst-case program is machine-proved. The step from there to an approximation ratio is a ' +
  'written argument (docs/proofs/kernel.md), tested but not refereed.';

export function kernelRatioText({ knots, slopes }: KernelShape, found: KernelRatio): string {
  const { lo, hi } = found.ratio.toText(Math.min(found.digits, 6) + 2);
  const { s, d } = found.worstCase;
  const table = columns([
    ['ratio', `between ${lo} and ${hi}`],
    ['lower end', `the case s = ${s}, d = ${d}`],
    ['upper end', `${found.boxes} boxes that cover all 0 ≤ s ≤ 1 and d ≥ 0`],
    ['knots', printable(knots.join(', '))],
    ['slopes', printable(slopes.join(', '))],
    ['load', certainDigits(found.load, 8)],
    ...tailRows(found.tail, 'the tail is'),
  ]);
  return `${table}\n\n${wrap(caveat)}`;
}
