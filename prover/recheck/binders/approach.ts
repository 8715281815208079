// How an expression in one variable t behaves for 0 < t ≤ reach ≤ 1. It rejects unless the expression is defined there.
import Fraction from 'fraction.js';
import { primitive } from '../primitives/table.js';
import { Interval } from '../ranges/interval.js';
import { demand } from '../rejection.js';
import type { Term } from '../term.js';
import type { Terms } from '../terms.js';

/** At each t, scale·t^power for some member of `scale`. */
export interface Order {
  readonly scale: Interval;
  readonly power: Fraction;
}

/** An exact constant plus an order. The constant is kept exact so that it can cancel. */
interface Form extends Order {
  readonly constant: Term;
}

const [zero, one] = [new Fraction(0), new Fraction(1)];
const isZero = ({ lo, hi }: Interval): boolean => lo.isZero() && hi.isZero();
const times = (a: Order, b: Order): Order => ({ scale: a.scale.mul(b.scale), power: a.power.add(b.power) });
const unknown = 'no bound is known near the end';

export class Approach {
  private readonly forms = new Map<Term, Form>();

  constructor(
    private readonly terms: Terms,
    private readonly rangeOf: (constant: Term) => Interval,
    private readonly reach: Interval,
  ) {}

  orderOf(term: Term): Order {
    return this.whole(this.of(term));
  }

  private number(value: number | Fraction): Interval {
    return Interval.of(value, this.reach.digits);
  }

  private values({ scale, power }: Order): Interval {
    return scale.mul(this.reach.hull(this.number(0)).notZeroIf(true).power(power));
  }

  private sum(...orders: Order[]): Order {
    const present = orders.filter(({ scale }) => !isZero(scale));
    const [power = zero] = present.map((order) => order.power).sort((a, b) => a.compare(b));
    const scales = present.map((order) => this.values({ scale: order.scale, power: order.power.sub(power) }));
    return { scale: scales.reduce((a, b) => a.add(b), this.number(0)), power };
  }

  private level({ constant }: Form): Order {
    return { scale: this.rangeOf(constant), power: zero };
  }

  private whole(a: Form): Order {
    return this.sum(this.level(a), a);
  }

  private range(a: Form): Interval {
    return this.level(a).scale.add(this.values(a));
  }

  private form(constant: Term, { scale, power }: Order): Form {
    const whole = constant.value ? undefined : this.rangeOf(constant).wholeValue();
    return { constant: whole ? this.terms.number(whole) : constant, scale, power };
  }

  private plain(scale: Interval, power = zero): Form {
    return { constant: this.terms.number(zero), scale, power };
  }

  private add(a: Form, b: Form, op: string): Form {
    const rest = this.sum(a, { scale: op === '+' ? b.scale : b.scale.neg(), power: b.power });
    if (op === '-' && a.constant === b.constant) return this.plain(rest.scale, rest.power);
    if (b.constant.value?.equals(0)) return this.form(a.constant, rest);
    return this.form(
      op === '+' && a.constant.value?.equals(0) ? b.constant : this.terms.of(op, a.constant, b.constant),
      rest,
    );
  }

  private mul(a: Form, b: Form): Form {
    const rest = this.sum(times(this.level(a), b), times(a, this.level(b)), times(a, b));
    return this.form(this.terms.of('*', a.constant, b.constant), rest);
  }

  /** g(c + u) = g(c) + g′(ξ)·u, with `slope` the range of g′ between c and c + u. */
  private meanValue(a: Form, value: Term, slope: Interval): Form {
    return this.form(value, { scale: a.scale.mul(slope), power: a.power });
  }

  /** Whether it tends to its constant, and stays clear of zero on the way. */
  private isSettled(a: Form): boolean {
    const { lo, hi } = this.range(a);
    return a.power.gt(0) && (lo.gt(0) || hi.lt(0));
  }

  private power(a: Form, e: Fraction): Form {
    const { scale, power } = this.whole(a);
    demand((e.d === 1n || scale.isAbove(false)) && (e.gte(0) || scale.nonZero), unknown);
    if (!this.isSettled(a)) return this.plain(scale.power(e), power.mul(e));
    const slope = this.range(a).power(e.sub(1)).mul(this.number(e));
    return this.meanValue(a, this.terms.of('^', a.constant, this.terms.number(e)), slope);
  }

  private log(a: Form): Form {
    const { scale, power } = this.whole(a);
    demand(scale.isAbove(true), unknown);
    if (this.isSettled(a)) return this.meanValue(a, this.terms.of('log', a.constant), this.range(a).power(one.neg()));
    // −6 ≤ t^(1/16)·ln t ≤ 0, since its least value is −16/e.
    const ofT = { scale: this.number(-6).hull(this.number(0)).mul(this.number(power)), power: new Fraction(-1, 16) };
    return this.form(this.terms.number(zero), this.sum({ scale: scale.log(), power: zero }, ofT));
  }

  private exp(a: Form): Form {
    if (a.power.gt(0)) return this.meanValue(a, this.terms.of('exp', a.constant), this.range(a).exp());
    const { scale, power } = this.whole(a);
    if (power.gte(0) || !scale.hi.lt(0)) return this.plain(this.range(a).exp());
    // e^−y ≤ (k/(e·y))^k for y > 0.
    const k = new Fraction(-8).div(power);
    const most = scale.mul(this.number(new Fraction(-2718, 1000).div(k))).power(k.neg());
    return this.plain(most.hull(this.number(0)), new Fraction(8));
  }

  private call(op: string, a: Form): Form {
    const [f, range] = [primitive(op), this.range(a)];
    demand(f, unknown);
    // This rejects unless f is smooth on the range, which is then inside its domain.
    const [slope, bend] = f.slopes(range, 2);
    if (!a.power.gt(0)) return this.plain(f.range(range));
    const value = this.terms.of(op, a.constant);
    if (!isZero(f.slopes(this.level(a).scale, 1)[0])) return this.meanValue(a, value, slope);
    // Where g′(c) = 0, the rest is g″(ξ)·u²/2.
    return this.form(value, { scale: a.scale.square().mul(bend).div(this.number(2)), power: a.power.mul(2) });
  }

  private operate({ op, args }: Term, a: Form, b: Form): Form {
    if (op === 'variable') return this.plain(this.number(1), one);
    if (op === 'neg') return this.add(this.plain(this.number(0)), a, '-');
    if (op === '+' || op === '-') return this.add(a, b, op);
    if (op === '*') return this.mul(a, b);
    if (op === '/') return this.mul(a, this.power(b, one.neg()));
    if (op === 'sqrt') return this.power(a, new Fraction(1, 2));
    if (op === 'exp' || op === 'log') return this[op](a);
    if (op === '^') return args[1].value ? this.power(a, args[1].value) : this.exp(this.mul(b, this.log(a)));
    if (op === 'abs') return this.plain(this.whole(a).scale.abs(), this.whole(a).power);
    if (op === 'min' || op === 'max') return this.plain(this.range(a)[op](this.range(b)));
    if (op !== 'guard') return this.call(op, a);
    demand(this.whole(a).scale.isAbove(false), unknown);
    return b;
  }

  private of(term: Term): Form {
    if (term.variables.length === 0) return this.form(term, { scale: this.number(0), power: one });
    if (!this.forms.has(term)) {
      const [a, b] = term.args.map((arg) => this.of(arg));
      this.forms.set(term, this.operate(term, a, b));
    }
    return this.forms.get(term) as Form;
  }
}
