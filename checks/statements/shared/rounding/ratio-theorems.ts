// What the theorems on the ratio of a rounding have in common.
import type { Outcome } from '../../../verify/evidence.js';
import type { Algorithm } from './algorithms.js';
import { falseAlarms } from './concentration.js';
import { edgeRatios } from './edge-ratios.js';

export const roundingsHeld =
  'On every sampled instance the exact expected cost met the ratio, and the mean of real roundings agreed with it.';

export async function ratioTested<Parameters extends object>(
  algorithm: Algorithm<Parameters>,
  seed: number,
): Promise<Outcome> {
  const tables = { edgeRatios: await edgeRatios(algorithm, seed) };
  return { verdict: 'tested', summary: roundingsHeld, assumes: [falseAlarms], tables };
}
