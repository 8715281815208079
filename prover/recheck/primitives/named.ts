// The functions of analysis, written out in primitives.
import { demand } from '../rejection.js';
import type { Build, Term } from '../term.js';
import { spend } from '../work.js';
import { factorial } from './gamma.js';

type Form = (of: Build, ...args: Term[]) => Term;

const mostFactors = 2000;

/** The value, if it is a whole number from 0 to `most`. */
function count({ value }: Term, most: number): number | undefined {
  return value?.d === 1n && value.gte(0) && value.lte(most) ? Number(value.n) : undefined;
}

function factorialOf(of: Build, x: Term): Term {
  const n = count(x, mostFactors);
  spend(n ?? 0);
  return n === undefined ? of('exp', of('logGamma', of('+', x, 1))) : of('+', factorial(n), 0);
}

/** With a whole k it is n(n − 1)⋯(n − k + 1)/k!, or 0 if k < 0. */
function binomial(of: Build, n: Term, k: Term): Term {
  const isBeyond = n.value?.d === 1n && n.value.gte(0) && k.value?.gt(n.value);
  if (k.value?.d === 1n && (k.value.lt(0) || isBeyond)) return of('*', 0, n);
  const factors = count(k, n.value ? mostFactors : 200);
  if (factors === undefined)
    return of('/', factorialOf(of, n), of('*', factorialOf(of, k), factorialOf(of, of('-', n, k))));
  let product = of('^', n, 0);
  for (let i = 0; i < factors; i++) product = of('/', of('*', product, of('-', n, i)), i + 1);
  return product;
}

function polygamma(of: Build, order: Term, x: Term): Term {
  const m = count(order, 100);
  demand(m !== undefined, 'the order of polygamma must be a whole number from 0 to 100');
  return of(`polygamma ${m}`, x);
}

export const namedForms: ReadonlyMap<string, Form> = new Map(
  Object.entries<Form>({
    tan: (of, x) => of('/', of('sin', x), of('cos', x)),
    cot: (of, x) => of('/', of('cos', x), of('sin', x)),
    sec: (of, x) => of('/', 1, of('cos', x)),
    csc: (of, x) => of('/', 1, of('sin', x)),
    acos: (of, x) => of('-', of('/', of('pi'), 2), of('asin', x)),
    sinh: (of, x) => of('/', of('-', of('exp', x), of('exp', of('neg', x))), 2),
    cosh: (of, x) => of('/', of('+', of('exp', x), of('exp', of('neg', x))), 2),
    tanh: (of, x) => of('-', 1, of('/', 2, of('+', of('exp', of('*', 2, x)), 1))),
    asinh: (of, x) => of('log', of('+', x, of('sqrt', of('+', of('^', x, 2), 1)))),
    acosh: (of, x) => of('guard', of('-', x, 1), of('log', of('+', x, of('sqrt', of('-', of('^', x, 2), 1))))),
    atanh: (of, x) => of('*', of('/', 1, 2), of('-', of('log', of('+', 1, x)), of('log', of('-', 1, x)))),
    log: (of, x, base) => (base ? of('/', of('log', x), of('log', base)) : of('log', x)),
    log2: (of, x) => of('/', of('log', x), of('log', 2)),
    log10: (of, x) => of('/', of('log', x), of('log', 10)),
    erf: (of, x) => of('-', 1, of('erfc', x)),
    ceil: (of, x) => of('neg', of('floor', of('neg', x))),
    factorial: factorialOf,
    Gamma: (of, x) => (x.value ? factorialOf(of, of('-', x, 1)) : of('exp', of('logGamma', x))),
    binomial,
    polygamma,
    eulerGamma: (of) => of('neg', of('polygamma 0', 1)),
  }),
);
