import type { Decimal } from 'decimal.js';
import type Fraction from 'fraction.js';
import { rounding, zero } from '../ranges/rounding.js';
import { paid, spend } from '../work.js';

const mostKnown = 20_000;

/** A sum of terms c·e^x with exact c and x. Every load, cost and integral of a kernel's proof is one. */
export class Exponentials {
  private readonly terms = new Map<string, [c: Fraction, x: Fraction]>();

  add(c: Fraction, x: Fraction): this {
    spend(20);
    const key = `${paid(x).s * x.n}/${x.d}`;
    this.terms.set(key, [paid(this.terms.get(key)?.[0].add(c) ?? c), x]);
    return this;
  }

  /**
   * An upper bound, or a lower one. The size of a negative term is rounded the other way. `known` keeps the bounds on
   * e^x, most of which neighbouring boxes share.
   */
  bound(digits: number, up: boolean, known = new Map<string, Decimal>()): Decimal {
    if (known.size > mostKnown) known.clear();
    let sum = zero;
    for (const [exponent, [c, x]] of this.terms) {
      if (c.n === 0n) continue;
      const isUp = up === c.s > 0n;
      const [way, key] = [rounding(digits, isUp), `${exponent} ${digits} ${isUp}`];
      if (!known.has(key)) known.set(key, way.exp(way.fraction(x)));
      const size = way.mul(way.fraction(c.abs()), known.get(key) as Decimal);
      sum = rounding(digits, up).add(sum, c.s > 0n ? size : size.neg());
    }
    return sum;
  }
}
