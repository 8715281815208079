// Guesses at where an expression vanishes. Every guess is checked before it is used.
import { Rational } from '../../bounds/arithmetic/rational.js';
import {
  type Expression,
  add,
  apply,
  div,
  exp,
  log,
  mul,
  neg,
  number,
  pow,
  sub,
} from '../../bounds/expression/expression.js';
import { argumentOfLog } from './normal-form.js';
import { factored } from './factors.js';
import * as P from './polynomial.js';
import { write } from './write.js';

/** The values of the variable at which base = value. */
function invert(base: P.Base, value: Expression, variable: string): Expression[] {
  if (base.kind === 'variable') return [value];
  if (base.kind === 'log') return invert(argumentOfLog(base), exp(value), variable);
  const groups = grouped(base.args[0], variable);
  const moving = groups.filter(({ powers }) => powers.length > 0);
  if (base.kind === 'pow' || base.f || moving.length !== 1) return [];
  const fixed = groups.find(({ powers }) => powers.length === 0)?.factor ?? number(0);
  return invertPowers(
    moving[0].powers,
    div(sub(base.kind === 'exp' ? log(value) : value, fixed), moving[0].factor),
    variable,
  );
}

function invertPowers(powers: P.Powers, value: Expression, variable: string): Expression[] {
  if (powers.length !== 1) return [];
  const [[base, exponent]] = powers;
  const root = exponent.equals(1) ? value : pow(value, exponent.pow(-1));
  const even = exponent.isInteger() && exponent.numerator % 2n === 0n;
  const odd = exponent.isInteger() && !even && !exponent.abs().equals(1);
  const others = even ? [neg(root)] : odd ? [neg(pow(neg(value), exponent.pow(-1)))] : [];
  return [root, ...others].flatMap((x) => invert(base, x, variable));
}

/** The terms gathered by their part that depends on the variable. */
function grouped(p: P.Polynomial, variable: string): { powers: P.Powers; factor: Expression }[] {
  const groups = new Map<string, { powers: P.Powers; terms: P.Term[] }>();
  for (const { coefficient, powers: all } of p.values()) {
    const powers = all.filter(([base]) => base.variables.includes(variable));
    const group = groups.get(P.keyOfPowers(powers)) ?? { powers, terms: [] };
    group.terms.push({ coefficient, powers: all.filter((power) => !powers.includes(power)) });
    groups.set(P.keyOfPowers(powers), group);
  }
  return [...groups.values()].map(({ powers, terms }) => ({ powers, factor: write(P.collect(terms)) }));
}

/** Roots of the common factors, and of a rest that is linear or quadratic in one power. */
export function guessRoots(p: P.Polynomial, variable: string): Expression[] {
  const { content, rest } = factored(p);
  const vanishing = content.powers.filter(
    ([base, e]) => e.sign > 0 && base.kind !== 'exp' && base.variables.includes(variable),
  );
  const roots = vanishing.flatMap(([base]) => invert(base, number(0), variable));
  const degree = ({ powers }: { powers: P.Powers }): Rational => powers[0]?.[1] ?? Rational.zero;
  const groups = grouped(rest, variable).sort((a, b) => degree(a).compare(degree(b)));
  const [c, b, a] = groups;
  if (groups.length === 2 && c.powers.length === 0)
    roots.push(...invertPowers(b.powers, neg(div(c.factor, b.factor)), variable));
  if (
    groups.length === 3 &&
    c.powers.length === 0 &&
    P.keyOfPowers(a.powers) === P.keyOfPowers(P.mergePowers(b.powers, b.powers))
  ) {
    const spread = apply('sqrt', sub(mul(b.factor, b.factor), mul(4, mul(a.factor, c.factor))));
    for (const side of [add, sub])
      roots.push(...invertPowers(b.powers, div(side(neg(b.factor), spread), mul(2, a.factor)), variable));
  }
  return roots;
}
