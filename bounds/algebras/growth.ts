// How a function behaves for all x ≥ X > 0, which bounds the infinite tail of an integral. Write t = x − X.
import { Enclosure } from '../arithmetic/enclosure.js';
import { roughly } from '../arithmetic/measures.js';
import { type Algebra, enclosureAlgebra, smooth, whereDefined } from './algebra.js';
import { type Analytic, rangeOf } from './analytic.js';

/** At each x, f = scale·(x/X)^power·e^(rate·t) for some members of the three enclosures. */
interface Product {
  readonly scale: Enclosure;
  readonly power: Enclosure;
  readonly rate: Enclosure;
}

/** At each x, f = start + slope·t for some members of the two enclosures. */
interface Line {
  readonly start: Enclosure;
  readonly slope: Enclosure;
}

/** Both forms hold at once: exp needs a line and gives a product, and log the other way round. */
export type Growth = Product & Line;

const zero = Enclosure.of(0, 64);
const unit = zero.hull(1);
const ray = Enclosure.ofDouble([0, Infinity], 64);

/** ln of the factor (x/X)^power·e^(rate·t), over t. It rests on 0 ≤ ln(x/X) ≤ t/X. */
function logSlope({ power, rate }: Omit<Product, 'scale'>, from: Enclosure): Enclosure {
  return rate.add(power.mul(unit).div(from));
}

export function growthAlgebra(from: Enclosure): { algebra: Algebra<Growth>; variable: Growth } {
  const factorRange = (product: Omit<Product, 'scale'>): Enclosure => logSlope(product, from).mul(ray).exp();

  function fromProduct(product: Product): Growth {
    const { scale, power, rate } = product;
    // A rising factor is at least 1 + slope·t, by e^u ≥ 1 + u and, from the first power up, Bernoulli's inequality.
    const least = power.isAtLeast(1) ? rate.add(power.div(from)) : rate;
    return power.isAtLeast(0) && rate.isAtLeast(0) && !least.containsZero()
      ? { ...product, start: scale, slope: scale.mul(least.add(ray)) }
      : { ...product, start: scale.mul(factorRange(product)), slope: zero };
  }

  /** The sum in terms of the faster factor, or of a factor between the two where neither certainly leads. */
  function addProducts(a: Product, b: Product): Product {
    if (a.scale.isZero() || b.scale.isZero()) return a.scale.isZero() ? b : a;
    const lead = roughly(a.rate) - roughly(b.rate) || roughly(a.power) - roughly(b.power);
    const [fast, slow] = lead >= 0 ? [a, b] : [b, a];
    const relative = factorRange({ power: slow.power.sub(fast.power), rate: slow.rate.sub(fast.rate) });
    if (relative.isBounded()) return { ...fast, scale: fast.scale.add(slow.scale.mul(relative)) };
    const agree = a.scale.mul(b.scale).isAtLeast(0);
    const scale = agree ? a.scale.add(b.scale) : a.scale.hull(0).add(b.scale.hull(0));
    return { scale, power: a.power.hull(b.power), rate: a.rate.hull(b.rate) };
  }

  function mul(a: Growth, b: Growth): Growth {
    const product = { scale: a.scale.mul(b.scale), power: a.power.add(b.power), rate: a.rate.add(b.rate) };
    const [level, other] = isLevel(a) ? [a, b] : [b, a];
    const falls = logSlope(product, from).isAtMost(0);
    if (!isLevel(level) || falls) return fromProduct(product);
    return { ...product, start: level.start.mul(other.start), slope: level.start.mul(other.slope) };
  }

  function power(a: Growth, exponent: Enclosure): Growth {
    return fromProduct({ scale: a.scale.pow(exponent), power: a.power.mul(exponent), rate: a.rate.mul(exponent) });
  }

  function log(a: Growth): Growth {
    const start = a.scale.log();
    // 0 ≤ ln(x/X) ≤ 8·(x/X)^⅛, and 0 ≤ t ≤ X·(x/X).
    const slow = { scale: a.power.mul(zero.hull(8)), power: Enclosure.of('0.125', from.bits), rate: zero };
    const fast = { scale: a.rate.mul(zero.hull(from)), power: zero.add(1), rate: zero };
    return { ...addProducts(addProducts(lift(start), slow), fast), start, slope: logSlope(a, from) };
  }

  /** By the mean value theorem, f(start + slope·t) = f(start) + f′(ξ)·slope·t. */
  function call(f: Analytic, a: Growth): Growth {
    const values = a.start.add(a.slope.mul(ray));
    const range = lift(rangeOf(f, values));
    if (f.fallsLikeBell && values.isAtLeast(0)) return mul(lift(unit), algebra.exp(algebra.neg(mul(a, a))));
    const slope = range.start.isBounded() ? undefined : whereDefined(() => f.slopes(values, 1)[0]);
    return slope ? { ...range, start: rangeOf(f, a.start), slope: slope.mul(a.slope) } : range;
  }

  const algebra = smooth<Growth>({
    lift,
    range: (a) => a.start.add(a.slope.mul(ray)),
    neg: (a) => ({ ...a, scale: a.scale.neg(), start: a.start.neg(), slope: a.slope.neg() }),
    add: (a, b) => ({ ...addProducts(a, b), start: a.start.add(b.start), slope: a.slope.add(b.slope) }),
    mul,
    div: (a, b) => mul(a, power(b, zero.sub(1))),
    exp: (a) => fromProduct({ scale: a.start.exp(), power: zero, rate: a.slope }),
    log,
    call,
    power: (a, exponent) => power(a, Enclosure.of(exponent, from.bits)),
  });
  const isAhead = (a: Growth, b: Growth): boolean => algebra.sub(a, b).scale.isAtLeast(0);
  return {
    algebra: {
      ...algebra,
      abs: (a) => (a.scale.isAtLeast(0) ? a : fromProduct({ scale: a.scale.abs(), power: a.power, rate: a.rate })),
      min: (a, b) => (isAhead(a, b) ? b : isAhead(b, a) ? a : algebra.min(a, b)),
      max: (a, b) => (isAhead(a, b) ? a : isAhead(b, a) ? b : algebra.max(a, b)),
      guard(condition, value, requirement) {
        enclosureAlgebra.guard(condition.scale, zero, requirement);
        return value;
      },
    },
    variable: { scale: from, power: zero.add(1), rate: zero, start: from, slope: zero.add(1) },
  };
}

function lift(value: Enclosure): Growth {
  return { scale: value, power: zero, rate: zero, start: value, slope: zero };
}

function isLevel(a: Growth): boolean {
  return a.slope.isZero() && a.start.isBounded();
}

/** ∫ f from X to ∞, or undefined where the form does not show that it converges. */
export function tailIntegral(f: Growth, from: Enclosure): Enclosure | undefined {
  if (f.scale.isZero()) return zero;
  const slope = logSlope(f, from);
  // ∫ e^(slope·t) dt = −1/slope, and ∫ (x/X)^p dx = −X/(p + 1).
  const fall = slope.isNegative()
    ? slope
    : f.rate.isAtMost(0) && f.power.isBelow(-1)
      ? f.power.add(1).div(from)
      : undefined;
  return fall && f.scale.isBounded() ? f.scale.div(fall.neg()).hull(0) : undefined;
}
