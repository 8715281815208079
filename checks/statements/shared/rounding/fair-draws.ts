// The two random steps of Algorithm 1 by themselves. A small bias in either moves a mean cost too little to be seen.
import { floats } from '../../../../bounds/algebras/numbers.js';
import { arrivalOf } from '../../../../solver/rounding/expectations/arrivals.js';
import { applyKernel } from '../../../../solver/rounding/kernels/kernel.js';
import { seededRandom } from '../../../../solver/generate/seeded-random.js';
import { numbersAt, ofSolver, type Steps } from '../../../sampling/property.js';
import { general } from './algorithms.js';
import { arbitrarySchedules, joined, type ScheduleCase } from './cases.js';
import { frequencyFits } from './concentration.js';
import { solverParts, type SolverParts } from './solver-under-test.js';
import type { RoundingProperty } from './rounded.js';
import { draws, seeds } from './real-roundings.js';

type DrawCase = ScheduleCase & { beta: number; seed: number };

/** `claimed` gives the masses whose law the α-points are said to follow. */
function drawSteps(input: DrawCase, bits: number, parts: SolverParts, claimed: 'z' | 'x'): Steps {
  const { x, beta, seed } = input;
  const [math, kernel, random] = [numbersAt(bits), parts.harmonicKernel(beta), seededRandom(seed)];
  const z = applyKernel(floats, kernel, x);
  const law = arrivalOf(math, claimed === 'z' ? applyKernel(math, kernel, x) : x.map((row) => row.map(math.of)));
  // Each vertex is watched at the slot by which its chance of having come is nearest to a half.
  const watched = arrivalOf(floats, z).map((row) => {
    const distances = row.map((chance) => Math.abs(chance - 0.5));
    return distances.indexOf(Math.min(...distances));
  });
  const [draw, come] = [parts.tentativeDraws(z), x.map(() => 0)];
  let [ties, keptInOrder] = [0, 0];
  for (let i = 0; i < draws; i++) {
    const slots = draw(random);
    slots.forEach((slot, v) => (come[v] += Number(slot <= watched[v])));
    // One tied pair a draw, chosen before the ties are broken, so that the trials are independent.
    const second = slots.findIndex((slot, v) => slots.indexOf(slot) < v);
    if (second < 0) continue;
    const order = parts.breakTies(slots, random);
    ties++;
    keptInOrder += Number(order.indexOf(slots.indexOf(slots[second])) < order.indexOf(second));
  }
  return ofSolver({
    [`over ${draws} draws, each vertex has come by slot t with frequency min(1, ${claimed}_{v,≤t})`]: law.map(
      (row, v) => frequencyFits(come[v], draws, row[watched[v]] ?? math.one),
    ),
    'each of two tied vertices goes first half of the time':
      ties === 0 || frequencyFits(keptInOrder, ties, math.of(0.5)),
  });
}

export const fairDraws: RoundingProperty<DrawCase> = {
  name: 'draws',
  cases: joined(joined(arbitrarySchedules('general', 8), general.parameters), seeds),
  slacks: async (input, bits, parts = solverParts) => drawSteps(input, bits, parts, 'z'),
  twin: { change: 'the α-points follow x, not z', slacks: (input, bits) => drawSteps(input, bits, solverParts, 'x') },
};
