// The functions of analysis, each a primitive or written out in primitives. The docs on certificates fix these forms.
import { Rational } from '../../arithmetic/rational.js';
import { productOfRange } from '../../distributions/factorial.js';
import { InputError } from '../../errors.js';
import { limits } from '../../limits.js';
import { asin } from '../../primitives/asin.js';
import { atan } from '../../primitives/atan.js';
import { erfc } from '../../primitives/erfc.js';
import { floor } from '../../primitives/floor.js';
import { logGamma, polygamma } from '../../primitives/gamma.js';
import { cos, sin } from '../../primitives/sine.js';
import {
  type Expression,
  add,
  apply,
  call,
  div,
  exp,
  guard,
  log,
  mul,
  neg,
  number,
  pi,
  pow,
  sub,
  valueOf,
} from '../expression.js';

type Form = (...args: Expression[]) => Expression;

/** The value, if it is a whole number from 0 to `most`. */
function count(x: Expression, most: number): number | undefined {
  const value = valueOf(x);
  return value?.isInteger() && value.sign >= 0 && value.compare(most) <= 0 ? Number(value.numerator) : undefined;
}

function factorial(x: Expression): Expression {
  const n = count(x, limits.exactFactorial);
  return n === undefined ? exp(call(logGamma, add(x, 1))) : number(productOfRange(1, n));
}

/** With a whole k it is a polynomial in n, which may then be any number. */
function binomial(n: Expression, k: Expression): Expression {
  const lower = valueOf(k);
  const upper = valueOf(n);
  const isBeyond = upper?.isInteger() && upper.sign >= 0 && lower?.compare(upper) === 1;
  if (lower?.isInteger() && (lower.sign < 0 || isBeyond)) return mul(0, n);
  const factors = count(k, valueOf(n) ? limits.exactFactorial : limits.expandedCount);
  if (factors === undefined) return div(factorial(n), mul(factorial(k), factorial(sub(n, k))));
  let product = pow(n, 0);
  for (let i = 0; i < factors; i++) product = div(mul(product, sub(n, i)), i + 1);
  return product;
}

function polygammaOf(order: Expression, x: Expression): Expression {
  const m = count(order, limits.polygammaOrder);
  if (m === undefined) throw new InputError(`the order must be a whole number from 0 to ${limits.polygammaOrder}`);
  return call(polygamma(m), x);
}

const root = (x: Expression): Expression => apply('sqrt', x);

export const namedForms: ReadonlyMap<string, Form> = new Map(
  Object.entries<Form>({
    ...Object.fromEntries(
      [sin, cos, atan, asin, erfc, floor, logGamma].map((f) => [f.name, (x: Expression) => call(f, x)]),
    ),
    tan: (x) => div(call(sin, x), call(cos, x)),
    cot: (x) => div(call(cos, x), call(sin, x)),
    sec: (x) => div(1, call(cos, x)),
    csc: (x) => div(1, call(sin, x)),
    acos: (x) => sub(div(pi, 2), call(asin, x)),
    sinh: (x) => div(sub(exp(x), exp(neg(x))), 2),
    cosh: (x) => div(add(exp(x), exp(neg(x))), 2),
    tanh: (x) => sub(1, div(2, add(exp(mul(2, x)), 1))),
    asinh: (x) => log(add(x, root(add(pow(x, 2), 1)))),
    acosh: (x) => guard(sub(x, 1), 'the argument of acosh must be at least 1', log(add(x, root(sub(pow(x, 2), 1))))),
    atanh: (x) => mul(Rational.of('1/2'), sub(log(add(1, x)), log(sub(1, x)))),
    log: (x, base) => (base ? div(log(x), log(base)) : log(x)),
    log2: (x) => div(log(x), log(2)),
    log10: (x) => div(log(x), log(10)),
    erf: (x) => sub(1, call(erfc, x)),
    ceil: (x) => neg(call(floor, neg(x))),
    factorial,
    Gamma: (x) => (valueOf(x) ? factorial(sub(x, 1)) : exp(call(logGamma, x))),
    binomial,
    polygamma: polygammaOf,
    eulerGamma: () => neg(call(polygamma(0), number(1))),
  }),
);
