// z in continuous time, under a piecewise linear kernel. It shares no formula with the solver's quadrature.
import { Enclosure } from '../../../../bounds/arithmetic/enclosure.js';
import type { Rational } from '../../../../bounds/arithmetic/rational.js';
import { quick } from '../../../../bounds/doubles/enclosure.js';
import { type ExactKernel, load } from '../../../../bounds/kernels/shape.js';
import { numbersAt, precisions } from '../../../sampling/property.js';
import { type Flow, type MassAt, one, sum, zero } from '../grouped/flows.js';
import { remembered } from '../remembered.js';

/** A short burst's mass is the difference of two numbers as large as the time, so a very late one needs more than doubles. */
export function massesUnder(kernel: ExactKernel, bits: number = precisions[0]): MassAt {
  const math = numbersAt(bits);
  const held = (value: Enclosure | Rational): Enclosure =>
    bits > precisions[0] ? Enclosure.of(value, bits) : quick(value);
  const hinges = kernel.hinges.map(({ knot, bend }) => ({ knot: held(knot), bend: held(bend) }));
  const shrinks = hinges.map(({ knot }) => knot.neg().exp());
  const wholeLoad = held(load(kernel, bits));
  const logOf = remembered((time: number) => math.of(time).log());
  const rateOf = remembered(held);
  return remembered((time: number) => {
    const t = math.of(time);
    // ∫ G(ln(t/t′)) dt′ from τ on is Σ bend·(u − τ − τ·ln(u/τ)), where u = max(τ, t·e^−knot).
    const since = remembered((start: number): Enclosure => {
      if (start >= time) return zero;
      if (start === 0) return t.mul(wholeLoad);
      const [tau, age] = [math.of(start), logOf(time).sub(logOf(start))];
      const part = (i: number): Enclosure => {
        const log = age.sub(hinges[i].knot);
        return log.isNegative() ? zero : t.mul(shrinks[i]).max(tau).sub(log.max(zero).add(one).mul(tau));
      };
      return sum(hinges.map(({ bend }, i) => bend.mul(part(i))));
    });
    return remembered((flow: Flow) =>
      sum(flow.map(({ from, to, rate }) => since(from).sub(since(to)).mul(rateOf(rate)))),
    );
  });
}
