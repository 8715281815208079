// Constants in fixed point: an integer n stands for n / 2^places, and errors are counted in units of that place.
import { big } from '../integers.js';

/** A constant to within 2 units, at any number of places. */
export type Constant = (places: number) => bigint;

/** Σ (±1)^j·z^(2j+1)/(2j+1) for z = p/q, |z| ≤ 1/3. Each term, and the omitted tail, errs by under 3 units. */
function inverseTangent(p: bigint, q: bigint, alternating: boolean, places: number): bigint {
  const [above, below] = [alternating ? -p * p : p * p, q * q];
  let sum = 0n;
  for (let power = (p << big(places)) / q, odd = 1; power !== 0n; power = (power * above) / below, odd += 2)
    sum += power / big(odd);
  return sum;
}

/** The 32 spare places absorb the error of the series. */
function constant(compute: (places: number) => bigint): Constant {
  const known: bigint[] = [];
  return (places) => {
    // The stored precision depends on the request alone, so results do not depend on what ran before.
    const octave = Math.max(8, 32 - Math.clz32(places - 1));
    const stored = (1 << octave) + 32;
    return (known[octave] ??= compute(stored)) >> big(stored - places);
  };
}

/** ln(a/b) = 2·atanh((a − b)/(a + b)), for 1/2 ≤ a/b ≤ 2. */
export function logOfRatio(a: bigint, b: bigint): Constant {
  return constant((places) => 2n * inverseTangent(a - b, a + b, false, places));
}

/** ln 2 */
export const fixedLn2 = logOfRatio(2n, 1n);

/** π, by Machin's formula. */
export const fixedPi = constant(
  (places) => 16n * inverseTangent(1n, 5n, true, places) - 4n * inverseTangent(1n, 239n, true, places),
);

/** cos(j/256) for `power` 0, and sin(j/256) for 1, where |j| < 256. Each term, and the omitted tail, errs by under 2 units. */
export function waveOfStep(j: number, power: 0 | 1): Constant {
  return constant((places) => {
    let sum = 0n;
    let term = big(power === 0 ? 256 : j) << big(places - 8);
    for (let n = power + 2; term !== 0n; n += 2) {
      sum += term;
      term = (term * big(-j * j)) / big(65536 * n * (n - 1));
    }
    return sum;
  });
}
