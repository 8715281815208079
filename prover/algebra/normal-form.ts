// Rewrites an expression as a polynomial in variables, logarithms, exponentials and roots, so that equal things cancel.
// Every step is an identity wherever the expression is defined on the box. The form is not unique: a zero may be missed,
// but nothing else is called zero.
import { Rational } from '../../bounds/arithmetic/rational.js';
import { type Expression, type Primitive, variable as named } from '../../bounds/expression/expression.js';
import { TooLarge } from './effort.js';
import type { Bases } from './bases.js';
import { dividedOut } from './division.js';
import { factored } from './factors.js';
import * as P from './polynomial.js';
import { negative, nought, only, positive } from './signs.js';

const { one } = Rational;
const half = Rational.of('1/2');
const largestTrialDivisor = 1000n;

const single = (base: P.Base): P.Polynomial => P.collect([{ coefficient: one, powers: [[base, one]] }]);

/** n as a product of small primes and one cofactor. */
function smallFactors(n: bigint): [bigint, number][] {
  const found: [bigint, number][] = [];
  for (let p = 2n; p <= largestTrialDivisor && p * p <= n; p++) {
    let count = 0;
    for (; n % p === 0n; n /= p) count++;
    if (count > 0) found.push([p, count]);
  }
  return n > 1n ? [...found, [n, 1]] : found;
}

export class NormalForm {
  private readonly forms = new Map<Expression, P.Polynomial>();

  constructor(readonly bases: Bases) {}

  of(root: Expression): P.Polynomial {
    let form = this.forms.get(root);
    if (!form) this.forms.set(root, (form = this.convert(root)));
    return form;
  }

  private convert(node: Expression): P.Polynomial {
    if (node.op === 'number') return P.constant(node.value);
    if (node.op === 'variable') return single(this.bases.get('variable', [], node.name));
    if (node.op === 'constant') return single(this.bases.get('pi'));
    const [left, right] = node.args;
    if (node.op === 'guard') return this.of(right);
    if (node.op === 'div') return P.times(this.of(left), this.raised(right, one.neg()));
    if (node.op === 'sqrt') return this.power(this.of(left), half);
    if (node.op === 'pow') {
      const exponent = P.constantValue(this.of(right));
      return exponent ? this.raised(left, exponent) : this.realPower(this.of(left), this.of(right));
    }
    const [a, b] = node.args.map((arg) => this.of(arg));
    if (node.op === 'call') return this.call(node.f, a);
    if (node.op === 'neg') return P.scaled(a, one.neg());
    if (node.op === 'add' || node.op === 'sub') return node.op === 'add' ? P.plus(a, b) : P.minus(a, b);
    if (node.op === 'mul') return P.times(a, b);
    if (node.op === 'exp' || node.op === 'log') return this[node.op](a);
    if (node.op === 'abs') return this.magnitude(a, one);
    const gap = this.magnitude(P.minus(a, b), one);
    return P.scaled(node.op === 'max' ? P.plus(a, b, gap) : P.minus(P.plus(a, b), gap), half);
  }

  /** An expression whose form is p, for the laws of a function to be written in. */
  private standIn(p: P.Polynomial): Expression {
    const u = named('');
    this.forms.set(u, p);
    return u;
  }

  private call(f: Primitive, p: P.Polynomial): P.Polynomial {
    const u = this.standIn(p);
    const terms = [...p].sort(([a], [b]) => (a > b ? -1 : 1)).map(([, term]) => term);
    const ofPi = terms.find(
      ({ powers }) => powers.length === 1 && powers[0][0].kind === 'pi' && powers[0][1].equals(1),
    );
    const others = terms.filter((term) => term !== ofPi);
    const { range } = this.bases.valueOf(P.collect(others));
    const simpler = f.law(u, {
      value: P.constantValue(p),
      constant: p.get('')?.coefficient ?? Rational.zero,
      halfTurns: ofPi?.coefficient ?? Rational.zero,
      isMultipleOfPi: others.length === 0,
      leansNegative: !range.isAtLeast(0) && (range.isAtMost(0) || others[0].coefficient.sign < 0),
      range: this.bases.valueOf(p).range,
    });
    return simpler ? this.of(simpler) : single(this.bases.call(f, p, f.square && this.of(f.square(u))));
  }

  /** A negative whole power goes to each factor as typed, which keeps a denominator in its factors. */
  private raised(node: Expression, exponent: Rational): P.Polynomial {
    if (exponent.isInteger() && exponent.sign < 0) {
      const [left, right] = node.args;
      if (node.op === 'mul') return P.times(this.raised(left, exponent), this.raised(right, exponent));
      if (node.op === 'pow' && right?.op === 'number' && right.value.isInteger())
        return this.raised(left, exponent.mul(right.value));
    }
    return this.power(this.of(node), exponent);
  }

  power(p: P.Polynomial, exponent: Rational): P.Polynomial {
    if (!exponent.isInteger()) return this.magnitude(p, exponent);
    if (exponent.sign >= 0) return P.wholePower(p, exponent.numerator);
    const { content, rest } = factored(p);
    if (rest.size === 0) throw new TooLarge();
    const sign = P.constantValue(rest);
    const powers = sign ? content.powers : P.mergePowers(content.powers, [[this.bases.get('sum', [rest]), one]]);
    const scale = P.wholePower(P.constant(content.coefficient.mul(sign ?? 1)), exponent.numerator);
    return P.times(scale, P.monomial(powers.map(([base, e]) => [base, e.mul(exponent)])));
  }

