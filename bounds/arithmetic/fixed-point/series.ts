import { big, powerOfTwo } from '../integers.js';

/** Horner's rule for Σ rʲ/divisor(j), j ≥ 1, where |r| ≤ 2^−small. The divisors do not fall in size. */
export class Series {
  /** Coefficient j has j·small fewer places, since rʲ makes up for them. They stop before the first that is under a unit. */
  private readonly coefficients: bigint[] = [];
  private readonly shift: bigint;
  private readonly most: bigint;
  private readonly least: bigint;

  constructor(places: number, small: number, divisor: (j: number) => bigint) {
    for (let j = 1; j * small <= places; j++) {
      const coefficient = powerOfTwo(places - j * small) / divisor(j);
      if (coefficient === 0n) break;
      this.coefficients.unshift(coefficient);
    }
    this.shift = big(places - small);
    [this.most, this.least] = [1n << this.shift, -1n << this.shift];
  }

  /** The omitted terms are under 2 units, and each step adds 2: one from its coefficient and one from its shift. */
  get error(): number {
    return 2 * this.coefficients.length + 2;
  }

  at(r: bigint): bigint {
    if (r > this.most || r < this.least) throw new RangeError('an argument was not reduced enough for its series');
    const { coefficients, shift } = this;
    let value = coefficients[0];
    for (let j = 1; j < coefficients.length; j++) value = ((value * r) >> shift) + coefficients[j];
    return (value * r) >> shift;
  }
}

/** n! */
export const factorial = (n: number): bigint => (n < 2 ? 1n : big(n) * factorial(n - 1));
