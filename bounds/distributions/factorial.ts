import { Enclosure } from '../arithmetic/enclosure.js';
import * as F from '../arithmetic/float.js';
import { big, bitLength, powerOfTwo } from '../arithmetic/integers.js';
import { timesPowerOfTwo } from '../arithmetic/measures.js';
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

/**
 * Σ B₂ⱼ / (2j(2j−1)·n^(2j−1)), for n ≥ places/4, where the terms fall below a unit before they turn. Each is cut by
 * under a unit, and the error of the series is below its first omitted term (DLMF 5.11(ii)), which is under a unit too.
 */
export function stirlingCorrection(n: bigint, places: number): Enclosure {
  const square = n * n;
  let sum = 0n;
  for (let j = 1, power = n; ; j++, power *= square) {
    // |B₂ⱼ| / 2j = Tⱼ / (4^j·(4^j − 1)).
    const scaled = tangentNumber(j - 1) << big(places - 2 * j);
    const term = scaled / (power * big(2 * j - 1) * (powerOfTwo(2 * j) - 1n));
    if (term === 0n) return new Enclosure(...F.roundOutward(sum - big(j), sum + big(j), big(-places), places), places);
    sum = j % 2 === 1 ? sum + term : sum - term;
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

/** Whether Stirling's series is the quicker way to n!. */
export function suitsStirling(n: bigint, bits: number): boolean {
  return n > 16 + bits / 2 + (bits * bits) / 1000;
}

/** ln n! to within about 2^−bits, for an n that suits Stirling's series. The result has the bits that this takes. */
export function logFactorial(n: bigint, bits: number): Enclosure {
  const size = Enclosure.of(n, bits + bitLength(n) + 12);
  const root = timesPowerOfTwo(
    Enclosure.pi(bits + 8)
      .mul(2n * n)
      .log(),
    -1,
  );
  return size
    .log()
    .sub(1)
    .mul(size)
    .add(root)
    .add(stirlingCorrection(n, bits + 16));
}

export function factorial(n: bigint, bits: number): Enclosure {
  return suitsStirling(n, bits)
    ? Enclosure.of(logFactorial(n, bits).exp(), bits + 16)
    : product(1, Number(n), bits + 16);
}
