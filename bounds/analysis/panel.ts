// The integral over one panel, by Gauss–Legendre with a proved remainder.
import { whereDefined } from '../algebras/algebra.js';
import { discs } from '../algebras/discs.js';
import { Enclosure } from '../arithmetic/enclosure.js';
import { plusOrMinus, roughMagnitude, roughWidth, roughly, timesPowerOfTwo, upperEnd } from '../arithmetic/measures.js';
import { UndecidedError } from '../errors.js';
import { type Expression, fold, neg, sub, withArguments } from '../expression/expression.js';
import { enclose, evaluateIn, tapeOf } from '../expression/tape.js';
import { columns, totalOf } from './columns.js';
import { type GaussRule, gaussRule } from './gauss-legendre.js';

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
  const step = Math.max(2, 2 ** (Math.floor(Math.log2(Math.max(1, least))) - 3));
  return step * Math.max(1, Math.ceil(least / step));
}

/** A Bernstein ellipse around [−1, 1]: its parameter ρ ≥ 2, and the radius (ρ + 1/ρ)/2 of the disc that holds it. */
interface Ellipse {
  readonly rho: Enclosure;
  readonly reach: Enclosure;
  /** Roughly how far the disc reaches past an end. */
  readonly distance: number;
  /** Roughly the bits that each node of a rule gains. */
  readonly gain: number;
}

const ellipses: Ellipse[] = [];

/** ρ = 2, 3, 4, 6, 9, 16, 32, 128, …, rising ever faster. */
function ellipse(rung: number): Ellipse {
  if (ellipses[rung]) return ellipses[rung];
  const rho = Enclosure.of([2, 3, 4, 6, 9][rung] ?? 1n << BigInt(3 + 2 ** (rung - 5)), 32);
  const reach = upperEnd(timesPowerOfTwo(rho.add(rho.pow(-1)), -1));
  return (ellipses[rung] = { rho, reach, distance: roughly(reach) - 1, gain: 2 * roughMagnitude(rho) });
}

interface Choice {
  readonly rung: number;
  /** A rule of n nodes errs by at most bound·ρ^−2n. */
  readonly bound: Enclosure;
  /** Roughly the n that the tolerance takes. */
  readonly needed: number;
}

/**
 * If f is analytic and within M of a constant on the ellipse, its k-th Chebyshev coefficient is at most 2M·ρ^−k. The rule is
 * exact below degree 2n, and both it and the integral have total weight 2·half, so the error is at most
 * 8·half·M·ρ^−2n/(1 − 1/ρ) ≤ 16·half·M·ρ^−2n.
 */
function onEllipse(f: Expression, panel: Panel, rung: number, tolerance: number, bits: number): Choice | undefined {
  const { reach, gain } = ellipse(rung);
  const disc = { centre: panel.centre, radius: panel.half.mul(reach) };
  const image = whereDefined(() => evaluateIn(f, discs, new Map([[abscissa, disc]]), bits));
  if (!image?.radius.isBounded()) return undefined;
  const bound = timesPowerOfTwo(image.radius.mul(panel.half), 4);
  const needed = (roughMagnitude(bound) - tolerance) / gain;
  return needed > bits ? undefined : { rung, bound, needed };
}

/** Trying an ellipse costs about as much as this many nodes. */
const nodesPerTrial = 5;

/** Walks from a middling ellipse towards the one that needs the fewest nodes, for as long as a step promises to pay. */
function cheapestRule(f: Expression, panel: Panel, size: number, tolerance: number, bits: number): Choice | undefined {
  const at = (rung: number): Choice | undefined => onEllipse(f, panel, rung, tolerance, bits);
  let best = at(3) ?? at(1);
  while (best) {
    const { rung, needed } = best;
    // The guess is that log |f| grows evenly with the distance from the panel.
    const growth = Math.max(0, needed * ellipse(rung).gain + tolerance - size) / ellipse(rung).distance;
    const guess = (other: number): number =>
      needed * (ellipse(rung).gain / ellipse(other).gain) +
      (growth * (ellipse(other).distance - ellipse(rung).distance)) / ellipse(other).gain;
    const step = rung > 0 && guess(rung - 1) < guess(rung + 1) ? rung - 1 : rung + 1;
    const next = guess(step) < needed - nodesPerTrial ? at(step) : undefined;
    if (!next || next.needed >= needed) break;
    best = next;
  }
  return best;
}

/** The rule's sum, with numbers of this many bits. */
function weightedSum(f: Expression, panel: Panel, rule: GaussRule, bits: number): Enclosure | undefined {
  const algebra = columns(bits);
  const t = algebra.add(algebra.lift(panel.centre), algebra.mul(algebra.lift(panel.half), rule.nodes));
  const values = whereDefined(() => evaluateIn(f, algebra, new Map([[abscissa, t]]), bits));
  return values && totalOf(algebra.mul(values, rule.weights), bits).mul(panel.half);
}

/**
 * The integral to within about 2^tolerance, or undefined if the panel is too wide. f is defined on the panel, and
 * `crude` holds the integral.
 */
export function gaussIntegral(
  given: Expression,
  panel: Panel,
  crude: Enclosure,
  tolerance: number,
  bits: number,
): Enclosure | undefined {
  const [f, size] = [smoothOn(given, panel, bits), roughMagnitude(crude)];
  const choice = f && cheapestRule(f, panel, size, tolerance, bits);
  if (!f || !choice || choice.needed > 8 + bits / 4) return undefined;
  const n = ruleSize(choice.needed);
  const rule = gaussRule(n, bits);
  // A panel that adds little needs few bits of its own. If that guess proves too low, it gets all that the rule has.
  const enough = 32 * Math.ceil(Math.max(1, size - tolerance - 6) / 32) + 10;
  let sum = enough < bits + 32 ? weightedSum(f, panel, rule, enough) : undefined;
  if (!sum || roughWidth(sum) > tolerance + 2) sum = weightedSum(f, panel, rule, bits + 32);
  if (!sum || (roughWidth(sum) > tolerance + 2 && !cancels(f, panel, sum, bits))) return undefined;
  return Enclosure.of(sum, bits).add(plusOrMinus(choice.bound.mul(ellipse(choice.rung).rho.pow(-2 * n))));
}

/**
 * Whether a sum is wide because the formula loses as much at a single point. If not, its parts vary too much in size
 * over the panel to share an exponent, which halving cures.
 */
function cancels(f: Expression, { centre, half }: Panel, sum: Enclosure, bits: number): boolean {
  const value = whereDefined(() => valueAt(f, centre.add(half.div(3)), bits));
  return !value || roughWidth(sum) < roughWidth(value.mul(half)) + 4;
}
