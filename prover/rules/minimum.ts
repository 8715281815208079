// Where F is convex in a variable, it is least where its derivative vanishes. That place may be irrational, or depend
// on the other variables, as the diagonal does for the inequality of the means.
import { whereDefined } from '../../bounds/algebras/algebra.js';
import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../bounds/arithmetic/rational.js';
import { simplestFraction } from '../../bounds/arithmetic/simplest.js';
import { type Expression, number, substitute, variable as named } from '../../bounds/expression/expression.js';
import { print } from '../../bounds/expression/print.js';
import { enclose, tapeOf, variablesOf } from '../../bounds/expression/tape.js';
import { unlessTooLarge } from '../algebra/effort.js';
import * as P from '../algebra/polynomial.js';
import { guessRoots } from '../algebra/solve.js';
import { write } from '../algebra/write.js';
import { type Range, centreOf, ends, isOpenAt, rangeIn } from '../goals/box.js';
import { type Context, limitsOf } from '../goals/context.js';
import { giveUp, textOf } from '../goals/derivation.js';
import type { Attempt, Rule, Situation } from './rule.js';
import { slopeOf } from './slope.js';

const smallPart = 12;

/** Roots of c·(ln u − ln v + ⋯), which are those of u/v·⋯ − 1. */
function rootsOfLogs(context: Context, expression: Expression, variable: string): Expression[] {
  const { algebra } = context;
  const form = context.normal(expression);
  const isLog = ([base]: P.Powers[number]): boolean => base.kind === 'log' && base.variables.includes(variable);
  const [first] = [...form.values()].flatMap(({ powers }) => powers.find(isLog) ?? []);
  if (!first) return [];
  const sharing = [...form.values()].filter(({ powers }) => powers.some(([base]) => base === first));
  const weight = P.collect(
    sharing.map((term) => ({ ...term, powers: term.powers.filter(([base]) => base !== first) })),
  );
  const ratio = algebra.exp(P.times(form, algebra.power(weight, Rational.one.neg())));
  return guessRoots(P.minus(ratio, P.constant(Rational.one)), variable);
}

/** Roots of the derivative and of the small sums in F, the other variables, and the simplest fraction in range. */
function guesses({ goal, context, variables }: Situation, variable: string, slope: Expression): Expression[] {
  const sums = tapeOf(goal.expression).filter(
    ({ node, variables }) => (node.op === 'sub' || node.op === 'add') && variables.includes(variable),
  );
  const sources = [
    slope,
    ...sums
      .map(({ node }) => node)
      .slice(0, smallPart)
      .filter((node) => tapeOf(node).length <= smallPart),
  ];
  const { lo, hi } = rangeIn(context.box, variable);
  const all = [
    ...sources.flatMap((source) => unlessTooLarge(() => guessRoots(context.normal(source), variable)) ?? []),
    ...(unlessTooLarge(() => rootsOfLogs(context, slope, variable)) ?? []),
    ...variables.filter((other) => other !== variable).map(named),
    ...(lo && hi ? [number(simplestFraction(lo, hi))] : []),
  ];
  return [...new Map(all.map((guess) => [print(guess, 1000), guess])).values()];
}

/** Whether the guess reaches inside the range, and the derivative seems to vanish there. */
function looksStationary(
  { context, variables }: Situation,
  variable: string,
  slope: Expression,
  guess: Expression,
): boolean {
  const { box, bits } = context;
  const { lo, hi } = rangeIn(box, variable);
  const survey = context.survey(guess);
  if (!survey.obligation && ((lo && survey.value.range.isAtMost(lo)) || (hi && survey.value.range.isAtLeast(hi))))
    return false;
  // Off the centre, where a coincidence is unlikely.
  const generic = (name: string, i: number): Enclosure => {
    const range = rangeIn(box, name);
    const centre = centreOf(range);
    return Enclosure.of(centre.add((range.hi ?? centre.add(1)).sub(centre).div(7 + 4 * i)), bits);
  };
  const point = new Map(variables.map((name, i) => [name, generic(name, i)]));
  return (
    whereDefined(() => enclose(slope, bits, point.set(variable, enclose(guess, bits, point))).containsZero()) ?? false
  );
}

/** A range for the variable that also holds every value of `at`. */
function widened(context: Context, variable: string, at: Expression): Range {
  const own = rangeIn(context.box, variable);
  if (variablesOf(at).length === 0) return own;
  const survey = context.survey(at);
  const { lo, hi } = survey.obligation ? giveUp() : survey.value.range.toText(6);
  const end = (text: string): Rational | undefined => (/Infinity|e-?\d{4}/.test(text) ? undefined : Rational.of(text));
  const other: Range = at.op === 'variable' ? rangeIn(context.box, at.name) : { lo: end(lo), hi: end(hi) };
  const range = {
    lo: own.lo && other.lo && (own.lo.compare(other.lo) <= 0 ? own.lo : other.lo),
    hi: own.hi && other.hi && (own.hi.compare(other.hi) >= 0 ? own.hi : other.hi),
  };
  const open = ends.filter((side) => {
    const reaching = [own, ...(at.op === 'variable' ? [other] : [])].filter(
      (part) => range[side] && part[side]?.equals(range[side]),
    );
    return reaching.length > 0 && reaching.every((part) => isOpenAt(part, side));
  });
  return { ...range, open };
}

function about(situation: Situation, variable: string): Attempt {
  const { goal, context } = situation;
  return (derivation) => {
    derivation.untie(variable);
    const guide = write(slopeOf(derivation, goal.expression, variable));
    const guess =
      guesses({ ...situation, context: derivation.context }, variable, guide).find((x) =>
        looksStationary(situation, variable, guide, x),
      ) ?? giveUp();
    derivation.define(guess);
    const at = write(derivation.context.normal(guess));
    const [own, range] = [rangeIn(context.box, variable), widened(derivation.context, variable, at)];
    const isWider = ends.some((end) => range[end] !== own[end] || isOpenAt(range, end) !== isOpenAt(own, end));
    if (own.integer || isWider) derivation.relax(variable, range);
    derivation.define(at);
    for (const limit of limitsOf(at, range)) derivation.establish(limit);

    const slope = write(slopeOf(derivation, goal.expression, variable));
    const bend = write(slopeOf(derivation, slope, variable));
    const there = (expression: Expression): Expression => substitute(expression, new Map([[variable, at]]));
    derivation.requireEqual(there(slope), number(0));
    const value = derivation.goal({
      strict: goal.strict,
      expression: write(derivation.context.normal(there(goal.expression))),
    });
    const curvature = derivation.goal({ expression: bend, strict: false });
    return { rule: 'minimum', variable, at: textOf(at), derivative: textOf(slope), curvature, value };
  };
}

export const minimum: Rule = (situation) => situation.variables.map((variable) => about(situation, variable));
