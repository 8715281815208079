// The repeated factors of a polynomial in one base, by Euclid's algorithm. They hold every root at which it touches zero.
import { Rational } from '../../bounds/arithmetic/rational.js';
import { countWork } from './effort.js';
import * as P from './polynomial.js';

/** Coefficients from the highest power down. The first is not zero. */
type Dense = readonly Rational[];

const highestDegree = 60;

function divide(a: Dense, b: Dense): { quotient: Dense; remainder: Dense } {
  const [quotient, rest]: Rational[][] = [[], [...a]];
  while (rest.length >= b.length) {
    const share = (rest.shift() as Rational).div(b[0]);
    countWork(b.length * (1 + (share.size >> 7) ** 2));
    b.slice(1).forEach((c, i) => (rest[i] = rest[i].sub(share.mul(c))));
    quotient.push(share);
  }
  while (rest[0]?.sign === 0) rest.shift();
  return { quotient, remainder: rest };
}

/** The gcd with the derivative: each factor of p, once less often. */
function repeatedPart(p: Dense): Dense {
  let [a, b]: Dense[] = [p, p.slice(0, -1).map((c, i) => c.mul(p.length - 1 - i))];
  while (b.length > 0) [a, b] = [b.map((c) => c.div(b[0])), divide(a, b).remainder];
  return a;
}

/** p = root²·rest, where `root` has each repeated factor once. Undefined if there is none, or more than one base. */
export function repeatedFactors(p: P.Polynomial): { root: P.Polynomial; rest: P.Polynomial } | undefined {
  const terms = [...p.values()];
  const powers = terms.flatMap((term) => term.powers);
  const base = powers[0]?.[0];
  const isPlain = ([other, e]: P.Powers[number]): boolean =>
    other === base && e.isInteger() && e.sign > 0 && e.compare(highestDegree) <= 0;
  if (!base || !powers.every(isPlain)) return undefined;
  const byDegree = new Map(terms.map((term) => [Number(term.powers[0]?.[1].numerator ?? 0), term.coefficient]));
  const degree = Math.max(...byDegree.keys());
  const dense = Array.from({ length: degree + 1 }, (_, i) => byDegree.get(degree - i) ?? Rational.zero);
  const repeated = repeatedPart(dense);
  if (repeated.length === 1) return undefined;
  const root = divide(repeated, repeatedPart(repeated)).quotient;
  const sparse = (q: Dense): P.Polynomial =>
    P.plus(...q.map((c, i) => P.monomial(i < q.length - 1 ? [[base, Rational.of(q.length - 1 - i)]] : [], c)));
  return { root: sparse(root), rest: sparse(divide(divide(dense, root).quotient, root).quotient) };
}
