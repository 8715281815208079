// Exact identities between expressions that are defined on a box. docs/reference/certificates.md lists the laws that are used.
import Fraction from 'fraction.js';
import type { Primitive } from '../primitives/primitive.js';
import { primitive } from '../primitives/table.js';
import { Interval } from '../ranges/interval.js';
import { Rejection, demand } from '../rejection.js';
import {
  type Atom,
  type Powers,
  type Sum,
  add,
  collect,
  content,
  dividedOut,
  factor,
  keyOf,
  merge,
  multiply,
  number,
  product,
  raise,
  scale,
  subtract,
  unit,
  valueOf,
  wholePower,
} from './sums.js';
import type { Build, Term } from '../term.js';
import { spend } from '../work.js';

const half = new Fraction(1, 2);
const alone = (atom: Atom): Sum => collect([[unit, [[atom, unit]]]]);
const primitiveKey = (sum: Sum): string => keyOf(scale(sum, content(sum).inverse()));

/** A term that serves only to be brought into its exact form. */
const sketch: Build = (op, ...operands) => ({
  id: -1,
  op,
  args: operands.map((x) => (typeof x === 'object' ? x : { ...sketch('number'), value: new Fraction(BigInt(x)) })),
  variables: [],
});

/** Undoes `alone`. */
function onlyAtom(sum: Sum): Atom {
  const [[, powers]] = sum.values();
  const [atom] = powers[0];
  return atom;
}

function isZero(sum: Sum): boolean {
  return factor(sum).rest.size === 0;
}

export class Algebra {
  private readonly atoms = new Map<string, Atom>();
  private readonly forms = new Map<Term, Sum>();
  /** Sums that are proved not to be negative, and whether strictly. */
  private readonly facts = new Map<string, boolean>();

  constructor(
    private readonly rangeOfVariable: (name: string) => Interval,
    private readonly digits: number,
  ) {}

  assume(sum: Sum, strict: boolean): void {
    this.facts.set(primitiveKey(sum), strict || this.facts.get(primitiveKey(sum)) === true);
  }

  /** A range of the sum, narrowed by the facts. */
  narrow(sum: Sum, range: Interval): Interval {
    if (sum.size === 0) return Interval.of(0, this.digits);
    const [above, below] = [sum, scale(sum, -1)].map((side) => this.facts.get(primitiveKey(side)));
    if (above !== undefined) range = range.knownAbove(above);
    return below === undefined ? range : range.neg().knownAbove(below).neg();
  }

  private range(sum: Sum): Interval {
    const terms = [...sum.values()].map(([c, powers]) =>
      powers.reduce((x, [atom, e]) => x.mul(atom.range.power(e)), Interval.of(c, this.digits)),
    );
    return this.narrow(
      sum,
      terms.reduce((a, b) => a.add(b), Interval.of(0, this.digits)),
    );
  }

  private rangeOfAtom(kind: Exclude<Atom['kind'], 'call'>, args: Sum[], name: string): Interval {
    if (kind === 'variable') return this.rangeOfVariable(name);
    if (kind === 'pi') return Interval.pi(this.digits);
    const [a, b] = args.map((arg) => this.range(arg));
    if (kind === 'sum') return a;
    if (kind !== 'pow') return a[kind]();
    // A goal can be defined case by case, as (−1)^k and 0^k are. Nothing is then known of the power on the whole box.
    return a.isAbove(false) && b.isAbove(true) ? a.pow(b) : Interval.between(undefined, undefined, this.digits);
  }

  private atom(kind: Exclude<Atom['kind'], 'call'>, args: Sum[] = [], name = ''): Atom {
    const key = `${kind} ${name} ${args.map(keyOf).join()}`;
    if (!this.atoms.has(key)) {
      const range = this.rangeOfAtom(kind, args, name);
      const inner = args.flatMap((arg) =>
        [...arg.values()].flatMap(([, powers]) => powers.flatMap(([atom]) => atom.variables)),
      );
      this.atoms.set(key, { id: this.atoms.size, kind, args, range, variables: name ? [name] : [...new Set(inner)] });
    }
    return this.atoms.get(key) as Atom;
  }

