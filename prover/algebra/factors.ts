import { Rational } from '../../bounds/arithmetic/rational.js';
import { TooLarge } from './effort.js';
import { dividedOut } from './division.js';
import * as P from './polynomial.js';

const mostRounds = 60;

function commonPowers(p: P.Polynomial): P.Powers {
  const terms = [...p.values()].map(({ powers }) => new Map(powers));
  const bases = [...new Set(terms.flatMap((term) => [...term.keys()]))].sort((a, b) => a.id - b.id);
  const least = (base: P.Base): Rational =>
    terms.map((term) => term.get(base) ?? Rational.zero).reduce((a, b) => (a.compare(b) <= 0 ? a : b));
  return bases.map((base) => [base, least(base)] as const).filter(([, exponent]) => exponent.sign !== 0);
}

function over(p: P.Polynomial, powers: P.Powers): P.Polynomial {
  return P.collect(P.timesTerm(p, { coefficient: Rational.one, powers: powers.map(([base, e]) => [base, e.neg()]) }));
}

/** A factor that can be taken out of `rest`, and what it leaves: its common powers, or else one of the denominators. */
function nextFactor(rest: P.Polynomial, taken: P.Powers): [P.Powers, P.Polynomial] | undefined {
  const common = commonPowers(rest);
  if (common.length > 0) return [common, over(rest, common)];
  for (const [base, e] of rest.size > 1 ? taken : []) {
    if (base.kind !== 'sum' || e.sign > 0) continue;
    const quotient = dividedOut(over(rest, [[base, Rational.one]]));
    if (commonPowers(quotient).every(([, least]) => least.sign > 0)) return [[[base, Rational.one]], quotient];
  }
  return undefined;
}

/** p = content · rest, with a positive coefficient in `content`. `rest` has no denominator and no common factor. */
export function factored(p: P.Polynomial): { content: P.Term; rest: P.Polynomial } {
  let powers: P.Powers = [];
  let rest = p;
  for (let round = 0, next = nextFactor(rest, powers); next; next = nextFactor(rest, powers)) {
    if (++round > mostRounds) throw new TooLarge();
    [powers, rest] = [P.mergePowers(powers, next[0]), next[1]];
  }
  const coefficient = rest.size === 0 ? Rational.one : P.numericContent(rest);
  return { content: { coefficient, powers }, rest: P.scaled(rest, coefficient.pow(-1)) };
}

export function isZero(p: P.Polynomial): boolean {
  return factored(p).rest.size === 0;
}