  /** |p| as a product of powers of bases that are not negative. Undefined if p is zero. */
  private absoluteFactors(p: P.Polynomial, notNegative: boolean): P.Powers | undefined {
    const { content, rest } = factored(p);
    if (rest.size === 0) return undefined;
    const { numerator, denominator } = content.coefficient;
    const primes = (n: bigint, sign: number): P.Powers =>
      smallFactors(n).map(([prime, count]) => [
        this.bases.get('prime', [P.constant(Rational.of(prime))]),
        Rational.of(sign * count),
      ]);
    // If p is not negative and its content is positive, the rest is not negative either.
    const isOwnSize = notNegative && content.powers.every(([base]) => base.value.signs === positive);
    const factors = [
      ...primes(numerator, 1),
      ...primes(denominator, -1),
      ...content.powers.map(
        ([base, e]) => [this.absolute(base.kind === 'sum' ? base.args[0] : single(base), base), e] as const,
      ),
      ...(P.constantValue(rest)
        ? []
        : [[isOwnSize ? this.bases.get('sum', [rest]) : this.absolute(rest), one] as const]),
    ];
    return factors.reduce<P.Powers>((all, factor) => P.mergePowers(all, [factor]), []);
  }

  /** |p| as one base, where `itself` is p as one base. */
  private absolute(p: P.Polynomial, itself?: P.Base): P.Base {
    const { signs } = this.bases.valueOf(p);
    if (only(signs, positive | nought)) return itself ?? this.bases.get('sum', [p]);
    const negated = P.scaled(p, one.neg());
    if (only(signs, negative | nought)) return this.bases.get('sum', [negated]);
    return this.bases.get('abs', [P.keyOf(p) > P.keyOf(negated) ? p : negated]);
  }

  /** |p|^exponent. A fractional power is only defined where p = |p|. */
  private magnitude(p: P.Polynomial, exponent: Rational): P.Polynomial {
    const { signs } = this.bases.valueOf(p);
    if (exponent.equals(1) && (signs & (positive | negative)) !== (positive | negative))
      return signs & negative ? P.scaled(p, one.neg()) : p;
    const factors = this.absoluteFactors(p, !exponent.isInteger());
    if (!factors && exponent.sign < 0) throw new TooLarge();
    return factors ? P.monomial(factors.map(([base, e]) => [base, e.mul(exponent)])) : P.constant(Rational.zero);
  }

  log(p: P.Polynomial): P.Polynomial {
    const factors = this.absoluteFactors(p, true);
    if (!factors) throw new TooLarge();
    const logOf = (base: P.Base): P.Polynomial =>
      base.kind === 'exp' ? base.args[0] : single(this.bases.get('log', [single(base)]));
    return P.plus(...factors.map(([base, e]) => P.scaled(logOf(base), e)));
  }

  /** exp(Σ cᵢ·mᵢ) = Π exp(mᵢ)^cᵢ, and exp(log b) = b. */
  exp(p: P.Polynomial): P.Polynomial {
    let powers: P.Powers = [];
    for (const { coefficient, powers: inner } of dividedOut(p).values()) {
      const isLog = inner.length === 1 && inner[0][0].kind === 'log' && inner[0][1].equals(1);
      const base = isLog ? argumentOfLog(inner[0][0]) : this.bases.get('exp', [P.monomial(inner)]);
      powers = P.mergePowers(powers, [[base, coefficient]]);
    }
    return P.monomial(powers);
  }

  private realPower(base: P.Polynomial, exponent: P.Polynomial): P.Polynomial {
    if (only(this.bases.valueOf(base).signs, positive)) return this.exp(P.times(exponent, this.log(base)));
    return single(this.bases.get('pow', [base, exponent]));
  }

  /** The derivative, of an expression that is smooth in this variable on the box. */
  derivative(p: P.Polynomial, variable: string): P.Polynomial {
    const parts = [...p.values()].flatMap(({ coefficient, powers }) =>
      powers
        .filter(([base]) => base.variables.includes(variable))
        .map(([base, e]) => {
          const [lowered, inner] = this.chainRule(base, variable);
          return P.times(P.monomial(P.mergePowers(powers, lowered), coefficient.mul(e)), inner);
        }),
    );
    return P.plus(...parts);
  }

  /** base′/base, as powers times a polynomial. */
  private chainRule(base: P.Base, variable: string): [P.Powers, P.Polynomial] {
    const over = (...bases: P.Base[]): P.Powers =>
      bases.reduce<P.Powers>((all, b) => P.mergePowers(all, [[b, one.neg()]]), []);
    if (base.kind === 'variable') return [over(base), P.constant(one)];
    if (base.kind === 'pow') throw new TooLarge();
    if (base.kind === 'log') {
      const [lowered, inner] = this.chainRule(argumentOfLog(base), variable);
      return [P.mergePowers(lowered, over(base)), inner];
    }
    const inner = this.derivative(base.args[0], variable);
    if (base.f) return [over(base), P.times(this.of(base.f.derivative(this.standIn(base.args[0]))), inner)];
    if (base.kind === 'abs') return [over(base, base), P.times(base.args[0], inner)];
    return [base.kind === 'exp' ? [] : over(base), inner];
  }
}

export function argumentOfLog({ args: [argument] }: P.Base): P.Base {
  return [...argument.values()][0].powers[0][0];
}
