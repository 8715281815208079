// What Theorem 17 asks of a user's tail, and whether that tail bounds anything.
import { whereDefined } from '../../bounds/algebras/algebra.js';
import { certainDigits } from '../../bounds/arithmetic/digits.js';
import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { InputError, UndecidedError } from '../../bounds/errors.js';
import { type Expression, number, substitute } from '../../bounds/expression/expression.js';
import { print } from '../../bounds/expression/print.js';
import { enclose } from '../../bounds/expression/tape.js';
import { exponentialFrom } from '../../bounds/tails/envelope.js';
import { poissonTail } from '../../bounds/tails/poisson-tail.js';
import type { Tail } from '../../bounds/tails/tail.js';
import { Calculus } from '../../prover/search/calculus.js';
import { type ProofResult, prove } from '../../prover/prove.js';
import { type Validity, namedTails } from './named-tails.js';

export interface Hypothesis {
  readonly name: string;
  readonly verdict: 'proved' | 'undecided';
}

const ray = ['g=1..inf'];
const options = { budget: 3000, replay: true };

function slopeOf(text: string): string {
  return new Calculus(ray).derivative(text, 'g');
}

const requirements: Record<string, (tail: string) => ProofResult> = {
  'not negative': (tail) => prove(`${tail} >= 0`, ray, options),
  'at most 1 at γ = 1': (tail) => prove(`${tail} <= 1`, ['g=1'], options),
  'non-increasing': (tail) => prove(`${slopeOf(tail)} <= 0`, ray, options),
  convex: (tail) => prove(`${slopeOf(slopeOf(tail))} >= 0`, ray, options),
};

/** Each hypothesis passes from the parts of a maximum to the maximum, whose kinks have no derivative. */
function branches(tail: Expression): Expression[] {
  return tail.op === 'max' ? tail.args.flatMap(branches) : [tail];
}

function attempt(requirement: (tail: string) => ProofResult, tail: string): ProofResult | undefined {
  try {
    return requirement(tail);
  } catch (error) {
    if (error instanceof UndecidedError) return undefined;
    throw error;
  }
}

/** Throws InputError where a hypothesis certainly fails. */
export function checkHypotheses(text: string, tail: Expression): Hypothesis[] {
  return Object.entries(requirements).map(([name, requirement]) => {
    const whole = attempt(requirement, text);
    if (whole?.verdict === 'refuted')
      throw new InputError(`Theorem 17 needs a tail that is ${name}, and this one fails at γ = ${whole.witness.g}`);
    const byParts = (): boolean =>
      tail.op === 'max' &&
      branches(tail).every((part) => attempt(requirement, print(part, Infinity))?.verdict === 'proved');
    return { name, verdict: whole?.verdict === 'proved' || byParts() ? 'proved' : 'undecided' };
  });
}

const gammas = [
  '1',
  '1.01',
  '1.02',
  '1.05',
  '1.08',
  '1.1',
  '1.12',
  '1.14',
  '1.16',
  '1.18',
  '1.2',
  '1.22',
  '1.25',
  '1.3',
  '1.5',
  '2',
  '3',
  '5',
  '10',
  '100',
  '1e4',
  '1e8',
];
const counts = [1, 2, 3, 4, 6, 10, 20, 50, 1000, 1_000_000];

/** Bernoulli sums come as near as one likes to a Poisson tail, so a tail that is under one is not valid. */
function violation(tail: Expression): string | undefined {
  for (const k of counts) {
    for (const gamma of gammas) {
      const bound = whereDefined(() => enclose(substitute(tail, new Map([['g', number(gamma)]])), 96));
      const actual = poissonTail(k, Enclosure.of(gamma, 96));
      if (bound?.isBelow(actual))
        return `at k = ${k} and γ = ${gamma}, Pr[S < k] can approach ${certainDigits(actual, 7)}, above its ${certainDigits(bound, 7)}`;
    }
  }
  return undefined;
}

export function validityOf(text: string, tail: Expression): Validity {
  const reason = violation(tail);
  if (reason) return { valid: 'no', reason };
  // Far out the envelope is e^−γ itself, which is a lower bar than any P_c.
  const end = exponentialFrom().toText().hi;
  const staysAbove = (bar: string, range: string): boolean =>
    prove(`${text} >= ${bar}`, [range], options).verdict === 'proved';
  return staysAbove(namedTails.sharp.expression(), `g=1..${end}`) && staysAbove('exp(-g)', `g=${end}..inf`)
    ? {
        valid: 'yes',
        reason: `it is at least the tail of theorem-5-sharp up to γ = ${end}, and the envelope from there on`,
      }
    : { valid: 'unknown', reason: 'no counterexample was found, and it was not shown to stay above a valid tail' };
}

/** A proved lower bound on P(γ)·e^γ, near its limit, if that product is also proved never to rise. */
export function leastScale(text: string, tail: Tail): string | undefined {
  const farOut = Enclosure.of(10 ** 6, 96);
  const limit = whereDefined(() => tail.at(farOut).mul(farOut.exp()).mul('0.999999999'));
  if (!limit?.isBelow(1e9)) return undefined;
  const least = limit.isAbove('1e-9') ? limit.toText(12).lo : '0';
  const steps = [(scaled: string) => `${slopeOf(scaled)} <= 0`, (scaled: string) => `${scaled} >= ${least}`];
  const holds = steps.every(
    (claim) => attempt((scaled) => prove(claim(scaled), ray, options), `(${text})*exp(g)`)?.verdict === 'proved',
  );
  return holds ? least : undefined;
}
