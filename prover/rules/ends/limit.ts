// The limit of F at an open end, from its terms: those that are continuous up to the end give their value there, those
// such as x·ln x and exp(−1/x) vanish, and the others must be at least 0 together.
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { type Expression, number, variable as named } from '../../../bounds/expression/expression.js';
import { type Instruction, tapeOf, variablesOf } from '../../../bounds/expression/tape.js';
import { argumentOfLog } from '../../algebra/normal-form.js';
import * as P from '../../algebra/polynomial.js';
import { write, writeTerm } from '../../algebra/write.js';
import type { End, Step, Vanishing } from '../../certificate.js';
import { faceOf, rangeIn, withEnd } from '../../goals/box.js';
import { Context, type Inequality } from '../../goals/context.js';
import { type Derivation, textOf } from '../../goals/derivation.js';

interface Parts {
  readonly regular: Expression;
  readonly vanishing: Vanishing[];
  readonly surplus: Expression;
}

type IsContinuous = (expression: Expression) => boolean;

function continuousUpTo({ box, conditions, bits }: Context, variable: string, end: End): IsContinuous {
  const closure = new Context(withEnd(box, variable, end, 'closed'), conditions, bits);
  const mayJump = ({ node, variables }: Instruction): boolean =>
    (node.op === 'call' && !!node.f.jumps && variables.includes(variable)) ||
    (node.op === 'pow' && variablesOf(node.args[1]).includes(variable));
  return (expression) =>
    !closure.survey(expression).obligation &&
    tapeOf(expression)
      .filter(mayJump)
      .every(({ node }) => !closure.survey(node, variable).obligation);
}

/** The terms are sorted only at a lower end of 0, where the normal form shows their orders. */
export function hasLimitInReach(context: Context, goal: Inequality, variable: string, end: End): boolean {
  const isZero = end === 'lo' && rangeIn(context.box, variable).lo?.sign === 0;
  return isZero || continuousUpTo(context, variable, end)(goal.expression);
}

function asVanishing(
  context: Context,
  term: P.Term,
  variable: string,
  isContinuous: IsContinuous,
): Vanishing | undefined {
  const isVariable = ({ kind, name }: P.Base): boolean => kind === 'variable' && name === variable;
  const power = term.powers.find(([base]) => isVariable(base));
  const logs = term.powers.find(([base]) => base.kind === 'log' && isVariable(argumentOfLog(base)));
  const steep = term.powers.filter(([base]) => base.kind === 'exp' && !isContinuous(write(base.args[0])));
  const powers = term.powers.filter((other) => other !== power && other !== logs && !steep.includes(other));
  const factor = writeTerm({ ...term, powers });
  if (!isContinuous(factor) || (logs && !(logs[1].isInteger() && logs[1].sign > 0))) return undefined;
  const found = { factor: textOf(factor), power: String(power?.[1] ?? 0), logs: Number(logs?.[1].numerator ?? 0) };
  if (steep.length === 0) return power?.[1].sign === 1 ? found : undefined;
  const exponent = P.plus(...steep.map(([base, e]) => P.scaled(base.args[0], e.neg())));
  const decay = write(P.times(exponent, context.normal(named(variable))));
  const survey = context.survey(decay);
  return !survey.obligation && survey.value.range.isPositive() ? { ...found, decay: textOf(decay) } : undefined;
}

function partsOf(context: Context, expression: Expression, variable: string, end: End): Parts {
  const isContinuous = continuousUpTo(context, variable, end);
  if (isContinuous(expression)) return { regular: expression, vanishing: [], surplus: number(Rational.zero) };
  const [regular, surplus]: P.Term[][] = [[], []];
  const vanishing: Vanishing[] = [];
  const isAtZero = end === 'lo' && rangeIn(context.box, variable).lo?.sign === 0;
  for (const term of context.normal(expression).values()) {
    const isRegular = isContinuous(writeTerm(term));
    const small = !isRegular && isAtZero && asVanishing(context, term, variable, isContinuous);
    if (small) vanishing.push(small);
    else (isRegular ? regular : surplus).push(term);
  }
  return { regular: write(P.collect(regular)), vanishing, surplus: write(P.collect(surplus)) };
}

/** `away` is the derivative of the goal, in the direction that leaves the end. */
export function limitAt(derivation: Derivation, goal: Inequality, variable: string, end: End, away: Expression): Step {
  const { context } = derivation;
  const { regular, vanishing, surplus } = partsOf(context, goal.expression, variable, end);
  const atEnd = (strict: boolean): [Inequality, Context['box'], Inequality[]] => [
    { expression: regular, strict },
    faceOf(context.box, variable, end),
    context.conditions,
  ];
  // A strict claim needs a positive limit, or else a derivative that is never zero.
  const positive = goal.strict ? derivation.subprover(...atEnd(true)) : undefined;
  const rest = positive ?? derivation.proof(...atEnd(false));
  return {
    rule: 'limit',
    variable,
    end,
    regular: textOf(regular),
    vanishing,
    surplus: derivation.goal({ expression: surplus, strict: false }),
    derivative: derivation.goal({ expression: away, strict: goal.strict && !positive }),
    rest,
  };
}
