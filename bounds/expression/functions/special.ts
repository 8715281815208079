// Named functions whose arguments are all constants go to their own evaluators, which have no limit on terms.
import type { Enclosure } from '../../arithmetic/enclosure.js';
import { bernoulliSumProbability } from '../../distributions/bernoulli-sum.js';
import { binomialProbability } from '../../distributions/binomial.js';
import { poissonProbability } from '../../distributions/poisson.js';
import type { Side } from '../../distributions/sides.js';
import { within } from '../../errors.js';
import { claim21Denominator, claim21Numerator } from '../../tails/claim21.js';
import { envelopeAt } from '../../tails/envelope.js';
import { paperTail } from '../../tails/paper-tail.js';
import { coverFactor } from '../../tails/ratio.js';
import { accurateForm } from './accurate.js';
import { integral, longSeries, parityOf } from '../binders.js';
import { type Expression, abs, constant, mul, number, pow, sub, valueOf } from '../expression.js';
import { type LowerPart, type Meaning, type Values, flatArguments, lower, wholeNumber } from '../lower.js';
import { print } from '../print.js';
import { type Call, type Syntax, freeVariables } from '../syntax.js';
import { enclose, variablesOf } from '../tape.js';

type Evaluator = (args: readonly Expression[], bits: number, side: Side) => Enclosure;

const cOf = (given: Expression | undefined, bits: number): Enclosure => enclose(given ?? number(1), bits);

const evaluators = new Map<string, Evaluator>(
  Object.entries<Evaluator>({
    poissonCdf: ([k, mean], bits, side) => poissonProbability(wholeNumber(k, 'k'), enclose(mean, bits), side),
    binomialCdf: ([k, n, p], bits, side) =>
      binomialProbability(wholeNumber(k, 'k'), wholeNumber(n, 'n'), enclose(p, bits), side),
    bernoulliSumCdf: ([k, ...probabilities], bits, side) =>
      bernoulliSumProbability(
        wholeNumber(k, 'k'),
        probabilities.map((p) => enclose(p, bits + 16)),
        bits,
        side,
      ),
    envelope: ([g], bits) => envelopeAt(enclose(g, bits)),
    r: ([beta, c], bits) =>
      coverFactor(
        paperTail(() => cOf(c, bits)),
        enclose(beta, bits),
      ),
    claim21: ([a, s, beta, c], bits) => {
      const point = { a: enclose(a, bits), s: enclose(s, bits), beta: enclose(beta, bits), c: cOf(c, bits) };
      return claim21Numerator(point).div(claim21Denominator(point));
    },
  }),
);

function isConstant(syntax: Syntax, values: Values): boolean {
  return freeVariables(syntax).every(
    (name) => values.has(name) && variablesOf(values.get(name) as Expression).length === 0,
  );
}

function special(call: Call, side: Side, lowerPart: LowerPart, values: Values): Expression | undefined {
  const evaluator = evaluators.get(call.name);
  if (!evaluator || !isConstant(call, values)) return undefined;
  const args = flatArguments(call).map((arg) => lowerPart(arg));
  const shown = args.slice(0, 5).map((arg, i) => (i === 4 ? '…' : print(arg)));
  if (call.name.endsWith('Cdf')) within(call.name, () => wholeNumber(args[0], 'k'));
  return constant(`${call.name}(${shown.join(', ')})`, (bits) => evaluator(args, bits, side));
}

/** A whole exponent takes any base, even one that is too long to write out, such as 1e20000. */
function wholePower(base: Expression, exponent: Expression): Expression {
  const parity = valueOf(exponent) ? undefined : parityOf(exponent);
  if (parity === undefined) return pow(base, exponent);
  return parity === 0 ? pow(abs(base), exponent) : mul(base, pow(abs(base), sub(exponent, 1)));
}

const evaluated: Meaning = (call, lowerPart, values) => {
  if (call.name === 'integral')
    return call.args.slice(2).every((end) => isConstant(end, values)) ? integral(call, lowerPart) : undefined;
  if (call.name === 'sum' || call.name === 'product') return longSeries(call, lowerPart);
  const accurate = accurateForm(call.name);
  if (accurate && isConstant(call, values)) return accurate(...call.args.map((arg) => lowerPart(arg)));
  const [left, right] = call.args;
  if (call.name === '^' && !(left.kind === 'call' && left.name === 'e'))
    return wholePower(lowerPart(left), lowerPart(right));
  // 1 − CDF is the upper tail, which is summed directly: no precision could afford that cancellation far out.
  const isUpperTail = call.name === '-' && left.kind === 'number' && left.text === '1';
  if (isUpperTail && right.kind === 'call' && right.name.endsWith('Cdf'))
    return special(right, 'above', lowerPart, values);
  return special(call, 'atMost', lowerPart, values);
};

export function lowerForEvaluation(syntax: Syntax, values?: Values): Expression {
  return lower(syntax, evaluated, values);
}
