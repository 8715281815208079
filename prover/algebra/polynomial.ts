// Sums of products of powers, with exact coefficients and exact exponents. The factors ("bases") are opaque here.
import { gcd } from '../../bounds/arithmetic/integers.js';
import { Rational } from '../../bounds/arithmetic/rational.js';
import type { Primitive } from '../../bounds/expression/expression.js';
import { TooLarge, countWork } from './effort.js';
import type { Known } from './signs.js';

export type BaseKind = 'variable' | 'pi' | 'prime' | 'sum' | 'abs' | 'exp' | 'log' | 'pow' | 'call';

export interface Base {
  readonly id: number;
  readonly kind: BaseKind;
  /** The name of a variable, or empty. */
  readonly name: string;
  readonly args: readonly Polynomial[];
  readonly variables: readonly string[];
  readonly value: Known;
  /** The function of a call. */
  readonly f?: Primitive;
  /** What its square is replaced by, as cos² is by 1 − sin². */
  readonly square?: Polynomial;
}

/** In the order of the bases' ids, with no exponent zero. */
export type Powers = readonly (readonly [Base, Rational])[];

export interface Term {
  readonly coefficient: Rational;
  readonly powers: Powers;
}

/** Terms by the key of their powers, with no coefficient zero. */
export type Polynomial = ReadonlyMap<string, Term>;

const mostTerms = 2000;
const mostProducts = 40_000;
const longestCoefficient = 40_000;

export function keyOfPowers(powers: Powers): string {
  let key = '';
  for (const [{ id }, { numerator, denominator }] of powers) key += `${key && ' '}${id}^${numerator}/${denominator}`;
  return key;
}

export function keyOf(p: Polynomial): string {
  return [...p]
    .map(([key, { coefficient: c }]) => `${c.numerator}/${c.denominator}*${key}`)
    .sort()
    .join('+');
}

export function collect(terms: Iterable<Term>): Polynomial {
  const result = new Map<string, Term>();
  for (const { coefficient, powers } of terms) {
    const key = keyOfPowers(powers);
    const total = result.get(key)?.coefficient.add(coefficient) ?? coefficient;
    // Reducing a long fraction takes time quadratic in its length.
    const { size } = total;
    countWork(1 + (powers.length >> 2) + (size >> 7) + (size >> 8) ** 2);
    if (total.sign === 0) result.delete(key);
    else result.set(key, { coefficient: total, powers });
    if (result.size > mostTerms || size > longestCoefficient) throw new TooLarge();
  }
  return result;
}

export const constant = (coefficient: Rational): Polynomial => collect([{ coefficient, powers: [] }]);
export const plus = (...parts: Polynomial[]): Polynomial => collect(parts.flatMap((part) => [...part.values()]));
export const minus = (a: Polynomial, b: Polynomial): Polynomial => plus(a, scaled(b, Rational.one.neg()));

export function scaled(p: Polynomial, by: Rational): Polynomial {
  return collect([...p.values()].map(({ coefficient, powers }) => ({ coefficient: coefficient.mul(by), powers })));
}

export function constantValue(p: Polynomial): Rational | undefined {
  return p.size === 0 ? Rational.zero : p.size === 1 ? p.get('')?.coefficient : undefined;
}

export function variablesIn(p: Polynomial): string[] {
  return [...new Set([...p.values()].flatMap(({ powers }) => powers.flatMap(([base]) => base.variables)))];
}

export function mergePowers(a: Powers, b: Powers): Powers {
  if (a.length === 0 || b.length === 0) return a.length === 0 ? b : a;
  const exponents = new Map(a);
  for (const [base, exponent] of b) exponents.set(base, exponents.get(base)?.add(exponent) ?? exponent);
  return [...exponents].filter(([, exponent]) => exponent.sign !== 0).sort(([x], [y]) => x.id - y.id);
}

/** A term with whole powers of sums and primes multiplied out, and |u|² written as u². */
function reduced({ coefficient, powers }: Term): Term[] {
  for (const [base, exponent] of powers) {
    if (base.square && exponent.compare(2) >= 0) {
      const pairs = exponent.div(2).floor();
      const rest = monomial(mergePowers(powers, [[base, Rational.of(-2n * pairs)]]), coefficient);
      return [...times(rest, wholePower(base.square, pairs)).values()];
    }
    if (base.kind !== 'sum' && base.kind !== 'abs' && base.kind !== 'prime') continue;
    const whole = base.kind === 'abs' ? 2n * exponent.div(2).floor() : exponent.floor();
    if (whole === 0n || (whole < 0n && base.kind !== 'prime')) continue;
    const rest = collect(reduced({ coefficient, powers: mergePowers(powers, [[base, Rational.of(-whole)]]) }));
    return [...times(rest, wholePower(base.args[0], whole)).values()];
  }
  return [{ coefficient, powers }];
}

export const monomial = (powers: Powers, coefficient = Rational.one): Polynomial =>
  collect(reduced({ coefficient, powers }));

export function timesTerm(p: Polynomial, { coefficient, powers }: Term): Term[] {
  return [...p.values()].flatMap((term) =>
    reduced({ coefficient: term.coefficient.mul(coefficient), powers: mergePowers(term.powers, powers) }),
  );
}

export function times(a: Polynomial, b: Polynomial): Polynomial {
  if (a.size * b.size > mostProducts) throw new TooLarge();
  return collect([...b.values()].flatMap((term) => timesTerm(a, term)));
}

/** n ≥ 0, unless p is a number other than zero. */
export function wholePower(p: Polynomial, n: bigint): Polynomial {
  const value = constantValue(p);
  if (value && Math.abs(Number(n)) * value.size <= longestCoefficient) return constant(value.pow(n));
  if (n < 0n || n > 10n ** 40n || (p.size > 1 && n > 400n)) throw new TooLarge();
  if (n <= 1n) return n === 0n ? constant(Rational.one) : p;
  const root = wholePower(p, n >> 1n);
  return n & 1n ? times(times(root, root), p) : times(root, root);
}

/** The positive number that leaves coprime whole coefficients. p is not zero. */
export function numericContent(p: Polynomial): Rational {
  let [top, bottom] = [0n, 1n];
  for (const { coefficient } of p.values()) {
    top = gcd(top, coefficient.numerator);
    bottom *= coefficient.denominator / gcd(bottom, coefficient.denominator);
  }
  return Rational.fraction(top, bottom);
}
