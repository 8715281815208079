import { Enclosure } from '../arithmetic/enclosure.js';
import { formatFor } from '../arithmetic/fixed-point/format.js';
import { sinesIn } from '../arithmetic/fixed-point/sines.js';
import * as F from '../arithmetic/float.js';
import { roughMagnitude, timesPowerOfTwo } from '../arithmetic/measures.js';
import { Rational } from '../arithmetic/rational.js';
import { type Expression, type Primitive, apply, call, div, mul, neg, pi, sub } from '../expression/expression.js';
import { atEnds, sumSeries, withBitsOfSize } from './series.js';

/** Past 2 to this power, an argument is not reduced. */
const largestMagnitude = 2 ** 17;

const rightAngle = (bits: number): Enclosure => timesPowerOfTwo(Enclosure.pi(bits), -1);

/** sin(x + quarters·π/2) for an exact x. In the series, what is left of x is below 1, so the terms fall by half. */
function atPoint(x: Enclosure, quarters: bigint): Enclosure {
  const format = formatFor(x.bits);
  // Fixed point would lose the digits of a small sine.
  const sines = x.lower.top > -8n && x.lower.top < 30n && x.lower.sign !== 0 ? sinesIn(format) : undefined;
  if (sines) {
    // Rounding x moves its sine by under a unit.
    const [value, error] = [sines.at(F.toFixed(x.lower, format.places), Number(quarters)), sines.error + 1n];
    return new Enclosure(...F.roundOutward(value - error, value + error, -format.point, x.bits), x.bits);
  }
  const wide = withBitsOfSize(x, 1);
  const k = F.toFixed(wide.div(rightAngle(wide.bits)).add('0.5').lower, 0);
  const rest = Enclosure.of(wide.sub(rightAngle(wide.bits).mul(k)), x.bits);
  const quadrant = Number((k + quarters) & 3n);
  const [first, power] = quadrant % 2 === 0 ? [rest, 1] : [Enclosure.of(1, x.bits), 0];
  const square = rest.pow(2).neg();
  const sum = sumSeries(first, (term, j) => term.mul(square).div((2 * j + power) * (2 * j + power - 1)));
  return quadrant < 2 ? sum : sum.neg();
}

function wave(x: Enclosure, quarters: bigint): Enclosure {
  if (roughMagnitude(x) > largestMagnitude) return Enclosure.ofDouble([-1, 1], x.bits);
  const wide = withBitsOfSize(Enclosure.of(x, x.bits + 16), 1);
  const { lower, upper } = wide.div(rightAngle(wide.bits));
  const [first, last] = [F.toFixed(lower, 0, true) + quarters, F.toFixed(upper, 0) + quarters];
  if (last - first >= 3n) return Enclosure.ofDouble([-1, 1], x.bits);
  let range = atEnds((end) => atPoint(end, quarters), x);
  // The sine turns at the odd multiples of π/2.
  for (let k = first | 1n; k <= last; k += 2n) range = range.hull((k & 3n) === 1n ? 1 : -1);
  return range.max(-1).min(1);
}

/** The square of sin(qπ), for the q below 1/2 that have a simple one. */
const squares = new Map(Object.entries({ '0': '0', '1/6': '1/4', '0.25': '1/2', '1/3': '3/4' }));

function shifted(name: string, quarters: bigint): Primitive {
  const isSine = quarters === 0n;
  /** sin(u + k·π/2) */
  const turned = (u: Expression, k: bigint): Expression => mul(k & 2n ? -1 : 1, call(k & 1n ? cos : sin, u));
  return {
    name,
    quarterTurns: Number(quarters),
    range: (x) => wave(x, quarters),
    slopes(x, count) {
      const values = [wave(x, quarters + 1n), ...(count > 1 ? [wave(x, quarters + 2n)] : [])];
      for (let k = 2; k < count; k++) values.push(values[k - 2].div(-k * (k - 1)));
      return values;
    },
    // |cos(x + iy)| ≤ cosh y.
    steepest: (_, radius) => radius.exp(),
    derivative: (u) => turned(u, quarters + 1n),
    square: isSine ? undefined : (u) => sub(1, mul(call(sin, u), call(sin, u))),
    law(u, { halfTurns, isMultipleOfPi, leansNegative }) {
      if (leansNegative) return mul(isSine ? -1 : 1, call(this, neg(u)));
      const k = halfTurns.mul(2).floor();
      if (k !== 0n) return turned(sub(u, mul(div(k, 2), pi)), quarters + k);
      const square = isMultipleOfPi ? squares.get(String(halfTurns)) : undefined;
      return square ? apply('sqrt', isSine ? Rational.of(square) : Rational.one.sub(square)) : undefined;
    },
  };
}

export const sin: Primitive = shifted('sin', 0n);
export const cos: Primitive = shifted('cos', 1n);
