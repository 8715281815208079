// Long division inside exponents, so that exp(k/(k − 1)) and e·exp(1/(k − 1)) get the same normal form.
import { Rational } from '../../bounds/arithmetic/rational.js';
import * as P from './polynomial.js';

const mostDivisions = 50;

/** The term c·xᵈ of a divisor whose other terms are polynomials of lower degree in x, for the first such x by name. */
function leadingTerm(divisor: P.Polynomial): P.Term | undefined {
  const terms = [...divisor.values()];
  const leads = terms.filter((term) => {
    if (term.powers.length !== 1 || term.powers[0][0].kind !== 'variable') return false;
    const [[x, degree]] = term.powers;
    const isLower = ([base, e]: P.Powers[number]): boolean =>
      base === x ? e.compare(degree) < 0 : !base.variables.includes(x.name);
    return terms.every((other) => other === term || other.powers.every(isLower));
  });
  return leads.sort((a, b) => (a.powers[0][0].name < b.powers[0][0].name ? -1 : 1))[0];
}

/** Zero, written so that adding it divides the term once. */
function divisionStep({ coefficient, powers }: P.Term): P.Polynomial | undefined {
  for (const [base, exponent] of powers) {
    const lead = base.kind === 'sum' && exponent.compare(-1) <= 0 ? leadingTerm(base.args[0]) : undefined;
    if (!lead) continue;
    const [[x, degree]] = lead.powers;
    if (!powers.some(([other, e]) => other === x && e.compare(degree) >= 0)) continue;
    const [share, quotient] = [coefficient.div(lead.coefficient), P.mergePowers(powers, [[x, degree.neg()]])];
    return P.minus(
      P.monomial(P.mergePowers(quotient, [[base, Rational.one]]), share),
      P.times(P.monomial(quotient, share), base.args[0]),
    );
  }
  return undefined;
}

export function dividedOut(p: P.Polynomial): P.Polynomial {
  for (let i = 0; i < mostDivisions; i++) {
    const step = [...p.values()].map(divisionStep).find(Boolean);
    if (!step) break;
    p = P.plus(p, step);
  }
  return p;
}
