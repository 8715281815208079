// The figures that the paper gives for β·r(β) are claims about formula (11). Theorem 17 makes them ratios.
import { certainDigits } from '../../../../bounds/arithmetic/digits.js';
import { Enclosure } from '../../../../bounds/arithmetic/enclosure.js';
import { ratioCurve } from '../../../constants/curves.js';
import { namedTails, type TailName } from '../../../constants/named-tails.js';
import { tailRatio } from '../../../constants/ratio.js';
import { Evidence } from '../../../verify/evidence.js';
import type { Finding } from '../../../verify/statement.js';

/** Records the least ratio of a tail and its β, and describes them. */
export function optimum(evidence: Evidence, tail: TailName): { ratio: Enclosure; text: string } {
  const { ratio, beta } = tailRatio(tail);
  const digits = tail === 'envelope' ? 5 : 8;
  return {
    ratio,
    text: `${certainDigits(evidence.figure('ratio', ratio), digits)} at β = ${certainDigits(evidence.figure('beta', beta), digits - 1)}`,
  };
}

export function curveOf(tail: TailName): Finding['tables'] {
  return { ratio: ratioCurve(namedTails[tail].build(4)) };
}
