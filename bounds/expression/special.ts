// Named functions whose arguments are all constants go to their own evaluators, which have no limit on terms.
import { integrate } from '../analysis/quadrature.js';
import type { Enclosure } from '../arithmetic/enclosure.js';
import { bernoulliSumProbability } from '../distributions/bernoulli-sum.js';
import { binomialProbability } from '../distributions/binomial.js';
import { poissonProbability } from '../distributions/poisson.js';
import type { Side } from '../distributions/sides.js';
import { InputError, within } from '../errors.js';
import { claim21Denominator, claim21Numerator } from '../tails/claim21.js';
import { envelopeAt } from '../tails/envelope.js';
import { paperTail } from '../tails/paper-tail.js';
import { coverFactor } from '../tails/ratio.js';
import { type Expression, abs, constant, fold, mul, number, pow, sub, valueOf } from './expression.js';
import { type Meaning, flatArguments, lower, wholeNumber } from './lower.js';
import { print } from './print.js';
import type { Call, Syntax } from './syntax.js';
import { enclose, variablesOf } from './tape.js';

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

function isConstant(syntax: Syntax): boolean {
  if (syntax.kind !== 'call') return syntax.kind === 'number';
  return (syntax.name === 'integral' ? syntax.args.slice(2) : syntax.args).every(isConstant);
}

function integralEnd(syntax: Syntax, lowerPart: (syntax: Syntax) => Expression): Expression | 'inf' | '-inf' {
  const isInfinity = (part: Syntax): boolean => part.kind === 'call' && part.name === 'inf';
  if (isInfinity(syntax)) return 'inf';
  return syntax.kind === 'call' && syntax.name === 'neg' && isInfinity(syntax.args[0]) ? '-inf' : lowerPart(syntax);
}

function integral({ args: [body, bound, ...ends] }: Call, lowerPart: (syntax: Syntax) => Expression): Expression {
  const name = bound.kind === 'variable' ? bound.name : '';
  const integrand = lowerPart(body);
  const other = variablesOf(integrand).find((variable) => variable !== name);
  if (other) throw new InputError(`integral: the integrand may depend on ${name} alone, not on ${other}`);
  const [from, to] = ends.map((end) => integralEnd(end, lowerPart));
  return constant(`the integral over ${name}`, (bits) => integrate(integrand, name, from, to, bits));
}

function special(call: Call, side: Side, lowerPart: (syntax: Syntax) => Expression): Expression | undefined {
  const evaluator = evaluators.get(call.name);
  if (!evaluator || !isConstant(call)) return undefined;
  const args = flatArguments(call).map(lowerPart);
  const shown = args.slice(0, 5).map((arg, i) => (i === 4 ? '…' : print(arg)));
  if (call.name.endsWith('Cdf')) within(call.name, () => wholeNumber(args[0], 'k'));
  return constant(`${call.name}(${shown.join(', ')})`, (bits) => evaluator(args, bits, side));
}

/** The remainder by 2 of what is whole by its form, however long it is. */
function parityOf(x: Expression): number | undefined {
  return fold<number | undefined>(x, (node, [a, b]) => {
    if (node.op === 'number') return node.value.isInteger() ? Number(node.value.numerator & 1n) : undefined;
    if (node.op === 'neg' || node.op === 'abs') return a;
    if (a === undefined || b === undefined) return undefined;
    if (node.op === 'add' || node.op === 'sub') return a ^ b;
    if (node.op === 'mul') return a & b;
    return node.op === 'pow' && enclose(node.args[1], 64).isPositive() ? a : undefined;
  });
}

/** A whole exponent takes any base, even one that is too long to write out, such as 1e20000. */
function wholePower(base: Expression, exponent: Expression): Expression {
  const parity = valueOf(exponent) ? undefined : parityOf(exponent);
  if (parity === undefined) return pow(base, exponent);
  return parity === 0 ? pow(abs(base), exponent) : mul(base, pow(abs(base), sub(exponent, 1)));
}

const evaluated: Meaning = (call, lowerPart) => {
  if (call.name === 'integral') return isConstant(call) ? integral(call, lowerPart) : undefined;
  const [left, right] = call.args;
  if (call.name === '^' && !(left.kind === 'call' && left.name === 'e'))
    return wholePower(lowerPart(left), lowerPart(right));
  // 1 − CDF is the upper tail, which is summed directly: no precision could afford that cancellation far out.
  const isUpperTail = call.name === '-' && left.kind === 'number' && left.text === '1';
  if (isUpperTail && right.kind === 'call' && right.name.endsWith('Cdf')) return special(right, 'above', lowerPart);
  return special(call, 'atMost', lowerPart);
};

export function lowerForEvaluation(syntax: Syntax): Expression {
  return lower(syntax, evaluated);
}
