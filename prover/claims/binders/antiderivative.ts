// Finds G with G′ = f, or with G(t + 1) − G(t) = f, by trying for each term of f a few functions that could give it.
import { Rational } from '../../../bounds/arithmetic/rational.js';
import {
  type Expression,
  add,
  apply,
  call,
  div,
  log,
  mul,
  neg,
  variable,
} from '../../../bounds/expression/expression.js';
import { asin } from '../../../bounds/primitives/asin.js';
import { atan } from '../../../bounds/primitives/atan.js';
import { erfc } from '../../../bounds/primitives/erfc.js';
import { logGamma, polygamma } from '../../../bounds/primitives/gamma.js';
import { limits } from '../../../bounds/limits.js';
import { unlessTooLarge } from '../../algebra/effort.js';
import { factored, isZero } from '../../algebra/factors.js';
import * as P from '../../algebra/polynomial.js';
import { write, writeTerm } from '../../algebra/write.js';
import type { Context } from '../../goals/context.js';
import { dummy, valueAt } from './binder.js';

const mostRounds = 40;
const t = variable(dummy);

const moving = (powers: P.Powers): P.Powers => powers.filter(([base]) => base.variables.includes(dummy));
const written = (powers: P.Powers): Expression => writeTerm({ coefficient: Rational.one, powers });

/** The factor of these powers of the bound variable in p. */
function coefficientOf(p: P.Polynomial, powers: P.Powers): P.Polynomial {
  const like = [...p.values()].filter((term) => P.keyOfPowers(moving(term.powers)) === P.keyOfPowers(powers));
  return P.collect(
    like.map((term) => ({ ...term, powers: term.powers.filter(([base]) => !base.variables.includes(dummy)) })),
  );
}

function candidates(powers: P.Powers, isSum: boolean, context: Context): Expression[] {
  const term = written(powers);
  const slopeOf = (u: Expression): Expression => write(context.algebra.derivative(context.normal(u), dummy));
  const ofBases = powers.flatMap(([base, e]) => {
    const u = written([[base, Rational.one]]);
    const [argument] = base.args.map(write);
    if (base.kind === 'log')
      return [mul(term, u), mul(term, argument), call(logGamma, div(argument, slopeOf(argument)))];
    if (base.f) return [div(mul(term, u), base.f.derivative(argument)), base.f.derivative(argument)];
    if (base.kind === 'exp') {
      // e^(−c·t²) has the second derivative −2c in its exponent.
      const rate = div(neg(mul(e, slopeOf(slopeOf(argument)))), 2);
      return isSum ? [] : [call(erfc, mul(apply('sqrt', rate), t))];
    }
    const order = -Number(e.numerator) - 1;
    const isPole = isSum && e.isInteger() && order >= 0 && order <= limits.polygammaOrder;
    return [mul(term, u), isPole ? call(polygamma(order), div(u, slopeOf(u))) : log(u)];
  });
  return [div(term, t), term, mul(term, t), ...ofBases, ...(isSum ? [] : [call(atan, t), call(asin, t)])];
}

/** The context has a range for the bound variable, on which f is defined. */
export function antiderivative(f: Expression, isSum: boolean, context: Context): Expression | undefined {
  const { algebra } = context;
  const change = (g: Expression): P.Polynomial | undefined => {
    const next = valueAt(g, add(t, 1));
    if (context.survey(g, isSum ? undefined : dummy).obligation || (isSum && context.survey(next).obligation))
      return undefined;
    return isSum ? P.minus(context.normal(next), context.normal(g)) : algebra.derivative(context.normal(g), dummy);
  };
  const over = (a: P.Polynomial, b: P.Polynomial): P.Polynomial => P.times(a, algebra.power(b, Rational.one.neg()));
  let [rest, whole] = [context.normal(f), P.constant(Rational.zero)];
  for (let round = 0; !isZero(rest); round++) {
    if (round > mostRounds) return undefined;
    // The highest power of the variable goes first, since it leaves only lower ones.
    const degree = (powers: P.Powers): number => powers.find(([base]) => base.name === dummy)?.[1].toDouble() ?? 0;
    const [powers] = [...rest.values()].map((term) => moving(term.powers)).sort((a, b) => degree(b) - degree(a));
    const options = candidates(powers, isSum, context).flatMap((g) => {
      const d = unlessTooLarge(() => change(g));
      if (!d || isZero(d)) return [];
      const ratio = factored(P.times(d, P.monomial(powers.map(([base, e]) => [base, e.neg()]))));
      const share = P.collect(P.timesTerm(ratio.rest, ratio.content));
      const isExact = !P.variablesIn(share).includes(dummy);
      return [{ g, d, isExact, share: isExact ? share : coefficientOf(d, powers) }];
    });
    const best = options.find(({ isExact }) => isExact) ?? options.find(({ share }) => !isZero(share));
    if (!best) return undefined;
    const weight = over(coefficientOf(rest, powers), best.share);
    rest = P.minus(rest, P.times(weight, best.isExact ? P.times(best.share, P.monomial(powers)) : best.d));
    whole = P.plus(whole, P.times(weight, context.normal(best.g)));
  }
  const found = write(whole);
  const check = change(found);
  return check && isZero(P.minus(check, context.normal(f))) ? found : undefined;
}
