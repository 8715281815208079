// Replaces a function by the first terms of its expansion, such as Stirling's series. A new variable from 0 to 1 stands
// for the share of the next term that makes this exact. What is left is elementary, so the other rules reach infinity.
import { Rational } from '../../../bounds/arithmetic/rational.js';
import {
  type Expression,
  add,
  fold,
  mul,
  neg,
  number,
  sub,
  variable,
  withArguments,
} from '../../../bounds/expression/expression.js';
import { print } from '../../../bounds/expression/print.js';
import { tapeOf, variablesOf } from '../../../bounds/expression/tape.js';
import { write } from '../../algebra/write.js';
import type { Step } from '../../certificate.js';
import { type Point, centreOf, faceOf, rangeIn, samplePoints, settled } from '../../goals/box.js';
import { Context, type Inequality } from '../../goals/context.js';
import { Derivation, giveUp, textOf } from '../../goals/derivation.js';
import { freeVariables, sampleAt, standing, violates } from '../../goals/sample.js';
import { type Rule, type Situation, restating } from '../rule.js';
import { slopeOf } from '../slope.js';

type Call = Expression & { op: 'call' };

const mostTerms = 5;
const mostCalls = 4;
const farOut = [30, 10_000];

/** The calls worth replacing: a function that jumps, or one whose argument runs to infinity. */
function callsIn(expression: Expression, context: Context): Call[] {
  return tapeOf(expression).flatMap(({ node, variables }) => {
    if (node.op !== 'call' || !node.f.expansion || variables.length === 0) return [];
    if (node.f.jumps) return [node];
    const survey = context.survey(node.args[0]);
    return !survey.obligation && survey.value.range.isPositive() && !survey.value.range.isBounded() ? [node] : [];
  });
}

/** Writes ln Γ(n + 1) as ln Γ(n) + ln n, and the like, since a series in n cancels with the rest of a claim in n. */
function centred(expression: Expression, context: Context): Expression {
  const calls = callsIn(expression, context).map((call) => print(call, Infinity));
  return fold<Expression>(expression, (node, args) => {
    if (node.op !== 'call' || node.f.jumps || !calls.includes(print(node, Infinity))) return withArguments(node, args);
    const whole = context.normal(node.args[0]).get('')?.coefficient.floor() ?? 0n;
    const argument = write(context.normal(sub(node.args[0], whole)));
    if (!context.survey(argument).value?.range.isPositive()) return node;
    const near = withArguments(node, [argument]);
    const step = write(context.normal(sub(node, near)));
    return callsIn(step, context).length === 0 ? add(near, step) : node;
  });
}

function expanded(expression: Expression, shares: ReadonlyMap<string, string>, terms: number): Expression {
  return fold<Expression>(expression, (node, args) => {
    const share = node.op === 'call' && shares.get(print(node, Infinity));
    if (!share || !node.f.expansion) return withArguments(node, args);
    const [{ term, whole }, [u]] = [node.f.expansion, node.args];
    const length = node.f.jumps ? 0 : terms;
    let series = number(0);
    for (let j = 0; j < length; j++) series = add(series, term(u, j));
    return whole(u, add(series, mul(variable(share), term(u, length))));
  });
}

/** Whether the goal holds at the corners, the shares' too, and far out along the infinite ranges. */
function looksTrue({ expression, strict }: Inequality, context: Context, unbounded: readonly string[]): boolean {
  const { box, bits } = context;
  const corners = samplePoints(box, freeVariables(context, expression));
  const moved = (point: Point, by: number): Point => {
    const far = (name: string): Rational => centreOf(rangeIn(box, name)).add(rangeIn(box, name).hi ? -by : by);
    return new Map([...point, ...unbounded.map((name) => [name, far(name)] as const)]);
  };
  return [...corners, ...farOut.flatMap((by) => corners.map((corner) => moved(corner, by)))].every(
    (point) => standing(context, point) !== 'inside' || !violates(sampleAt(expression, point, bits, 4 * bits), strict),
  );
}

/** The goal is usually monotone in each share, so only the worse end of each is left. */
function atWorstEnds(derivation: Derivation, goal: Inequality, [share, ...others]: readonly string[]): Step {
  const { context, subprover } = derivation;
  const here = { ...goal, expression: settled(goal.expression, context.box) };
  if (!share) {
    derivation.define(here.expression);
    const expression = write(derivation.context.normal(here.expression));
    return { rule: 'product', factors: [derivation.goal({ expression, strict: goal.strict })] };
  }
  const slope = write(slopeOf(derivation, here.expression, share));
  const end = derivation.likelySign(slope) < 0 ? 'hi' : 'lo';
  const derivative = derivation.goal({ expression: end === 'lo' ? slope : neg(slope), strict: false });
  const onFace = new Derivation(
    new Context(faceOf(context.box, share, end), derivation.context.facts, context.bits),
    subprover,
  );
  return {
    rule: 'monotone',
    variable: share,
    end,
    derivative,
    rest: onFace.conclude(atWorstEnds(onFace, goal, others)),
  };
}

function replacing({ goal, unbounded }: Situation, derivation: Derivation): Step {
  const normal = write(derivation.context.normal(goal.expression));
  derivation.define(normal);
  const expression = centred(normal, derivation.context);
  derivation.define(expression);
  derivation.requireEqual(expression, normal);
  const { box, facts, bits } = derivation.context;
  const calls = callsIn(expression, derivation.context);
  if (calls.length === 0 || calls.length > mostCalls) giveUp();
  const shares = new Map(calls.map((call, i) => [textOf(call), `_${box.size + i + 1}`]));
  const widened = new Map(box);
  for (const call of calls)
    widened.set(shares.get(textOf(call)) as string, {
      lo: Rational.zero,
      hi: Rational.one,
      open: call.f.jumps ? ['hi'] : [],
    });
  const inner = new Derivation(new Context(widened, facts, bits), derivation.subprover);
  for (let terms = 0; terms <= mostTerms; terms++) {
    const restated = { expression: expanded(expression, shares, terms), strict: goal.strict };
    if (!looksTrue(restated, inner.context, unbounded)) continue;
    const closed = variablesOf(restated.expression).filter(
      (name) => !box.has(name) && !rangeIn(widened, name).open?.length,
    );
    const rest = inner.conclude(atWorstEnds(inner, restated, closed));
    const replaced = [...shares].map(([call, share]) => ({ call, share }));
    return { rule: 'series', expression: textOf(expression), calls: replaced, terms, rest };
  }
  return giveUp();
}

export const series: Rule = (situation) => {
  const { goal, context } = situation;
  // The normal form turns erfc(−x) round, so the sign of an argument is not looked at yet.
  const isCandidate = (node: Expression): boolean =>
    node.op === 'call' &&
    !!node.f.expansion &&
    (!!node.f.jumps || !context.survey(node.args[0]).value?.range.isBounded());
  const isDue = tapeOf(goal.expression).some(({ node, variables }) => variables.length > 0 && isCandidate(node));
  return isDue ? [restating((derivation) => replacing(situation, derivation))] : [];
};
