// The envelope sup_k Q_k(γ): the least valid tail bound. It is convex, with a kink wherever the leading k changes.
import { requireAtLeast } from '../arithmetic/domains.js';
import { subdivide } from '../analysis/subdivide.js';
import { Enclosure } from '../arithmetic/enclosure.js';
import { midpoint, roughly, upperEnd } from '../arithmetic/measures.js';
import { Rational } from '../arithmetic/rational.js';
import { limits } from '../limits.js';
import { idealTail } from './paper-tail.js';
import { poissonTail, poissonTailSlope, poissonTailsAbove, tangentRate, tangentRateAbove } from './poisson-tail.js';
import type { Tail } from './tail.js';

/** The scan over k stops here, which is enough down to about γ = 1 + 7·10⁻⁵. */
const mostCounts = 20_000;
/** Nearer to 1 than this, a single value is only bracketed. */
const nearestScanned = '1.00009';
const polygonBits = 48;
const momentBits = 96;
/** With so many terms of the series of exp, its remainder is under 10⁻¹¹. */
const momentCount = 10;

interface Scan {
  readonly value: Enclosure;
  /** The k with the largest tail. */
  readonly leader: number;
  /** Whether k = 1 is certainly the largest. */
  readonly isExponential: boolean;
}

/** The leading k is near 1/(3(γ − 1)). Any k gives a lower bound, so this only steers. */
function likelyLeader(gamma: Enclosure): number {
  return Math.max(1, Math.min(Number(limits.count), Math.round(1 / (3 * roughly(gamma.sub(1))))));
}

/** Tries k = 1, 2, … until the tangent bound shows that no later k leads. */
function scan(gamma: Enclosure): Scan {
  const likely = likelyLeader(gamma);
  const [first, likelyTail] = [poissonTail(1, gamma), poissonTail(likely, gamma)];
  let [others, best, leader] = [likely > 1 ? likelyTail : Enclosure.of(0, gamma.bits), likelyTail, likely];
  // A tail that is at most this cannot lead, so it needs no enclosure of its own.
  const [reached] = likelyTail.toDoubles();
  // Roughly the s_k at which the tangent bound falls to that.
  const enough = roughly(upperEnd(likelyTail).mul(2).log()) / -roughly(gamma.sub(1));
  const nextBound = poissonTailsAbove(gamma);
  for (let k = 1; ; k++) {
    if (k >= mostCounts || (k > 1 && tangentRateAbove(k) > enough)) {
      const rest = tangentRate(k, gamma.bits).mul(gamma.sub(1)).neg().exp().div(2);
      if (k >= mostCounts || rest.isAtMost(best)) {
        others = others.max(rest.hull(0));
        return { value: first.max(others), leader, isExponential: others.isAtMost(first) };
      }
    }
    if (nextBound() <= reached || k === likely) continue;
    const tail = k === 1 ? first : poissonTail(k, gamma);
    if (k > 1) others = others.max(tail);
    if (midpoint(tail).isAbove(midpoint(best))) [best, leader] = [tail, k];
  }
}

/** A point from which on k = 1 leads: ln Q_k(γ)/γ never rises, so a Q_k that is under e^−γ stays under it. */
export function exponentialFrom(): Enclosure {
  let gamma = Enclosure.of('1.125', polygonBits);
  while (!scan(gamma).isExponential) gamma = gamma.add('0.03125');
  return gamma;
}

export function envelopeAt(gamma: Enclosure): Enclosure {
  requireAtLeast(gamma, 1, 'γ');
  // Q_k(1) is below ½ and tends to it.
  const half = Enclosure.of('0.5', gamma.bits);
  if (gamma.isAtMost(1)) return half;
  if (!gamma.isAtLeast(nearestScanned)) return poissonTail(likelyLeader(gamma), gamma).hull(half);
  return gamma.isAtLeast(exponentialFrom()) ? idealTail.at(gamma) : scan(gamma).value;
}

/** A line through (from, value), over [from, to]. */
export interface Segment {
  readonly from: Enclosure;
  readonly to: Enclosure;
  readonly value: Enclosure;
  readonly slope: Enclosure;
}

/** Lines above and below the envelope that cover [1, end]. From `end` on it is e^−γ. */
export interface EnvelopePolygons {
  readonly above: readonly Segment[];
  readonly below: readonly Segment[];
  readonly end: Enclosure;
}

interface Corner {
  readonly gamma: Enclosure;
  readonly value: Enclosure;
  /** The value and slope of the leading Q_k, whose tangent lies under the envelope. */
  readonly touch: Enclosure;
  readonly slope: Enclosure;
}

function corner(gamma: Enclosure): Corner {
  const { value, leader } = scan(gamma);
  return { gamma, value, touch: poissonTail(leader, gamma), slope: poissonTailSlope(leader, gamma) };
}

function tangent({ gamma, touch, slope }: Corner, from: Enclosure, to: Enclosure): Segment {
  return { from, to, value: touch.add(slope.mul(from.sub(gamma))), slope };
}

