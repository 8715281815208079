// Guesses at a square in a normal form. Every guess is checked before it is used.
import { Rational } from '../../bounds/arithmetic/rational.js';
import { dividedOut } from './division.js';
import * as P from './polynomial.js';

const mostTerms = 12;

/** The highest term, comparing exponents base by base. That order is kept by multiplication. */
function leading(p: P.Polynomial): P.Term {
  const inverse = ({ powers }: P.Term): P.Powers => powers.map(([base, e]) => [base, e.neg()]);
  return [...p.values()].reduce((a, b) => (P.mergePowers(b.powers, inverse(a))[0]?.[1].sign === 1 ? b : a));
}

/** A guess at c > 0 and a sum q with p = c·q², found term by term as in long division. */
export function guessSquare(p: P.Polynomial): { scale: Rational; root: P.Polynomial } | undefined {
  if (p.size < 3) return undefined;
  const { coefficient: scale, powers } = leading(p);
  if (scale.sign < 0) return undefined;
  const monic = P.scaled(p, scale.pow(-1));
  const first: P.Powers = powers.map(([base, e]) => [base, e.div(2)]);
  const divisor = P.monomial(
    first.map(([base, e]) => [base, e.neg()]),
    Rational.of('1/2'),
  );
  let root = P.monomial(first);
  for (let terms = 1; terms <= Math.min(mostTerms, p.size - 1); terms++) {
    const rest = P.minus(monic, P.times(root, root));
    if (rest.size === 0) return { scale, root };
    root = P.plus(root, P.times(P.collect([leading(rest)]), divisor));
  }
  return undefined;
}

/** p/S², given 1/S for a sum S, if long division leaves nothing over. */
export function overSquare(p: P.Polynomial, inverse: P.Polynomial): P.Polynomial | undefined {
  const divisors = [...inverse.values()].flatMap(({ powers }) => powers.map(([base]) => base));
  const divided = (q: P.Polynomial): P.Polynomial | undefined => {
    const quotient = dividedOut(P.times(q, inverse));
    return [...quotient.values()].some(({ powers }) => powers.some(([base]) => divisors.includes(base)))
      ? undefined
      : quotient;
  };
  const once = divided(p);
  return once && divided(once);
}
