// The integral over one panel, by Gauss–Legendre with a proved remainder.
import { whereDefined } from '../algebras/algebra.js';
import { discs } from '../algebras/discs.js';
import { Enclosure } from '../arithmetic/enclosure.js';
import { plusOrMinus, roughMagnitude, roughWidth, timesPowerOfTwo } from '../arithmetic/measures.js';
import { UndecidedError } from '../errors.js';
import { type Expression, fold, neg, sub, withArguments } from '../expression/expression.js';
import { enclose, evaluateIn, tapeOf } from '../expression/tape.js';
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

/** f with each abs, min and max replaced by the branch that it takes on the panel, if none may have its kink there. */
function smoothOn(f: Expression, { centre, half }: Panel, bits: number): Expression | undefined {
  const isKink = ({ op }: Expression): boolean => op === 'abs' || op === 'min' || op === 'max';
  if (!tapeOf(f).some(({ node }) => isKink(node))) return f;
  const branch = (node: Expression, [a, b]: Expression[]): Expression => {
    const gap = valueAt(b ? sub(a, b) : a, centre.add(plusOrMinus(half)), bits);
    if (!gap.isAtLeast(0) && !gap.isAtMost(0)) throw new UndecidedError('there may be a kink');
    return gap.isAtLeast(0) === (node.op !== 'min') ? a : (b ?? neg(a));
  };
  return whereDefined(() =>
    fold<Expression>(f, (node, args) => (isKink(node) ? branch(node, args) : withArguments(node, args))),
  );
}

/** Few sizes of rule are used, so that each is computed once. */
function ruleSize(least: number): number {
  const step = Math.max(2, 2 ** (Math.floor(Math.log2(Math.max(1, least))) - 2));
  return step * Math.max(1, Math.ceil(least / step));
}

/**
 * The disc of radius R·half, R ≥ 2, holds the Bernstein ellipse of parameter ρ = 2R − 1/R ≥ 3.5. If f is analytic
 * and within M of a constant there, its k-th Chebyshev coefficient is at most 2M·ρ^−k. The rule is exact below degree 2n,
 * and both it and the integral have total weight 2·half, so the error is at most 8·half·M·ρ^−2n/(1 − 1/ρ) < 16·half·M·ρ^−2n.
 */
function cheapestRule(
  f: Expression,
  { centre, half }: Panel,
  tolerance: number,
  bits: number,
): { n: number; error: Enclosure } | undefined {
  let best: { needed: number; bound: Enclosure; rho: Enclosure } | undefined;
  for (let reach = 1; reach < bits; reach += 1 + (reach >> 2)) {
    const disc = { centre, radius: timesPowerOfTwo(half, reach) };
    const image = whereDefined(() => evaluateIn(f, discs, new Map([[abscissa, disc]]), bits));
    if (!image?.radius.isBounded()) break;
    const bound = timesPowerOfTwo(image.radius.mul(half), 4);
    const rho = Enclosure.of(2n << BigInt(reach), 32).sub(timesPowerOfTwo(Enclosure.of(1, 32), -reach));
    const needed = (roughMagnitude(bound) - tolerance) / (2 * roughMagnitude(rho));
    if (needed > bits || (best && needed > best.needed)) break;
    best = { needed, bound, rho };
    if (needed <= 2) break;
  }
  const n = ruleSize(best?.needed ?? 0);
  return best && { n, error: best.bound.mul(best.rho.pow(-2 * n)) };
}

/** The integral to within about 2^tolerance, or undefined if the panel is too wide. f is defined on the panel. */
export function gaussIntegral(given: Expression, panel: Panel, tolerance: number, bits: number): Enclosure | undefined {
  const { centre, half } = panel;
  const f = smoothOn(given, panel, bits);
  const rule = f && cheapestRule(f, panel, tolerance, bits);
  if (!f || !rule || rule.n > 8 + bits / 4) return undefined;
  const sumAt = (working: number): Enclosure | undefined =>
    whereDefined(() => {
      const [middle, reach] = [Enclosure.of(centre, working), Enclosure.of(half, working)];
      let sum = Enclosure.of(0, working);
      for (const { x, weight } of gaussRule(rule.n, bits)) {
        const offset = Enclosure.of(x, working).mul(reach);
        const pair = valueAt(f, middle.sub(offset), working).add(valueAt(f, middle.add(offset), working));
        sum = sum.add(pair.mul(Enclosure.of(weight, working)));
      }
      return sum.mul(reach);
    });
  // A panel that adds little needs few bits of its own. If that guess proves too low, it gets them all.
  const enough = 64 * Math.ceil((roughMagnitude(valueAt(f, centre, bits).mul(half)) - tolerance + 48) / 64);
  const quick = enough > 0 && enough < bits ? sumAt(enough) : undefined;
  const sum = quick && roughWidth(quick) < tolerance + 2 ? quick : sumAt(bits);
  return sum && Enclosure.of(sum, bits).add(plusOrMinus(rule.error));
}
