// Where the written-out form of a function cancels or is undefined, its value at a constant is computed another way.
import { whereDefined } from '../../algebras/algebra.js';
import { Enclosure } from '../../arithmetic/enclosure.js';
import { plusOrMinus, roughMagnitude, roughly } from '../../arithmetic/measures.js';
import { type Expression, apply, constant, div, mul, number, pi, sub, valueOf, variable } from '../expression.js';
import { namedForms } from './named.js';
import { print } from '../print.js';
import { enclose } from '../tape.js';

type Form = (...args: Expression[]) => Expression;

const form = (name: string): Form => namedForms.get(name) as Form;

/** An odd function with this slope at 0. For |x| ≤ 1/4, each of those below is slope·x·(1 ± x²). */
function odd(name: string, slope: Expression = number(1)): Form {
  const body = form(name)(variable('x'));
  const at = (x: Enclosure): Enclosure => {
    if (x.isNegative()) return at(x.neg()).neg();
    const size = roughMagnitude(x);
    if (size < -x.bits / 2 - 3) return x.mul(enclose(slope, x.bits)).mul(plusOrMinus(x.pow(2)).add(1));
    const bits = x.bits + 8 + Math.ceil(Math.max(0, -size));
    return enclose(body, bits, new Map([['x', Enclosure.of(x, bits)]]));
  };
  return (x) => constant(`${name}(${print(x)})`, (bits) => at(enclose(x, bits)));
}

const isNegative = (x: Expression): boolean =>
  !valueOf(x)?.isInteger() && whereDefined(() => enclose(x, 256).isNegative()) === true;

/** Γ(x)·Γ(1 − x) = π/sin(πx) */
function gamma(x: Expression): Expression {
  return isNegative(x) ? div(pi, mul(form('sin')(mul(pi, x)), form('Gamma')(sub(1, x)))) : form('Gamma')(x);
}

/** It is exact where the argument is a whole power of the base, so that its floor can be told. */
function logarithm(x: Expression, base: Expression): Expression {
  const [power, root, quotient] = [valueOf(x), valueOf(base), form('log')(x, base)];
  if (power?.sign !== 1 || root?.sign !== 1 || root.equals(1)) return quotient;
  const guess = Math.round(roughly(enclose(quotient, 64 + root.size)));
  return Math.abs(guess) * (root.size - 2) <= 2 * power.size && root.pow(guess).equals(power)
    ? number(guess)
    : quotient;
}

const accurateForms: Record<string, Form> = {
  sinh: (x) => odd('sinh')(x),
  tanh: (x) => odd('tanh')(x),
  asinh: (x) => odd('asinh')(x),
  atanh: (x) => odd('atanh')(x),
  erf: (x) => odd('erf', div(2, apply('sqrt', pi)))(x),
  acos: (x) => (valueOf(x)?.equals(1) ? number(0) : form('acos')(x)),
  Gamma: gamma,
  factorial: (x) => gamma(sub(x, -1)),
  log: (x, base) => (base ? logarithm(x, base) : form('log')(x)),
  log2: (x) => logarithm(x, number(2)),
  log10: (x) => logarithm(x, number(10)),
};

/** The form of a function for constant arguments, if it has one of its own. */
export function accurateForm(name: string): Form | undefined {
  return Object.hasOwn(accurateForms, name) ? accurateForms[name] : undefined;
}
