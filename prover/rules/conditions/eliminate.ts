// Gets rid of a condition G = a·x + b ≥ 0 by taking G itself for the variable. The edge of the condition then becomes
// a face of the box, on which the other rules can pass a touching point.
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { type Expression, div, mul, neg, sub, variable as named } from '../../../bounds/expression/expression.js';
import { unlessTooLarge } from '../../algebra/effort.js';
import { isZero } from '../../algebra/factors.js';
import * as P from '../../algebra/polynomial.js';
import { write } from '../../algebra/write.js';
import type { Step } from '../../certificate.js';
import { ends, isOpenAt, rangeIn } from '../../goals/box.js';
import { Context, type Inequality } from '../../goals/context.js';
import { type Derivation, type Substitution, giveUp, textOf } from '../../goals/derivation.js';
import { vanishingFace } from '../ends/ends.js';
import { type Attempt, type Rule, type Situation, restating } from '../rule.js';

const { zero, one } = Rational;

/** The condition at `place` is slope·variable + offset ≥ 0. */
interface Line {
  readonly place: number;
  readonly condition: Inequality;
  readonly variable: string;
  readonly slope: Expression;
  readonly offset: Expression;
  readonly isEquation: boolean;
}

function linesOf(bare: Context, conditions: readonly Inequality[]): Line[] {
  const forms = conditions.map(({ expression }) =>
    bare.survey(expression).obligation ? undefined : bare.normal(expression),
  );
  return forms.flatMap((form, place) => {
    const twin = forms.findIndex((other) => form && other && isZero(P.plus(form, other)));
    if (!form || (twin >= 0 && twin < place)) return [];
    return P.variablesIn(form)
      .toReversed()
      .flatMap((variable) => {
        const moving = P.collect(
          [...form.values()].filter(({ powers }) => powers.some(([base]) => base.variables.includes(variable))),
        );
        const slope = P.times(moving, bare.algebra.power(bare.normal(named(variable)), one.neg()));
        if (P.variablesIn(slope).includes(variable)) return [];
        const parts = { slope: write(slope), offset: write(P.minus(form, moving)) };
        return { place, condition: conditions[place], variable, ...parts, isEquation: twin >= 0 };
      });
  });
}

/** Makes it evident that an expression is positive, by setting apart the faces on which it is zero. */
function makePositive(derivation: Derivation, goal: Inequality, expression: Expression): void {
  for (let face; (face = vanishingFace(derivation.context, [expression]));)
    derivation.peel(goal, face.variable, face.end);
  derivation.establish({ expression, strict: true });
}

/** The variable at which the condition has this value. */
function solved({ context }: Derivation, { slope, offset }: Line, value: Expression): Expression {
  return write(context.normal(div(sub(value, offset), slope)));
}

function finishing(derivation: Derivation, goal: Inequality, line: Line, substitution: Substitution): Step {
  const restated = derivation.substitute(goal, substitution);
  derivation.forget((_, place) => place === line.place);
  return derivation.finish(restated);
}

/** t = G, from 0 up, or just 0 for an equation. */
function byGap(goal: Inequality, line: Line): Attempt {
  const { variable, condition, slope, isEquation } = line;
  return restating((derivation) => {
    makePositive(derivation, goal, derivation.likelySign(slope) < 0 ? neg(slope) : slope);
    const image = isEquation ? { lo: zero, hi: zero } : { lo: zero, open: condition.strict ? ['lo' as const] : [] };
    const from = solved(derivation, line, named(variable));
    return finishing(derivation, goal, line, { variable, to: condition.expression, from, image });
  });
}

/** t = G/G₀ from 0 to 1, where G₀ is G at the far end of the variable's range. That uses up this end too. */
function byShare({ goal, context }: Situation, line: Line): Attempt {
  const { variable, condition, slope, offset } = line;
  const range = rangeIn(context.box, variable);
  return restating((derivation) => {
    const end = derivation.likelySign(slope) < 0 ? 'lo' : 'hi';
    const [x, far] = [named(variable), range[end] ?? giveUp()];
    const [steepness, distance] = end === 'lo' ? [neg(slope), sub(x, far)] : [slope, sub(far, x)];
    makePositive(derivation, goal, steepness);
    const whole = write(derivation.context.normal(sub(offset, mul(far.neg(), slope))));
    makePositive(derivation, goal, whole);
    const to = div(condition.expression, whole);
    const open = ends.filter((side) => (side === 'lo' ? condition.strict : isOpenAt(range, end)));
    derivation.requireEqual(sub(1, to), div(mul(steepness, distance), whole));
    derivation.establish({ expression: sub(1, to), strict: open.includes('hi') }, [steepness, distance, div(1, whole)]);
    const from = solved(derivation, line, mul(x, whole));
    return finishing(derivation, goal, line, { variable, to, from, image: { lo: zero, hi: one, open } });
  });
}

/** |u| > 0 is u > 0 or u < 0. */
function bySign({ goal }: Situation, inner: Expression): Attempt {
  return restating((derivation) => {
    derivation.define(inner);
    const [below, above] = [neg(inner), inner].map((expression) =>
      derivation.branch({ expression, strict: false }, (branch) => {
        const { box, conditions, bits } = branch.context;
        const lines = linesOf(new Context(box, [], bits), conditions);
        const line = lines.find((found) => found.place === conditions.length - 1) ?? giveUp();
        return byGap(goal, line)(branch);
      }),
    );
    return { rule: 'cases', expression: textOf(inner), below, above };
  });
}

export const eliminate: Rule = (situation) => {
  const { goal, context, needsConditions } = situation;
  const { box, conditions, bits } = context;
  const bare = new Context(box, [], bits);
  const ignoring = restating((derivation) => {
    derivation.forget();
    return derivation.finish(goal);
  });
  const lines = (unlessTooLarge(() => linesOf(bare, conditions)) ?? []).sort(
    (a, b) => Number(rangeIn(box, a.variable).integer ?? false) - Number(rangeIn(box, b.variable).integer ?? false),
  );
  const equations = lines.filter(({ isEquation }) => isEquation);
  const others = equations.length > 0 ? [] : lines;
  // With no far end, nothing is lost by letting the gap run to infinity.
  const hasFarEnd = ({ variable, slope }: Line): boolean =>
    rangeIn(box, variable)[bare.shows({ expression: slope, strict: false }) ? 'hi' : 'lo'] !== undefined;
  const unequal = conditions.flatMap(({ expression: { op, args }, strict }) =>
    strict && op === 'sub' && args[0].op === 'abs' ? bySign(situation, args[0].args[0]) : [],
  );
  return [
    ...(needsConditions ? [] : [ignoring]),
    ...[...equations, ...others.filter((line) => !hasFarEnd(line))].map((line) => byGap(goal, line)),
    ...others.filter(hasFarEnd).map((line) => byShare(situation, line)),
    ...(conditions.length === 1 ? others.filter(hasFarEnd).map((line) => byGap(goal, line)) : []),
    ...unequal,
  ];
};
