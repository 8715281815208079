// The named functions, written out in elementary operations. docs/reference/certificates.md fixes these forms.
import { chanceOfFewer } from '../../distributions/successes.js';
import { InputError } from '../../errors.js';
import { limits } from '../../limits.js';
import { type Expression, add, div, exp, guard, log, mul, neg, number, pow, sub } from '../expression.js';

const theta = sub(1, log(2));

export function tailBoundForm(g: Expression, c: Expression): Expression {
  return exp(sub(mul(theta, exp(mul(c, sub(1, g)))), g));
}

function checkExpansion(terms: bigint | number, most: number = limits.expandedCount): void {
  if (terms > most) throw new InputError(`written out, it has ${terms} terms, and the limit is ${most}`);
}

function asProbability(p: Expression, value: Expression): Expression {
  const requirement = 'a probability must lie between 0 and 1';
  return guard(p, requirement, guard(sub(1, p), requirement, value));
}

export function poissonForm(k: bigint, mean: Expression): Expression {
  checkExpansion(k);
  let sum = number(1);
  for (let i = k; i > 0n; i--) sum = add(1, mul(div(mean, i), sum));
  return guard(mean, 'the mean must be at least 0', k < 0n ? number(0) : mul(exp(neg(mean)), sum));
}

export function binomialForm(k: bigint, n: bigint, p: Expression): Expression {
  if (n < 0n) throw new InputError('n must be at least 0');
  if (k >= n) return asProbability(p, number(1));
  checkExpansion(k);
  let sum = number(0);
  for (let i = 0n, ways = 1n; i <= k; ways = (ways * (n - i)) / ++i) {
    sum = add(sum, mul(mul(ways, pow(p, i)), pow(sub(1, p), n - i)));
  }
  return asProbability(p, sum);
}

export function bernoulliSumForm(k: bigint, probabilities: readonly Expression[]): Expression {
  checkExpansion(probabilities.length);
  const atMost = chanceOfFewer<Expression>(
    { zero: number(0), one: number(1), add, sub, mul },
    Number(k) + 1,
    probabilities,
  );
  return probabilities.reduce((value, p) => asProbability(p, value), atMost);
}

const coverFactorTerms = 30;

/**
 * r(β) by its series. The terms fall by at least half, so those left out sum to between 0 and twice the first of them:
 * `share` stands for the unknown place in that range, from 0 to 1.
 */
export function coverFactorForm(beta: Expression, c: Expression, share: Expression): Expression {
  const rate = div(1, beta);
  const term = (j: number): Expression => div(1, add(sub(1, rate), mul(j, c)));
  let sum = mul(mul(2, share), term(coverFactorTerms));
  for (let j = coverFactorTerms; j > 0; j--) sum = add(term(j - 1), mul(div(theta, j), sum));
  const value = mul(exp(rate), add(1, mul(mul(rate, exp(-1)), sum)));
  return guard(sub(beta, 1), 'β must be above 1', guard(c, 'c must be at least 0', value));
}
