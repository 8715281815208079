// One-sided bounds from decimal.js, of which only + − × ÷ and sqrt are trusted to round as they are told.
import { Decimal } from 'decimal.js';
import type Fraction from 'fraction.js';
import { spend } from '../work.js';

/** One copy serves every precision, since Node is slower on numbers of many classes. */
const shared = Decimal.clone({ defaults: true });

export const [zero, one, infinity] = [0, 1, Infinity].map((x) => new Decimal(x));
/** Sizes are kept between 10^−reach and 10^reach, so that no operation meets the silent underflow of decimal.js. */
const reach = 1e15;

const made = new Map<number, Rounding>();

export function rounding(digits: number, up: boolean): Rounding {
  const key = up ? digits : -digits;
  if (!made.has(key)) made.set(key, new Rounding(digits, up));
  return made.get(key) as Rounding;
}

export class Rounding {
  private logOfTwo?: Decimal;
  private logOfFiveQuarters?: Decimal;
  private knownPi?: Decimal;

  constructor(
    private readonly digits: number,
    private readonly up: boolean,
  ) {}

  /** Set for the one operation that follows. */
  private get D(): Decimal.Constructor {
    const settings: { precision: number; rounding: Decimal.Rounding } = shared;
    settings.precision = this.digits;
    settings.rounding = this.up ? Decimal.ROUND_CEIL : Decimal.ROUND_FLOOR;
    return shared;
  }

  private get opposite(): Rounding {
    return rounding(this.digits, !this.up);
  }

  private inReach(x: Decimal): Decimal {
    spend(1 + this.digits ** 2 / 4000);
    if (!(Math.abs(x.e) > reach)) return x;
    const outward = this.up === x.isPos();
    const [inner, outer] = x.e > 0 ? [new Decimal(`1e${reach}`), infinity] : [zero, new Decimal(`1e-${reach}`)];
    const size = outward ? outer : inner;
    return x.isPos() ? size : size.neg();
  }

  add(a: Decimal, b: Decimal.Value): Decimal {
    if (typeof b === 'object' && (a.isZero() || b.isZero())) return a.isZero() ? b : a;
    return this.inReach(this.D.add(a, b));
  }

  /** 0·∞ is 0, since an infinite end is not a member of its interval. */
  mul(a: Decimal, b: Decimal): Decimal {
    return a.isZero() || b.isZero() ? zero : this.inReach(this.D.mul(a, b));
  }

  div(a: Decimal.Value, b: Decimal.Value): Decimal {
    return this.inReach(this.D.div(a, b));
  }

  fraction({ s, n, d }: Fraction): Decimal {
    return this.div(String(s * n), String(d));
  }

  sqrt(x: Decimal): Decimal {
    spend(40 + this.digits ** 2 / 100);
    return x.isZero() ? zero : this.D.sqrt(x);
  }

  /** xⁿ for x ≥ 0 and n ≥ 1. */
  power(x: Decimal, n: bigint): Decimal {
    const bits = [...n.toString(2).slice(1)];
    spend(bits.length / 10);
    return bits.reduce((root, bit) => (bit === '1' ? this.mul(this.mul(root, root), x) : this.mul(root, root)), x);
  }

  /** Sums terms ≥ 0 that fall by at least half, so what is left out is at most twice its first term. */
  private series(first: Decimal, next: (term: Decimal, index: number) => Decimal): Decimal {
    let [sum, term] = [zero, first];
    for (let i = 1; !term.isZero() && term.e >= first.e - this.digits; term = next(term, i++))
      sum = this.add(sum, term);
    return this.up ? this.add(this.add(sum, term), term) : sum;
  }

  exp(x: Decimal): Decimal {
    if (x.isZero()) return one;
    if (x.isNeg()) return this.div(1, this.opposite.exp(x.neg()));
    if (x.gt(10 * reach)) return this.up ? infinity : new Decimal(`1e${reach}`);
    // x < 10^(e+1) < 2^(4e+4), so y ≤ 1/16.
    const halvings = Math.max(0, 4 * x.e + 8);
    const fine = rounding(this.digits + 4 + Math.ceil(halvings / 3), this.up);
    const y = fine.div(x, String(2n ** BigInt(halvings)));
    return fine.power(
      fine.series(one, (term, i) => fine.div(fine.mul(term, y), i)),
      2n ** BigInt(halvings),
    );
  }

  /** ln x = 2·(z + z³/3 + ⋯) with z = (x − 1)/(x + 1), for 1 ≤ x ≤ 3. */
  private logNearOne(x: Decimal): Decimal {
    const z = this.div(this.add(x, -1), this.opposite.add(x, 1));
    const square = this.mul(z, z);
    return this.series(this.add(z, z), (term, i) =>
      this.div(this.mul(this.mul(term, square), new Decimal(2 * i - 1)), 2 * i + 1),
    );
  }

  log(x: Decimal): Decimal {
    if (x.isZero()) return infinity.neg();
    if (!x.isFinite()) return infinity;
    const fine = rounding(this.digits + 4, this.up);
    if (x.lt(1)) return fine.opposite.logFromOne(fine.opposite.div(1, x)).neg();
    return fine.logFromOne(x);
  }

  /** x = m·2^j·10^e, and 10 = 2³·1.25. */
  private logFromOne(x: Decimal): Decimal {
    let m = this.div(x, `1e${x.e}`);
    let twos = 3 * x.e;
    for (; m.gte(2); twos++) m = this.div(m, 2);
    this.logOfTwo ??= this.logNearOne(new Decimal(2));
    this.logOfFiveQuarters ??= this.logNearOne(new Decimal('1.25'));
    const tens = this.mul(this.logOfFiveQuarters, new Decimal(x.e));
    return this.add(this.add(this.logNearOne(m), this.mul(this.logOfTwo, new Decimal(twos))), tens);
  }

  /** π = 2·Σ k!/(1·3·5⋯(2k + 1)). */
  pi(): Decimal {
    return (this.knownPi ??= this.series(new Decimal(2), (term, k) =>
      this.div(this.mul(term, new Decimal(k)), 2 * k + 1),
    ));
  }
}
