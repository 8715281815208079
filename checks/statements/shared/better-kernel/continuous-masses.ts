// z in continuous time, under a piecewise linear kernel. It shares no formula with the solver's quadrature.
import type { Enclosure } from '../../../../bounds/arithmetic/enclosure.js';
import { quick } from '../../../../bounds/doubles/enclosure.js';
import { type ExactKernel, load } from '../../../../bounds/kernels/shape.js';
import { workingBits } from '../../../../bounds/kernels/tail-brackets.js';
import { type Flow, type MassAt, one, sum, zero } from '../grouped/flows.js';
import { remembered } from '../remembered.js';

export function massesUnder(kernel: ExactKernel): MassAt {
  const hinges = kernel.hinges.map(({ knot, bend }) => ({ knot: quick(knot), bend: quick(bend) }));
  const shrinks = hinges.map(({ knot }) => knot.neg().exp());
  const wholeLoad = quick(load(kernel, workingBits));
  const logOf = remembered((time: number) => quick(time).log());
  const rateOf = remembered(quick);
  return remembered((time: number) => {
    const t = quick(time);
    // ∫ G(ln(t/t′)) dt′ from τ on is Σ bend·(u − τ − τ·ln(u/τ)), where u = max(τ, t·e^−knot).
    const since = remembered((start: number): Enclosure => {
      if (start >= time) return zero;
      if (start === 0) return t.mul(wholeLoad);
      const [tau, age] = [quick(start), logOf(time).sub(logOf(start))];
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
