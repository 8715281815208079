import { Enclosure } from '../arithmetic/enclosure.js';
import { plusOrMinus, roughMagnitude } from '../arithmetic/measures.js';
import { Rational } from '../arithmetic/rational.js';

let tangents: bigint[] = [];

/** The tangent numbers 1, 2, 16, 272, …, by the recurrence of Knuth and Buckholtz. */
function tangentNumber(index: number): bigint {
  if (index >= tangents.length) {
    tangents = [1n];
    const count = Math.ceil(1.5 * index) + 16;
    for (let k = 1; k < count; k++) tangents.push(BigInt(k) * tangents[k - 1]);
    for (let k = 1; k < count; k++) {
      for (let j = k; j < count; j++) tangents[j] = BigInt(j - k) * tangents[j - 1] + BigInt(j - k + 2) * tangents[j];
    }
  }
  return tangents[index];
}

const bernoulliNumbers: Rational[] = [];

/** B₂ⱼ for j ≥ 1. Its size is 2j·Tⱼ / (4^j·(4^j − 1)). */
export function bernoulliNumber(j: number): Rational {
  const four = 1n << BigInt(2 * j);
  return (bernoulliNumbers[j] ??= Rational.fraction(
    BigInt(j % 2 ? 2 * j : -2 * j) * tangentNumber(j - 1),
    four * (four - 1n),
  ));
}

/** Σ B₂ⱼ / (2j(2j−1)·n^(2j−1)). For real n > 0 the error is below the first omitted term (DLMF 5.11(ii)). */
function stirlingCorrection(n: bigint, bits: number): Enclosure {
  let sum = Enclosure.of(0, bits);
  let power = Enclosure.of(n, bits);
  const square = power.mul(power);
  for (let j = 1; ; j++, power = power.mul(square)) {
    // |B₂ⱼ| / 2j = Tⱼ / (4^j·(4^j − 1)).
    const four = 1n << BigInt(2 * j);
    const term = Enclosure.of(tangentNumber(j - 1), bits).div(power.mul(four * (four - 1n) * BigInt(2 * j - 1)));
    if (roughMagnitude(term) < -bits) return sum.add(plusOrMinus(term));
    sum = j % 2 === 1 ? sum.add(term) : sum.sub(term);
  }
}

/** from · (from + 1) ⋯ to, exactly. */
export function productOfRange(from: number, to: number): bigint {
  let total = 1n;
  let run = 1;
  for (let i = from; i <= to; run *= i++) {
    if (!Number.isSafeInteger(run * i)) [total, run] = [total * BigInt(run), 1];
  }
  return total * BigInt(run);
}

function product(from: number, to: number, bits: number): Enclosure {
  if (to - from >= 64) {
    const middle = Math.floor((from + to) / 2);
    return product(from, middle, bits).mul(product(middle + 1, to, bits));
  }
  return Enclosure.of(productOfRange(from, to), bits);
}

export function factorial(n: bigint, bits: number): Enclosure {
  // Below this the series would need many terms; from `bits` up, its terms fall below 2^−bits before they turn.
  if (n <= bits + (bits * bits) / 1000) return product(1, Number(n), bits + 16);
  const size = Enclosure.of(n, bits + n.toString(2).length);
  const root = Enclosure.pi(bits)
    .mul(2n * n)
    .sqrt();
  return size.neg().add(stirlingCorrection(n, bits)).exp().mul(size.pow(n)).mul(root);
}
