// An integral or an infinite sum as a formula, plus a rest that lies in an interval.
import Fraction from 'fraction.js';
import { Interval } from '../ranges/interval.js';
import { Expansion } from '../ranges/series.js';
import { Region } from '../region.js';
import { demand } from '../rejection.js';
import type { Position } from '../rules/position.js';
import type { CheckedUnfolding } from '../schema.js';
import type { Term } from '../term.js';
import { Approach, type Order } from './approach.js';
import { type Binder, dummy, valueAt } from './binder.js';

/** The value is factor·(formula + rest). */
export interface Estimate {
  readonly factor: Term;
  readonly formula: Term;
  readonly rest: Interval;
}

/** The rule of Newton and Cotes on 7 points, h apart. The integral is the rule less 9/1400·h⁹·f⁽⁸⁾(ξ). */
const weights = [41, 216, 27, 272, 27, 216, 41];
const errorFactor = new Fraction(-9 * 40_320, 1400);

function orderNearZero(term: Term, reach: Fraction, at: Position): Order {
  demand(
    term.variables.every((name) => name === dummy),
    'a singular end cannot have parameters',
  );
  return new Approach(at.terms, (constant) => at.region.range(constant), Interval.of(reach, at.digits)).orderOf(term);
}

/** The integral is a factor times that of the result from 0 to 1. */
function onUnitRange({ body, from, to }: Binder, { terms }: Position): [factor: Term, integrand: Term] {
  const of = terms.of.bind(terms);
  const t = terms.variable(dummy);
  if (from && to) return [of('-', to, from), valueAt(terms, body, of('+', from, of('*', of('-', to, from), t)))];
  // x = from + t/(1 − t), or to − (1 − t)/t, or the sum of the two fractions.
  const [up, down] = [to ? 0 : of('-', of('/', 1, of('-', 1, t)), 1), from ? 0 : of('-', 1, of('/', 1, t))];
  const speed = of('+', to ? 0 : of('^', of('-', 1, t), -2), from ? 0 : of('^', t, -2));
  return [of('+', 1, 0), of('*', valueAt(terms, body, of('+', from ?? to ?? 0, of('+', up, down))), speed)];
}

export function byPanels(
  binder: Binder,
  { panels }: Extract<CheckedUnfolding, { by: 'panels' }>,
  at: Position,
): Estimate {
  const { terms, digits } = at;
  demand(binder.name === 'integral', 'only an integral has panels');
  const [factor, f] = onUnitRange(binder, at);
  const isConstant = f.variables.every((name) => name === dummy);
  let [formula, rest, lo] = [terms.of('+', 0, 0), Interval.of(0, digits), new Fraction(0)];
  for (const { to, by } of panels) {
    const hi = at.walk.exact(to);
    const length = hi.sub(lo);
    demand(length.gt(0), 'the panels must be in order');
    const region = new Region(terms, at.spansWith(dummy, { lo, hi }), at.facts, digits);
    if (by === 'range') {
      rest = rest.add(region.range(f).mul(Interval.of(length, digits)));
    } else if (by === 'end') {
      demand(lo.equals(0) !== hi.equals(1) && length.lt(1), 'the panel must be at one end');
      const fromEnd = lo.equals(0) ? f : valueAt(terms, f, terms.of('-', 1, terms.variable(dummy)));
      const { scale, power } = orderNearZero(fromEnd, length, at);
      demand(power.gt(-1) && scale.abs().hi.isFinite(), 'the integral may not converge');
      rest = rest.add(
        scale.mul(Interval.of(length, digits).power(power.add(1))).div(Interval.of(power.add(1), digits)),
      );
    } else {
      region.range(f, dummy);
      const line = [Interval.between(lo, hi, digits), Interval.of(1, digits)];
      const eighth = new Expansion([dummy], 8, (part) => region.range(part), false).of(f, [line]).series[8];
      if (eighth) rest = rest.add(eighth.mul(Interval.of(length.div(6).pow(9).mul(errorFactor), digits)));
      for (const [j, weight] of weights.entries()) {
        const value = valueAt(terms, f, terms.number(lo.add(length.mul(j).div(6))));
        const term = terms.of('*', terms.number(length.mul(weight).div(840)), value);
        if (isConstant) rest = rest.add(at.region.range(term));
        else formula = terms.of('+', formula, term);
      }
    }
    lo = hi;
  }
  demand(lo.equals(1), 'the panels must end at 1');
  return { factor, formula, rest };
}

/** Beyond `last` the terms are scale·i^−p, and Σ i^−p lies between the integrals from last + 1 and from `last`. */
export function byTail(
  { name, body, from, to }: Binder,
  { last }: Extract<CheckedUnfolding, { by: 'tail' }>,
  at: Position,
): Estimate {
  const { terms, digits } = at;
  demand(
    name === 'sum' && !to && from?.value?.d === 1n && from.value.lte(last),
    'the sum must run from a whole number to inf',
  );
  const inverted = valueAt(terms, body, terms.of('/', 1, terms.variable(dummy)));
  const { scale, power } = orderNearZero(inverted, new Fraction(1, last), at);
  demand(power.gt(1) && scale.abs().hi.isFinite(), 'the sum may not converge');
  const ends = Interval.between(new Fraction(last), new Fraction(last + 1), digits);
  let rest = scale.mul(ends.power(power.neg().add(1))).div(Interval.of(power.sub(1), digits));
  for (let i = from.value; i.lte(last); i = i.add(1))
    rest = rest.add(at.region.range(valueAt(terms, body, terms.number(i))));
  return { factor: terms.of('+', 1, 0), formula: terms.of('+', 0, 0), rest };
}