  /** A term whose form is this sum, for the laws of a function to be written in. */
  private standIn(sum: Sum): Term {
    const u = sketch('variable');
    this.forms.set(u, sum);
    return u;
  }

  private call(op: string, f: Primitive, sum: Sum): Sum {
    const u = this.standIn(sum);
    const [ofPi] = alone(this.atom('pi')).keys();
    const others = new Map([...sum].filter(([key]) => key !== ofPi).sort(([a], [b]) => (a > b ? -1 : 1)));
    const [rest, [first]] = [this.range(others), others.values()];
    const simpler = f.law(sketch, u, {
      value: valueOf(sum),
      constant: sum.get('')?.[0] ?? new Fraction(0),
      halfTurns: sum.get(ofPi)?.[0] ?? new Fraction(0),
      isMultipleOfPi: others.size === 0,
      leansNegative: !rest.isAbove(false) && (rest.neg().isAbove(false) || first[0].lt(0)),
      range: this.range(sum),
    });
    if (simpler) return this.form(simpler);
    const key = `${op} ${keyOf(sum)}`;
    if (!this.atoms.has(key)) {
      const square = f.square && this.form(f.square(sketch, u));
      const [{ variables }, range] = [this.atom('sum', [sum]), f.range(this.range(sum))];
      this.atoms.set(key, { id: this.atoms.size, kind: 'call', args: [sum], variables, range, f, square });
    }
    return alone(this.atoms.get(key) as Atom);
  }

  form(term: Term): Sum {
    if (!this.forms.has(term)) this.forms.set(term, this.convert(term));
    return this.forms.get(term) as Sum;
  }

  private convert({ op, args, value, variables }: Term): Sum {
    if (value) return number(value);
    if (op === 'variable' || op === 'pi') return alone(this.atom(op, [], variables[0]));
    if (op === 'guard') return this.form(args[1]);
    if (op === '/') return multiply(this.form(args[0]), this.power(args[1], unit.neg()));
    if (op === 'sqrt') return this.power(args[0], half);
    const exponent = op === '^' && valueOf(this.form(args[1]));
    if (exponent) return this.power(args[0], exponent);
    const [a, b] = args.map((arg) => this.form(arg));
    if (op === '^')
      return this.range(a).isAbove(true) ? this.exp(multiply(b, this.log(a))) : alone(this.atom('pow', [a, b]));
    const f = primitive(op);
    if (f) return this.call(op, f, a);
    if (op === '+') return add(a, b);
    if (op === '-') return subtract(a, b);
    if (op === '*') return multiply(a, b);
    if (op === 'neg') return scale(a, -1);
    if (op === 'exp' || op === 'log' || op === 'abs') return this[op](a);
    // max and min are (a + b ± |a − b|)/2.
    const distance = this.abs(subtract(a, b));
    return scale(add(a, b, scale(distance, op === 'max' ? 1 : -1)), half);
  }

  private power(term: Term, e: Fraction): Sum {
    const [left, right] = term.args;
    if (e.d === 1n && e.s < 0n && term.op === '*') return multiply(this.power(left, e), this.power(right, e));
    if (e.d === 1n && e.s < 0n && term.op === '^' && right.value?.d === 1n) return this.power(left, e.mul(right.value));
    const base = this.form(term);
    if (e.d === 1n && e.s >= 0n) return wholePower(base, e);
    const { c, powers, rest } = factor(base);
    demand(rest.size > 0 || e.s >= 0n, 'division by zero');
    // A fractional power is defined only where its base is its own absolute value.
    if (e.d > 1n) return rest.size === 0 ? rest : product(unit, raise(this.magnitudes(base), e));
    const sign = valueOf(rest);
    const whole = sign ? powers : merge(powers, [[this.atom('sum', [rest]), unit]]);
    return multiply(wholePower(number(c.mul(sign ?? 1)), e), product(unit, raise(whole, e)));
  }

