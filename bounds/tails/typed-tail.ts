// A tail given as an expression in g. Its moments come from quadrature.
import { growthFrom, integrate } from '../analysis/quadrature.js';
import { Enclosure } from '../arithmetic/enclosure.js';
import { Rational } from '../arithmetic/rational.js';
import { OutOfReachError } from '../errors.js';
import { type Expression, constant, exp, mul, number, sub, variable } from '../expression/expression.js';
import { enclose } from '../expression/tape.js';
import type { Tail } from './tail.js';

const farOut = 2n ** 40n;

/** A rate at which the expression certainly falls far out, to six places and at most 1. */
function decayOf(expression: Expression): Rational {
  const rate = growthFrom(expression, 'g', Enclosure.of(farOut, 96))?.rate;
  const millionths = rate?.isNegative() ? Math.floor(rate.neg().min(1).mul(1_000_000).toDoubles()[0]) : 0;
  if (millionths > 0) return Rational.fraction(BigInt(millionths), 1_000_000n);
  throw new OutOfReachError(
    'the infinite tail of the integral cannot be bounded: P was not shown to fall exponentially',
  );
}

export function typedTail(expression: Expression): Tail {
  const offset = sub(variable('g'), 1);
  return {
    at: (gamma) => enclose(expression, gamma.bits, new Map([['g', gamma]])),
    moment(order, rate) {
      const weighted = mul(
        expression,
        exp(
          mul(
            constant('1/β', (bits) => Enclosure.of(rate, bits)),
            offset,
          ),
        ),
      );
      return integrate(order === 0 ? weighted : mul(offset, weighted), 'g', number(1), 'inf', rate.bits);
    },
    decay: decayOf(expression),
  };
}
