// The integral over one panel, by Gauss–Legendre with a proved remainder.
import { whereDefined } from '../algebras/algebra.js';
import { discs } from '../algebras/discs.js';
import { Enclosure } from '../arithmetic/enclosure.js';
import { plusOrMinus, roughMagnitude, timesPowerOfTwo } from '../arithmetic/measures.js';
import type { Expression } from '../expression/expression.js';
import { enclose, evaluateIn } from '../expression/tape.js';
import { gaussRule } from './gauss-legendre.js';

/** The name of the variable that quadrature integrates over. No user can type it. */
export const abscissa = '#t';

/** [centre − half, centre + half], both exact. */
export interface Panel {
  readonly centre: Enclosure;
  readonly half: Enclosure;
}

export function halves({ centre, half }: Panel): [Panel, Panel] {
  const quarter = timesPowerOfTwo(half, -1);
  // One more bit keeps the new centres exact.
  const exact = Enclosure.of(centre, Math.max(centre.bits, Number(centre.upper.top - quarter.upper.top) + 2));
  return [
    { centre: exact.sub(quarter), half: quarter },
    { centre: exact.add(quarter), half: quarter },
  ];
}

export function valueAt(f: Expression, t: Enclosure, bits: number): Enclosure {
  return enclose(f, bits, new Map([[abscissa, t]]));
}

/** The panel's width times the range of f on it, if f is certainly defined there. */
export function crudeIntegral(f: Expression, { centre, half }: Panel, bits: number): Enclosure | undefined {
  return whereDefined(() => timesPowerOfTwo(valueAt(f, centre.add(plusOrMinus(half)), bits).mul(half), 1));
}

/** Few sizes of rule are used, so that each is computed once. */
function ruleSize(least: number): number {
  const step = Math.max(2, 2 ** (Math.floor(Math.log2(Math.max(1, least))) - 2));
  return step * Math.max(1, Math.ceil(least / step));
}

/**
 * If f is analytic and within M of a constant on the disc of radius half/q, then by Cauchy's estimate it is within
 * M·q^2n/(1 − q) of its Taylor polynomial of degree 2n − 1 on the panel. The rule is exact for that polynomial,
 * and both it and the integral have total weight 2·half. With q ≤ ½ the error is at most 8·half·M·q^2n.
 */
function cheapestRule(
  f: Expression,
  { centre, half }: Panel,
  tolerance: number,
  bits: number,
): { n: number; error: Enclosure } | undefined {
  let best: { n: number; error: Enclosure } | undefined;
  for (let reach = 1; reach < bits; reach += 1 + (reach >> 2)) {
    const disc = { centre, radius: timesPowerOfTwo(half, reach) };
    const image = whereDefined(() => evaluateIn(f, discs, new Map([[abscissa, disc]]), bits));
    if (!image?.radius.isBounded()) break;
    const bound = timesPowerOfTwo(image.radius.mul(half), 3);
    const needed = (roughMagnitude(bound) - tolerance) / (2 * reach);
    if (needed > bits || (best && needed > best.n)) break;
    const n = ruleSize(needed);
    best = { n, error: timesPowerOfTwo(bound, -2 * n * reach) };
    if (n === 2) break;
  }
  return best;
}

/** The integral to within about 2^tolerance, or undefined if the panel is too wide. f is defined on the panel. */
export function gaussIntegral(f: Expression, panel: Panel, tolerance: number, bits: number): Enclosure | undefined {
  const rule = cheapestRule(f, panel, tolerance, bits);
  if (!rule || rule.n > 8 + bits / 4) return undefined;
  return whereDefined(() => {
    let sum = Enclosure.of(0, bits);
    for (const { x, weight } of gaussRule(rule.n, bits)) {
      const offset = Enclosure.of(x, bits).mul(panel.half);
      sum = sum.add(
        valueAt(f, panel.centre.sub(offset), bits)
          .add(valueAt(f, panel.centre.add(offset), bits))
          .mul(weight),
      );
    }
    return Enclosure.of(sum.mul(panel.half).add(plusOrMinus(rule.error)), bits);
  });
}