interface Stretch {
  /** Undefined at γ = 1, where no tangent is known. */
  readonly left?: Corner;
  readonly right: Corner;
  readonly chord: Segment;
  readonly tangents: readonly Segment[];
  /** About the area between the chord and the tangents. */
  readonly gap: number;
}

function stretch(left: Corner | undefined, right: Corner): Stretch {
  const from = left?.gamma ?? Enclosure.of(1, polygonBits);
  const [to, value] = [right.gamma, left?.value ?? envelopeAt(from)];
  const chord = { from, to, value, slope: right.value.sub(value).div(to.sub(from)) };
  const middle = midpoint(from.hull(to));
  const tangents = left ? [tangent(left, from, middle), tangent(right, middle, to)] : [tangent(right, from, to)];
  const area = ({ from, to, value, slope }: Segment): Enclosure =>
    to.sub(from).mul(value.add(slope.mul(to.sub(from)).div(2)));
  return {
    left,
    right,
    chord,
    tangents,
    gap: roughly(tangents.reduce((gap, line) => gap.sub(area(line)), area(chord))),
  };
}

/** Splits the stretch with the widest gap until about this area is left between the two polygons. */
export function envelopePolygons(area: number, onProgress?: (done: number) => void): EnvelopePolygons {
  const end = exponentialFrom();
  const stretches = subdivide([stretch(undefined, corner(end))], {
    error({ gap }, i) {
      if (i > 0) return gap;
      // A corner near 1 costs a long scan, so the first stretch keeps up to half of the allowance.
      return gap > area / 2 ? Infinity : -Infinity;
    },
    isDone(all) {
      const left = all.reduce((sum, { gap }) => sum + gap, 0);
      // The gap falls as the square of the number of corners.
      onProgress?.(Math.sqrt(area / Math.max(area, left)));
      return left <= area;
    },
    split({ left, right, chord }) {
      const middle = corner(midpoint(chord.from.hull(chord.to)));
      return [stretch(left, middle), stretch(middle, right)];
    },
  });
  return { above: stretches.map(({ chord }) => chord), below: stretches.flatMap(({ tangents }) => tangents), end };
}

/** ∫ (x − 1)ʲ·line(x) dx over all the lines, for each j below `count`. */
export function powerMoments(lines: readonly Segment[], count: number): Enclosure[] {
  const sums = new Array<Enclosure>(count).fill(Enclosure.of(0, momentBits));
  for (const { from, to, value, slope } of lines) {
    const [start, end] = [from, to].map((x) => Enclosure.of(x, momentBits).sub(1));
    const length = end.sub(start);
    // By parts, (j + 1)·∫ uʲ·(u − start) du = length·end^(j+1) − ∫ u^(j+1) du. So each of value and slope appears once.
    let [left, right, level] = [start, end, length];
    for (let j = 0; j < count; j++) {
      const whole = length.mul(right);
      [left, right] = [left.mul(start), right.mul(end)];
      const next = right.sub(left);
      sums[j] = sums[j].add(value.mul(level)).add(slope.mul(whole.sub(next.div(j + 2))));
      level = next;
    }
  }
  return sums.map((sum, j) => sum.div(j + 1));
}

/**
 * ∫ f(u)·e^(rate·u) du over 0 ≤ u ≤ length, from the first moments ∫ uʲ·f(u) du of an f ≥ 0. In Lagrange's form of the
 * remainder, the last term of the series of exp has the factor e^(rate·v) for some v in that range.
 */
export function exponentialMoment(moments: readonly Enclosure[], length: Enclosure, rate: Enclosure): Enclosure {
  const last = moments[moments.length - 1].mul(rate.mul(length.hull(0)).exp());
  return moments.slice(0, -1).reduceRight(
    (sum, moment, j) =>
      sum
        .mul(rate)
        .div(j + 1)
        .add(moment),
    last,
  );
}

/** The envelope, with moments good to about this many digits, or as many as `limits.envelopeDigits` allows. */
export function envelopeTail(digits: number, onProgress?: (done: number) => void): Tail {
  const area = 1.2 * 10 ** -Math.min(digits, limits.envelopeDigits);
  const { above, below, end } = envelopePolygons(area, onProgress);
  const [least, most] = [below, above].map((lines) => powerMoments(lines, momentCount));
  const moments = least.map((moment, j) => moment.hull(most[j]));
  const moment = (order: 0 | 1, given: Enclosure): Enclosure => {
    const rate = Enclosure.of(given, Math.max(given.bits, momentBits));
    // Past `end`, e^−γ is its own shift: the moments of the whole are scaled, and the first gains a term.
    const shift = end.sub(1);
    const whole = idealTail.moment(order, rate).add(order === 1 ? shift.mul(idealTail.moment(0, rate)) : 0);
    return exponentialMoment(moments.slice(order), shift, rate).add(whole.mul(rate.sub(1).mul(shift).exp()));
  };
  const scaleBeyond = (from: Enclosure): Enclosure | undefined =>
    from.isAtLeast(end) ? Enclosure.of(1, from.bits) : undefined;
  return { at: envelopeAt, moment, decay: Rational.one, scaleBeyond };
}
