// exp and log at so many places that a table would cost more to fill than it saves.
import { absolute, big, powerOfTwo } from '../integers.js';
import type { Reduced } from './tables.js';

/**
 * The series runs at r / 2^h with h more places, and is squared h times. Each of its N ≤ h + 2 terms errs by under 4
 * fine units, and the tail is under 8. A squaring doubles the relative error and adds under 1.5 units, and e^r < 1.42,
 * so the result errs by under 1.5·(4N + 10) + 1 ≤ 6h + 28 units.
 */
function exp(r: bigint, places: number, halvings: number): bigint {
  const fine = big(places + halvings);
  let sum = powerOfTwo(places + halvings);
  for (let term = r, j = 1; term !== 0n; term = ((term * r) >> fine) / big(++j)) sum += term;
  for (let i = 0; i < halvings; i++) sum = (sum * sum) >> fine;
  return sum >> big(halvings);
}

/** `guide` is the same pair of functions at `guidePlaces`, which is at least 250. It starts the logarithm off. */
export function bySquaring(places: number, guide: Reduced, guidePlaces: number): Reduced {
  const halvings = Math.ceil(Math.sqrt(places));
  const [point, finer] = [big(places), big(places - guidePlaces)];
  return {
    // e^y > 0.7, so log passes on the error of exp times 1.5. Its series has under places/400 + 1 terms, each of which
    // errs by under 6 units when doubled, and z and the tail add under 16.
    error: 9 * halvings + Math.ceil(places / 64) + 64,
    exp: (r) => exp(r, places, halvings),
    log(f) {
      // ln f = y + 2·atanh(z) for z = (f − e^y)/(f + e^y). The guide's y makes |z| < 2^−200.
      const y = guide.log(f >> finer) << finer;
      const power = exp(y, places, halvings);
      const z = (absolute(f - power) << point) / (f + power);
      const square = (z * z) >> point;
      let series = 0n;
      for (let term = z, odd = 1; term !== 0n; term = (term * square) >> point, odd += 2) series += term / big(odd);
      return y + (f > power ? 2n : -2n) * series;
    },
  };
}
