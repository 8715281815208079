// Rewrites F as a product of factors that are not negative. That cancels terms, clears denominators, takes out a
// factor that vanishes, and removes a kink whose side is known.
import { whereDefined } from '../../bounds/algebras/algebra.js';
import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { roughMagnitude } from '../../bounds/arithmetic/measures.js';
import { Rational } from '../../bounds/arithmetic/rational.js';
import { type Expression, mul, neg, number, pow, sub, variable as named } from '../../bounds/expression/expression.js';
import { enclose, tapeOf } from '../../bounds/expression/tape.js';
import type { Step } from '../certificate.js';
import { factored } from '../algebra/factors.js';
import { monomial, scaled, times } from '../algebra/polynomial.js';
import { repeatedFactors } from '../algebra/repeated.js';
import { guessSquare, overSquare } from '../algebra/squares.js';
import { growingPart, write, writeTerm } from '../algebra/write.js';
import { withDecayBounded } from './ends/decay.js';
import { kinksOf } from './kinks.js';
import { centreOf, rangeIn, samplePoints } from '../goals/box.js';
import type { Inequality } from '../goals/context.js';
import { type Derivation, giveUp } from '../goals/derivation.js';
import { sampleAt } from '../goals/sample.js';
import type { Attempt, Rule, Situation } from './rule.js';

function settleKinks(derivation: Derivation, { goal, variables, context: { box, bits } }: Situation): void {
  for (const kink of kinksOf(goal.expression)) {
    const signs = new Set(samplePoints(box, variables).map((point) => sampleAt(kink, point, bits, bits).sign));
    if (signs.has('positive') && signs.has('negative')) continue;
    derivation.establish({ expression: signs.has('negative') ? neg(kink) : kink, strict: false });
  }
}

function asProduct(derivation: Derivation, { strict }: Inequality, factors: Expression[]): Step {
  return {
    rule: 'product',
    factors: factors.map((expression) => derivation.goal({ expression, strict, isFactor: true })),
  };
}

function byContent(situation: Situation): Attempt {
  const { goal, unbounded } = situation;
  return (derivation) => {
    settleKinks(derivation, situation);
    const form = derivation.context.normal(goal.expression);
    const { content, rest } = factored(form);
    if (rest.size === 0) return asProduct(derivation, goal, [number(0)]);
    const expression = write(form);
    if (kinksOf(expression).length < kinksOf(goal.expression).length) {
      return { rule: 'product', factors: [derivation.goal({ expression, strict: goal.strict })] };
    }
    if (goal.isFactor) giveUp();
    // On a bounded box an exponential factor is harmless, and taking it out only makes the rest larger.
    const telling = content.powers.some(
      ([base]) => base.variables.length > 0 && (base.kind !== 'exp' || unbounded.length > 0),
    );
    if (!telling)
      return tapeOf(expression).length < tapeOf(goal.expression).length
        ? asProduct(derivation, goal, [expression])
        : giveUp();
    let scale = content.coefficient;
    const factors = content.powers.map((power) => {
      const factor = writeTerm({ coefficient: Rational.one, powers: [power] });
      if (derivation.likelySign(factor) >= 0) return factor;
      scale = scale.neg();
      return neg(factor);
    });
    return asProduct(derivation, goal, [write(scaled(rest, scale)), ...factors]);
  };
}

/** A perfect square, as the gap in the Cauchy–Schwarz inequality is. */
function bySquare({ goal }: Situation): Attempt {
  return (derivation) => {
    const { scale, root } = guessSquare(derivation.context.normal(goal.expression)) ?? giveUp();
    const square = mul(scale, pow(write(root), 2));
    if (!derivation.context.shows({ expression: square, strict: goal.strict })) giveUp();
    derivation.requireEqual(goal.expression, square);
    return asProduct(derivation, goal, [square]);
  };
}

/** Takes out the square of a polynomial, whose roots need have no name. */
function byRepeatedFactors({ goal }: Situation): Attempt {
  return (derivation) => {
    const { content, rest: whole } = factored(derivation.context.normal(goal.expression));
    const { root, rest } = repeatedFactors(whole) ?? giveUp();
    const [square, other] = [pow(write(root), 2), mul(writeTerm(content), write(rest))];
    if (!derivation.context.shows({ expression: square, strict: goal.strict })) giveUp();
    derivation.requireEqual(goal.expression, mul(square, other));
    const factors = [square, other].map((expression) => derivation.goal({ expression, strict: goal.strict }));
    return { rule: 'product', factors };
  };
}

/** Takes out (x − y)², for a claim that touches along a diagonal. */
function byDiagonal({ goal, variables }: Situation): Attempt {
  return (derivation) => {
    const { context } = derivation;
    const form = context.normal(goal.expression);
    for (const gap of variables.flatMap((x, i) => variables.slice(i + 1).map((y) => sub(named(x), named(y))))) {
      const quotient = overSquare(form, context.algebra.power(context.normal(gap), Rational.one.neg()));
      if (!quotient) continue;
      const factors = [write(quotient), pow(gap, 2)];
      derivation.define(factors[0]);
      derivation.requireEqual(goal.expression, mul(factors[0], factors[1]));
      return asProduct(derivation, goal, factors);
    }
    return giveUp();
  };
}

const farOut = 1000;

/** Divides by the exponential that is largest far out, so that the other terms have bounded ranges. */
function byLeadingGrowth({ goal, context, variables, unbounded }: Situation): Attempt {
  const { box, bits } = context;
  const far = (name: string): Enclosure => {
    const range = rangeIn(box, name);
    return Enclosure.of(centreOf(range), bits).add(range.hi ? (range.lo ? 0 : -farOut) : farOut);
  };
  const point = new Map(variables.map((name) => [name, far(name)]));
  return (derivation) => {
    const form = context.normal(goal.expression);
    const sized = [...form.values()].map(growingPart).map((powers) => {
      const factor = writeTerm({ coefficient: Rational.one, powers });
      return { powers, factor, size: whereDefined(() => roughMagnitude(enclose(factor, bits, point))) ?? -Infinity };
    });
    const [leading] = sized.sort((a, b) => b.size - a.size);
    if (!leading?.powers.length) giveUp();
    const rest = times(form, monomial(leading.powers.map(([base, e]) => [base, e.neg()])));
    const bounded = unbounded
      .map((variable) => withDecayBounded(derivation, rest, variable, goal.strict))
      .find(Boolean);
    return asProduct(derivation, goal, [bounded ?? write(rest), leading.factor]);
  };
}

export const product: Rule = (situation) => {
  const { touching, variables, unbounded, goal } = situation;
  // In one variable, the other rules pass a touching point that a sample has hit.
  const squares =
    variables.length > 1
      ? [bySquare, ...(touching.length > 0 ? [byDiagonal] : [])]
      : touching.length === 0
        ? [bySquare, byRepeatedFactors]
        : [];
  const growth = unbounded.length > 0 && !goal.isFactor ? [byLeadingGrowth] : [];
  const factors = touching.length > 0 ? [byContent, ...growth] : [...growth, byContent];
  return [...squares, ...factors].map((attempt) => attempt(situation));
};
