// The named functions, written out in elementary operations as docs/reference/certificates.md fixes them.
// The prover has its own copy of each, the Poisson-binomial law included: a slip in one cannot fool the other.
import { namedForms } from './primitives/named.js';
import { Rejection, demand } from './rejection.js';
import type { Build, Operand, Term } from './term.js';

const mostTerms = 200;
const seriesTerms = 30;

/** 1 − ln 2 */
const theta = (of: Build): Term => of('-', 1, of('log', 2));

/** `value`, defined only where 0 ≤ p ≤ 1. */
function whereProbability(of: Build, p: Term, value: Operand): Term {
  return of('guard', p, of('guard', of('-', 1, p), value));
}

/** exp(θ·e^(c·(1 − g)) − g) */
function tailBound(of: Build, g: Term, c: Operand = 1): Term {
  const inner = of('exp', of('*', c, of('-', 1, g)));
  return of('exp', of('-', of('*', theta(of), inner), g));
}

/** e^−mean·(1 + mean/1·(1 + mean/2·(⋯ (1 + mean/k)))) */
function poissonCdf(of: Build, k: bigint, mean: Term): Term {
  demand(k <= mostTerms, 'poissonCdf has too many terms');
  if (k < 0n) return of('guard', mean, 0);
  let sum: Operand = 1;
  for (let i = k; i > 0n; i--) sum = of('+', 1, of('*', of('/', mean, i), sum));
  return of('guard', mean, of('*', of('exp', of('neg', mean)), sum));
}

/** Σ C(n, i)·pⁱ·(1 − p)ⁿ⁻ⁱ over i ≤ k. */
function binomialCdf(of: Build, k: bigint, n: bigint, p: Term): Term {
  demand(n >= 0n, 'n is negative');
  if (k >= n) return whereProbability(of, p, 1);
  demand(k <= mostTerms, 'binomialCdf has too many terms');
  let sum: Operand = 0;
  let ways: Operand = 1;
  for (let i = 0n; i <= k; i++) {
    if (i > 0n) ways = of('/', of('*', ways, n - i + 1n), i);
    const mass = of('*', of('*', ways, of('^', p, i)), of('^', of('-', 1, p), n - i));
    sum = of('+', sum, mass);
  }
  return whereProbability(of, p, sum);
}

function bernoulliSumCdf(of: Build, k: bigint, trials: readonly Term[]): Term {
  const most = Math.min(Number(k), trials.length);
  demand(most <= mostTerms, 'bernoulliSumCdf has too many terms');
  // atMost[j] is Pr[S ≤ j] over the trials so far.
  let atMost = new Array<Operand>(Math.max(0, most + 1)).fill(1);
  for (const p of trials) {
    atMost = atMost.map((stay, j) => of('+', of('*', of('-', 1, p), stay), of('*', p, atMost[j - 1] ?? 0)));
  }
  let value = of('guard', 0, atMost.at(-1) ?? 0);
  for (const p of trials) value = whereProbability(of, p, value);
  return value;
}

/**
 * r(β, c) = e^b·(1 + b/e·Σ θʲ/j!/(1 − b + j·c)) with b = 1/β. The terms fall by at least half, so those left out are
 * 2·share times the first of them, for some share from 0 to 1.
 */
function coverFactor(of: Build, share: Term, beta: Term, c: Operand = 1): Term {
  const b = of('/', 1, beta);
  const term = (j: number): Term => of('/', 1, of('+', of('-', 1, b), of('*', j, c)));
  const ratio = theta(of);
  let sum = of('*', of('*', 2, share), term(seriesTerms));
  for (let j = seriesTerms; j > 0; j--) sum = of('+', term(j - 1), of('*', of('/', ratio, j), sum));
  const value = of('*', of('exp', b), of('+', 1, of('*', of('*', b, of('exp', -1)), sum)));
  return of('guard', of('-', beta, 1), of('guard', c, value));
}

/** `fresh` gives a new variable from 0 to 1. Without it, r cannot be written out. */
export function define(of: Build, name: string, args: readonly Term[], fresh?: () => Term): Term {
  const whole = ({ value }: Term): bigint => {
    demand(value?.d === 1n, `${name} needs a whole number`);
    return value.s * value.n;
  };
  const form = namedForms.get(name);
  if (form) return form(of, ...args);
  if (name === 'e') return of('exp', 1);
  if (name === 'tailBound') return tailBound(of, args[0], args[1]);
  if (name === 'poissonCdf') return poissonCdf(of, whole(args[0]), args[1]);
  if (name === 'binomialCdf') return binomialCdf(of, whole(args[0]), whole(args[1]), args[2]);
  if (name === 'bernoulliSumCdf') return bernoulliSumCdf(of, whole(args[0]), args.slice(1));
  if (name === 'r' && fresh) return coverFactor(of, fresh(), args[0], args[1]);
  throw new Rejection(`${name} cannot stand in a proof`);
}
