// Sums of c·Π atom^exponent, with c and the exponents exact.
import Fraction from 'fraction.js';
import type { Primitive } from '../primitives/primitive.js';
import type { Interval } from '../ranges/interval.js';
import { Rejection, demand } from '../rejection.js';
import { bitsOf, paid, spend } from '../work.js';

export interface Atom {
  readonly id: number;
  /** "sum" stands for its argument, and is kept whole only under a negative or a fractional power. */
  readonly kind: 'variable' | 'pi' | 'sum' | 'abs' | 'exp' | 'log' | 'pow' | 'call';
  /** The function of a call. */
  readonly f?: Primitive;
  /** What its square is replaced by, as cos² is by 1 − sin². */
  readonly square?: Sum;
  readonly args: readonly Sum[];
  readonly variables: readonly string[];
  readonly range: Interval;
}

export type Powers = readonly (readonly [Atom, Fraction])[];
export type Product = readonly [coefficient: Fraction, powers: Powers];
export type Sum = ReadonlyMap<string, Product>;

export const unit = new Fraction(1);
const longest = 1n << 200_000n;
const tooLarge = 'an identity is too large to check';

export function collect(products: readonly Product[]): Sum {
  const sum = new Map<string, Product>();
  for (const [coefficient, powers] of products) {
    const key = powers.map(([atom, e]) => `${atom.id}^${paid(e).toFraction()}`).join(' ');
    const total = paid(sum.get(key)?.[0].add(paid(coefficient)) ?? coefficient);
    if (total.n === 0n) sum.delete(key);
    else sum.set(key, [total, powers]);
    demand(sum.size <= 20_000 && total.n < longest && total.d < longest, tooLarge);
  }
  return sum;
}

export const keyOf = (sum: Sum): string =>
  [...sum]
    .map(([key, [c]]) => `${paid(c).toFraction()}*${key}`)
    .sort()
    .join('+');
export const number = (value: Fraction): Sum => collect([[value, []]]);
export function valueOf(sum: Sum): Fraction | undefined {
  if (sum.size === 0) return new Fraction(0);
  return sum.size === 1 ? sum.get('')?.[0] : undefined;
}
export const add = (...sums: Sum[]): Sum => collect(sums.flatMap((sum) => [...sum.values()]));
export const scale = (sum: Sum, by: Fraction | number): Sum =>
  collect([...sum.values()].map(([c, powers]) => [c.mul(by), powers]));
export const subtract = (a: Sum, b: Sum): Sum => add(a, scale(b, -1));
export const raise = (powers: Powers, by: Fraction | number): Powers => powers.map(([atom, e]) => [atom, e.mul(by)]);

export function merge(...lists: Powers[]): Powers {
  const exponents = new Map<Atom, Fraction>();
  for (const [atom, e] of lists.flat()) exponents.set(atom, paid(e.add(exponents.get(atom) ?? 0)));
  return [...exponents].filter(([, e]) => e.n !== 0n).sort(([a], [b]) => a.id - b.id);
}

/** c·Π powers, with whole powers of a sum (of either sign, if it is a number) and even powers of |u| multiplied out. */
export function product(coefficient: Fraction, powers: Powers): Sum {
  for (const [atom, e] of powers) {
    if (atom.square && e.gte(2))
      return multiply(product(coefficient, merge(powers, [[atom, new Fraction(-2)]])), atom.square);
    if (atom.kind !== 'abs' && atom.kind !== 'sum') continue;
    const whole = atom.kind === 'abs' ? e.div(2).floor().mul(2) : e.floor();
    if (whole.n === 0n || (whole.s < 0n && !valueOf(atom.args[0]))) continue;
    return multiply(product(coefficient, merge(powers, [[atom, whole.neg()]])), wholePower(atom.args[0], whole));
  }
  return collect([[coefficient, powers]]);
}

function timesProduct(sum: Sum, [coefficient, powers]: Product): Product[] {
  return [...sum.values()].flatMap(([c, own]) => [...product(c.mul(coefficient), merge(own, powers)).values()]);
}

export function multiply(a: Sum, b: Sum): Sum {
  demand(a.size * b.size <= 400_000, tooLarge);
  return collect([...b.values()].flatMap((term) => timesProduct(a, term)));
}

