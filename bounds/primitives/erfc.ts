import { Enclosure } from '../arithmetic/enclosure.js';
import { roughly } from '../arithmetic/measures.js';
import { type Primitive, apply, call, div, exp, mul, neg, number, pi, pow, sub } from '../expression/expression.js';
import { atEnds, recurrence, sumSeries, withBitsOfSize } from './series.js';

/** 2/√π·e^(−x²) */
function density(x: Enclosure): Enclosure {
  return x.pow(2).neg().exp().mul(2).div(Enclosure.pi(x.bits).sqrt());
}

/** erf x = density·Σ x·(2x²)^j/(1·3⋯(2j + 1)). From j = 2x² on, the terms fall by half. */
export function erfBySeries(x: Enclosure): Enclosure {
  const ratio = x.pow(2).mul(2);
  return sumSeries(x, (term, j) => term.mul(ratio).div(2 * j + 1), ratio.toDoubles()[1]).mul(density(x));
}

function atPoint(x: Enclosure): Enclosure {
  if (x.isNegative()) return atPoint(x.neg()).neg().add(2);
  if (!x.isBounded()) return Enclosure.of(0, x.bits);
  const square = roughly(x) ** 2;
  if (square < 0.7 * x.bits + 4) {
    const wide = Enclosure.of(x, x.bits + Math.ceil(1.45 * square));
    return erfBySeries(wide).neg().add(1);
  }
  // The asymptotic series errs by less than its first omitted term (DLMF 7.12(i)). Its terms fall to about e^(−x²).
  const ratio = x.pow(2).mul(-2);
  const sum = sumSeries(x.mul(2).pow(-1), (term, j) => term.mul(2 * j - 1).div(ratio));
  return sum.mul(density(x.upper.top > 4096n ? x : withBitsOfSize(x, 2)));
}

const rootOfPi = apply('sqrt', pi);
const oddProduct = (j: number): bigint => (j === 0 ? 1n : BigInt(2 * j - 1) * oddProduct(j - 1));

export const erfc: Primitive = {
  name: 'erfc',
  sign: 1,
  fallsLikeBell: true,
  range: (x) => atEnds(atPoint, x).max(0).min(2),
  // f″ = −2x·f′
  slopes: (x, count) =>
    recurrence(density(x).neg(), count, (last, before, k) => x.mul(last).add(before).mul(-2).div(k)),
  // |e^(−z²)| = e^(y² − x²) at z = x + iy.
  steepest: (centre, radius) => density(centre.abs().sub(radius).max(0)).mul(radius.pow(2).exp()),
  derivative: (u) => div(mul(-2, exp(neg(pow(u, 2)))), rootOfPi),
  law(u, { value, leansNegative }) {
    if (leansNegative) return sub(2, call(erfc, neg(u)));
    return value?.sign === 0 ? number(1) : undefined;
  },
  expansion: {
    term: (u, j) => div(oddProduct(j), mul((-2n) ** BigInt(j), pow(u, 2 * j + 1))),
    whole: (u, series) => mul(div(exp(neg(pow(u, 2))), rootOfPi), series),
  },
};
