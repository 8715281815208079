// z_{≤t} of the paper's two kernels in closed form, for whole t. They share no code with the solver's kernels.
import type { Enclosure } from '../../../../bounds/arithmetic/enclosure.js';
import type { Rational } from '../../../../bounds/arithmetic/rational.js';
import { quick } from '../../../../bounds/doubles/enclosure.js';
import { remembered } from '../remembered.js';
import { clamped } from './cover-time.js';
import { type Flow, type MassAt, one, sum, zero } from './flows.js';

const summed = 256;
const firstHarmonics = [zero];
for (let n = 1; n <= summed; n++) firstHarmonics.push(firstHarmonics[n - 1].add(one.div(n)));

/** H_n less Euler's constant. The series of Euler and Maclaurin errs by less than its next term, 1/(120·n⁴). */
function nearlyLog(n: number): Enclosure {
  const inverse = one.div(n);
  const square = inverse.mul(inverse);
  const remainder = zero.hull(square.mul(square).div(120));
  return quick(n).log().add(inverse.div(2)).sub(square.div(12)).add(remainder);
}

const euler = firstHarmonics[summed].sub(nearlyLog(summed));

/** 1 + 1/2 + … + 1/n. */
export const harmonicNumber = (n: number): Enclosure => firstHarmonics[n] ?? nearlyLog(n).add(euler);

/** `since(t)(a)` is z_{≤t} of mass 1 in every slot after a, for a < t. */
function massesOf(since: (t: number) => (start: number) => Enclosure): MassAt {
  const rateOf = remembered(quick);
  return remembered((t: number) => {
    const from = remembered(since(t));
    return remembered((flow: Flow) =>
      sum(
        flow
          .filter((run) => run.from < t)
          .map((run) => (run.to < t ? from(run.from).sub(from(run.to)) : from(run.from)).mul(rateOf(run.rate))),
      ),
    );
  });
}

/** β·Σ (s − a)/s over a < s ≤ t. */
export function harmonicMasses(beta: Rational): MassAt {
  const [harmonic, scale] = [remembered(harmonicNumber), quick(beta)];
  return massesOf(
    (t) => (a) =>
      harmonic(a)
        .sub(harmonic(t))
        .mul(a)
        .add(t - a)
        .mul(scale),
  );
}

/** 2·Σ (1 − s(s + 1)/((t + 1)(t + 2))) over a < s ≤ t. */
export function cubicMasses(): MassAt {
  return massesOf((t) => (a) => {
    const early = quick(a)
      .mul(a + 1)
      .mul(a + 2)
      .div(t + 1)
      .div(t + 2);
    return early
      .add(2 * t - 3 * a)
      .mul(2)
      .div(3);
  });
}

/**
 * With ties broken at random, a vertex takes its turn at a uniform time within its tentative slot. So between whole
 * times, the chance that it has come runs in a straight line.
 */
export function withRandomTies(massAt: MassAt): MassAt {
  const bySlot = clamped(massAt);
  return (time) => {
    const slot = Math.floor(time);
    if (slot === time) return bySlot(slot);
    const [before, after, part] = [bySlot(slot), bySlot(slot + 1), quick(time - slot)];
    return (flow) => before(flow).mul(one.sub(part)).add(after(flow).mul(part));
  };
}
