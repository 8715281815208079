// How a function behaves for 0 < t ≤ reach ≤ 1, which bounds its integral up to a singularity at t = 0.
import { whereDefined } from '../algebras/algebra.js';
import { coefficientsOf, rangeOf } from '../algebras/analytic.js';
import { Enclosure } from '../arithmetic/enclosure.js';
import { logarithm } from '../arithmetic/intervals.js';
import { certainBits, roughMagnitude } from '../arithmetic/measures.js';
import { Rational } from '../arithmetic/rational.js';
import { UndecidedError } from '../errors.js';
import { type Expression, add, call, exp, fold, log, mul, number, pow, valueOf } from '../expression/expression.js';
import { print } from '../expression/print.js';
import { enclose, variablesOf } from '../expression/tape.js';

/** At each t, scale·t^power for some member of `scale`. */
export interface Order {
  readonly scale: Enclosure;
  readonly power: Rational;
}

/** An exact constant plus an order. The constant is kept exact so that it can cancel. */
interface Form extends Order {
  readonly constant: Expression;
  /** For a logarithm, its range, which the order does not show to be clear of zero. */
  readonly range?: Enclosure;
}

const { zero, one } = Rational;
/** −6 ≤ t^(1/16)·ln t ≤ 0, since its least value is −16/e. */
const logPower = Rational.of('-1/16');
/** The power of t that stands in for a fall like e^(−1/t). */
const steepPower = 8;

const isZero = ({ constant }: Form): boolean => valueOf(constant)?.sign === 0;

class Approach {
  private readonly nothing: Order;

  constructor(private readonly reach: Enclosure) {
    this.nothing = { scale: Enclosure.of(0, reach.bits), power: zero };
  }

  /** The values of t^power. */
  private values(power: Rational): Enclosure {
    const end = this.reach.pow(power);
    return power.sign < 0 ? end.add(Enclosure.ofDouble([0, Infinity], end.bits)) : end.hull(power.sign > 0 ? 0 : 1);
  }

  private sum(...orders: Order[]): Order {
    const present = orders.filter(({ scale }) => !scale.isZero());
    if (present.length === 0) return this.nothing;
    const power = present.map((order) => order.power).reduce((a, b) => (a.compare(b) < 0 ? a : b));
    const scales = present.map((order) => order.scale.mul(this.values(order.power.sub(power))));
    return { scale: scales.reduce((a, b) => a.add(b)), power };
  }

  private level(constant: Expression): Order {
    return { scale: enclose(constant, this.reach.bits), power: zero };
  }

  whole(a: Form): Order {
    return this.sum(this.level(a.constant), a);
  }

  private range(a: Form): Enclosure {
    return a.range ?? this.level(a.constant).scale.add(a.scale.mul(this.values(a.power)));
  }

  /** A constant that is computed without rounding, as ln 1 is, becomes a number. */
  private form(constant: Expression, { scale, power }: Order): Form {
    const value = this.level(constant).scale;
    const isExact = value.isZero() || (certainBits(value) === Infinity && Math.abs(roughMagnitude(value)) < 1000);
    return { constant: isExact ? number(Rational.ofFloat(value.lower)) : constant, scale, power };
  }

  private bounded(scale: Enclosure, power = zero): Form {
    return { constant: number(0), scale, power };
  }

  private add(a: Form, b: Form, sign: number): Form {
    const cancels = sign < 0 && print(a.constant, Infinity) === print(b.constant, Infinity) && !hasOpaque(a.constant);
    const constant = cancels
      ? number(0)
      : isZero(b)
        ? a.constant
        : isZero(a) && sign > 0
          ? b.constant
          : add(a.constant, mul(sign, b.constant));
    const form = this.form(constant, this.sum(a, { scale: b.scale.mul(sign), power: b.power }));
    return a.range || b.range ? { ...form, range: this.range(a).add(this.range(b).mul(sign)) } : form;
  }

  private mul(a: Form, b: Form): Form {
    const times = (p: Order, q: Order): Order => ({ scale: p.scale.mul(q.scale), power: p.power.add(q.power) });
    const rest = this.sum(times(this.level(a.constant), b), times(a, this.level(b.constant)), times(a, b));
    return this.form(mul(a.constant, b.constant), rest);
  }

  /** g(c + u) = g(c) + g′(ξ)·u, where u vanishes with t. `slope` gives g′ over a range, and throws unless g is smooth. */
  private meanValue(a: Form, g: (c: Expression) => Expression, slope: (x: Enclosure) => Enclosure): Form | undefined {
    if (a.power.sign <= 0 && !a.scale.isZero()) return undefined;
    const range = this.range({ ...a, range: undefined });
    return whereDefined(() => this.form(g(a.constant), { scale: a.scale.mul(slope(range)), power: a.power }));
  }