  /** |sum| as powers of atoms that are not negative. */
  private magnitudes(sum: Sum, notNegative = true): Powers {
    const { c, powers, rest } = factor(sum);
    demand(rest.size > 0, 'logarithm of zero');
    const size = (inner: Sum, itself?: Atom): Atom => {
      const [range, negated] = [this.range(inner), scale(inner, -1)];
      if (range.isAbove(false)) return itself ?? this.atom('sum', [inner]);
      if (range.neg().isAbove(false)) return this.atom('sum', [negated]);
      // |u| and |−u| must be one atom.
      return this.atom('abs', [keyOf(inner) > keyOf(negated) ? inner : negated]);
    };
    const primes = (n: bigint): Powers => {
      const found: bigint[] = [];
      spend(Math.min(1000, Math.sqrt(Number(n))) * (0.1 + n.toString(2).length / 2000));
      for (let p = 2n; p <= 1000n && p * p <= n; p++) for (; n % p === 0n; n /= p) found.push(p);
      return [...found, ...(n > 1n ? [n] : [])].map((p) => [this.atom('sum', [number(new Fraction(p))]), unit]);
    };
    const others = powers.map(
      ([atom, e]) => [size(atom.kind === 'sum' ? atom.args[0] : alone(atom), atom), e] as const,
    );
    // If the sum is not negative and its common factor is positive, the rest is not negative either.
    const isOwnSize = notNegative && powers.every(([atom]) => atom.range.isAbove(true));
    const last: Powers = valueOf(rest) ? [] : [[isOwnSize ? this.atom('sum', [rest]) : size(rest), unit]];
    return merge(primes(c.n), raise(primes(c.d), -1), others, last);
  }

  private abs(sum: Sum): Sum {
    const range = this.range(sum);
    if (range.isAbove(false) || isZero(sum)) return sum;
    return range.neg().isAbove(false) ? scale(sum, -1) : product(unit, this.magnitudes(sum, false));
  }

  log(sum: Sum): Sum {
    return add(
      ...this.magnitudes(sum).map(([atom, e]) =>
        scale(atom.kind === 'exp' ? atom.args[0] : alone(this.atom('log', [alone(atom)])), e),
      ),
    );
  }

  exp(sum: Sum): Sum {
    const atomOf = (powers: Powers): Atom => {
      if (powers.length === 1) {
        const [atom, e] = powers[0];
        if (atom.kind === 'log' && e.equals(1)) return onlyAtom(atom.args[0]);
      }
      return this.atom('exp', [product(unit, powers)]);
    };
    return product(unit, merge([...dividedOut(sum).values()].map(([c, powers]) => [atomOf(powers), c])));
  }

  /** The sum comes from an expression that is smooth in the variable, so no atom that is divided by is zero. */
  derivative(sum: Sum, name: string): Sum {
    /** atom′ = Π powers·sum */
    const slope = (atom: Atom): [Powers, Sum] => {
      if (atom.kind === 'variable') return [[], number(unit)];
      if (atom.kind === 'pow') throw new Rejection('a power with a variable exponent is not known to be smooth');
      if (atom.kind === 'log') {
        const [powers, rest] = slope(onlyAtom(atom.args[0]));
        return [merge(powers, [[onlyAtom(atom.args[0]), unit.neg()]]), rest];
      }
      const inner = this.derivative(atom.args[0], name);
      if (atom.f) return [[], multiply(this.form(atom.f.derivative(sketch, this.standIn(atom.args[0]))), inner)];
      // |u|′ = u·u′/|u|
      if (atom.kind === 'abs') return [[[atom, unit.neg()]], multiply(atom.args[0], inner)];
      if (atom.kind === 'exp') return [[[atom, unit]], inner];
      return [[], inner];
    };
    const summands = [...sum.values()].flatMap(([c, powers]) =>
      powers
        .filter(([atom]) => atom.variables.includes(name))
        .map(([atom, e]) => {
          const [own, rest] = slope(atom);
          return multiply(product(c.mul(e), merge(powers, [[atom, unit.neg()]], own)), rest);
        }),
    );
    return add(...summands);
  }

  equal(a: Sum, b: Sum): boolean {
    return isZero(subtract(a, b));
  }
}