/** n ≥ 0, unless the sum is a number. */
export function wholePower(sum: Sum, n: Fraction): Sum {
  demand(bitsOf(n) < 200, tooLarge);
  if (n.s < 0n) return wholePower(number(unit.div(valueOf(sum) as Fraction)), n.neg());
  if (n.n <= 1n) return n.n === 0n ? number(unit) : sum;
  const root = wholePower(sum, n.div(2).floor());
  return n.n % 2n ? multiply(multiply(root, root), sum) : multiply(root, root);
}

/** The positive number that leaves coprime whole coefficients. */
export function content(sum: Sum): Fraction {
  return sum.size === 0 ? unit : [...sum.values()].map(([c]) => c.abs()).reduce((a, b) => paid(a.gcd(b)));
}

/** The least power of each atom over the terms. */
function common(sum: Sum): Powers {
  const terms = [...sum.values()].map(([, powers]) => new Map(powers));
  const least = (atom: Atom): Fraction =>
    terms.map((term) => term.get(atom) ?? new Fraction(0)).reduce((a, b) => paid(a.lt(b) ? a : b));
  return merge([...new Set(terms.flatMap((term) => [...term.keys()]))].map((atom) => [atom, least(atom)]));
}

/** sum = c·Π powers·rest with c > 0, where `rest` has no denominator, and none of `powers` is seen to divide it. */
export function factor(sum: Sum): { c: Fraction; powers: Powers; rest: Sum } {
  let taken: Powers = [];
  let rest = sum;
  const over = (powers: Powers): Sum => collect(timesProduct(rest, [unit, raise(powers, -1)]));
  const divides = ([atom, e]: Powers[number]): boolean =>
    rest.size > 1 &&
    atom.kind === 'sum' &&
    e.s < 0n &&
    common(dividedOut(over([[atom, unit]]))).every(([, least]) => least.s > 0n);
  for (let round = 0; round < 100; round++) {
    const shared = common(rest);
    if (shared.length > 0) {
      taken = merge(taken, shared);
      rest = over(shared);
      continue;
    }
    const [divisor] = taken.find(divides) ?? [];
    if (!divisor) return { c: content(rest), powers: taken, rest: scale(rest, content(rest).inverse()) };
    taken = merge(taken, [[divisor, unit]]);
    rest = dividedOut(over([[divisor, unit]]));
  }
  throw new Rejection(tooLarge);
}

/** coefficient·variable^degree */
interface LeadingTerm {
  readonly coefficient: Fraction;
  readonly variable: Atom;
  readonly degree: Fraction;
}

/** The term of a sum that is a plain power of a variable, above all else in that variable. */
function leadingTerm(sum: Sum): LeadingTerm | undefined {
  spend(sum.size * [...sum.keys()].join().length * 0.05);
  const allPowers = [...sum.values()].flatMap(([, powers]) => powers);
  const leading: LeadingTerm[] = [];
  for (const [coefficient, powers] of sum.values()) {
    if (powers.length !== 1) continue;
    const [variable, degree] = powers[0];
    if (variable.kind !== 'variable') continue;
    const [name] = variable.variables;
    const rivals = allPowers.filter(
      ([atom, e]) => atom.variables.includes(name) && (atom !== variable || e.gte(degree)),
    );
    // The term itself is always among them.
    if (rivals.length === 1) leading.push({ coefficient, variable, degree });
  }
  return leading.sort((a, b) => (a.variable.variables[0] < b.variable.variables[0] ? -1 : 1))[0];
}

/** Long division, as in k/(k − 1) = 1 + 1/(k − 1). With S = lead + rest, a term T is T/lead·S − T/lead·rest. */
export function dividedOut(sum: Sum, rounds = 50): Sum {
  for (const [c, powers] of rounds > 0 ? sum.values() : []) {
    for (const [atom, e] of powers) {
      const lead = atom.kind === 'sum' && e.lte(-1) && leadingTerm(atom.args[0]);
      if (!lead || !new Map(powers).get(lead.variable)?.gte(lead.degree)) continue;
      const share = c.div(lead.coefficient);
      const lowered = merge(powers, raise([[lead.variable, lead.degree]], -1));
      const nothing = add(
        product(share, merge(lowered, [[atom, unit]])),
        multiply(product(share.neg(), lowered), atom.args[0]),
      );
      return dividedOut(add(sum, nothing), rounds - 1);
    }
  }
  return sum;
}