  private power(a: Form, e: Rational): Form {
    const near = this.level(a.constant).scale.containsZero()
      ? undefined
      : this.meanValue(
          a,
          (c) => pow(c, e),
          (x) => x.pow(e.sub(1)).mul(e),
        );
    if (near) return near;
    const { scale, power } = this.whole(a);
    return a.range && e.sign < 0 ? this.bounded(a.range.pow(e)) : this.bounded(scale.pow(e), power.mul(e));
  }

  private log(a: Form): Form {
    const near = this.meanValue(a, log, (x) => x.log().neg().exp());
    if (near) return near;
    const { scale, power } = this.whole(a);
    const ofT = { scale: this.nothing.scale.hull(-6).mul(power), power: logPower };
    const order = this.sum({ scale: scale.log(), power: zero }, ofT);
    const { bits } = scale;
    return { ...this.form(number(0), order), range: new Enclosure(...logarithm(this.range(a).max(0), bits), bits) };
  }

  private exp(a: Form): Form {
    const { scale, power } = this.whole(a);
    if (power.sign >= 0 || !scale.isNegative())
      return this.meanValue(a, exp, (x) => x.exp()) ?? this.bounded(this.range(a).exp());
    // e^−y ≤ (k/(e·y))^k for y > 0.
    const k = Rational.of(-steepPower).div(power);
    return this.bounded(scale.div(k).mul('-2.718').pow(k.neg()).hull(0), Rational.of(steepPower));
  }

  private call(node: Expression & { op: 'call' }, a: Form): Form {
    const { f } = node;
    const near = this.meanValue(
      a,
      (c) => call(f, c),
      (x) => coefficientsOf(f, x, 1)[1],
    );
    if (!near) return this.bounded(rangeOf(f, this.range(a)));
    if (!f.slopes(this.level(a.constant).scale, 1)[0].isZero()) return near;
    // Where g′(c) = 0, the rest is g″(ξ)·u²/2.
    const bend = coefficientsOf(f, this.range({ ...a, range: undefined }), 2)[2];
    return { ...near, scale: a.scale.pow(2).mul(bend), power: a.power.mul(2) };
  }

  of(node: Expression, [a, b]: Form[]): Form {
    if (variablesOf(node).length === 0) return this.form(node, this.nothing);
    switch (node.op) {
      case 'variable':
        return this.bounded(this.nothing.scale.add(1), one);
      case 'neg':
        return this.add(this.bounded(this.nothing.scale), a, -1);
      case 'add':
      case 'sub':
        return this.add(a, b, node.op === 'add' ? 1 : -1);
      case 'mul':
        return this.mul(a, b);
      case 'div':
        return this.mul(a, this.power(b, one.neg()));
      case 'sqrt':
        return this.power(a, Rational.of('1/2'));
      case 'exp':
      case 'log':
        return this[node.op](a);
      case 'call':
        return this.call(node, a);
      case 'pow': {
        const exponent = valueOf(node.args[1]);
        return exponent ? this.power(a, exponent) : this.exp(this.mul(b, this.log(a)));
      }
      case 'abs':
        return this.bounded(this.whole(a).scale.abs(), this.whole(a).power);
      case 'guard':
        if (!this.whole(a).scale.isAtLeast(0)) throw new UndecidedError(node.requirement);
        return b;
      default:
        return this.bounded(this.range(a)[node.op as 'min' | 'max'](this.range(b)));
    }
  }
}

/** Two constants other than π may share a name, and a guard is not printed, so their text does not tell them apart. */
function hasOpaque(constant: Expression): boolean {
  return fold<boolean>(constant, (node, args) => args.includes(true) || (node.op === 'constant' && node.name !== 'pi'));
}

/** The order of f in its one variable t, if its form shows it to be defined for 0 < t ≤ reach ≤ 1. */
export function orderNearZero(f: Expression, reach: Enclosure): Order | undefined {
  const approach = new Approach(reach);
  const order = whereDefined(() => approach.whole(fold<Form>(f, (node, args) => approach.of(node, args))));
  return order?.scale.isBounded() ? order : undefined;
}

/** ∫ f from 0 to reach ≤ 1, or undefined where the form does not show that it converges. */
export function endIntegral(f: Expression, reach: Enclosure): Enclosure | undefined {
  const order = orderNearZero(f, reach);
  const raised = order?.power.add(1);
  return order && raised?.sign === 1 ? order.scale.mul(reach.pow(raised)).div(raised) : undefined;
}
