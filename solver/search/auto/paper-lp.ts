import { InputError, UndecidedError } from '../../../bounds/errors.js';
import { floats } from '../../../bounds/algebras/numbers.js';
import { orderCost } from '../../instance/cost.js';
import { arrivalOf } from '../../rounding/expectations/arrivals.js';
import type { Instance } from '../../instance/instance.js';
import { chooseKernel } from '../../rounding/kernels/choose.js';
import { applyKernel } from '../../rounding/kernels/kernel.js';
import { solveRelaxation } from '../../lp/relaxation.js';
import { seededRandom } from '../../generate/seeded-random.js';
import { chooseTentative, chooseTieBreaks } from '../../rounding/slots/derandomise.js';
import { breakTies, drawTentative } from '../../rounding/slots/draw.js';
import type { Job, Report } from './job.js';

/** The bound of the paper's LP and its rounding, or a notice that the solver did not finish. */
export async function roundPaperLp(instance: Instance, { p, seed, timeLimit }: Job): Promise<Omit<Report, 'work'>> {
  let relaxation;
  try {
    relaxation = await solveRelaxation(instance, { p, timeLimit });
  } catch (error) {
    if (!(error instanceof UndecidedError || error instanceof InputError)) throw error;
    return { notice: `the paper's LP was left out of the bound: ${error.message}` };
  }
  const { x, bound } = relaxation;
  const kernel = chooseKernel(instance, p);
  const z = applyKernel(floats, kernel, x);
  const random = seededRandom(seed);
  // Conditional expectations are cheap for p = 1 only.
  const order =
    p === 1
      ? chooseTieBreaks(instance, chooseTentative(instance, arrivalOf(floats, z), p), p)
      : breakTies(drawTentative(z, random), random);
  const analysis = p === 1 ? kernel.analyse?.(instance, p) : undefined;
  // The theorem speaks of an exact LP optimum, so its promise is checked against the certified bound.
  const kept = analysis && bound.mul(String(analysis.ratio)).compare(String(orderCost(instance, order))) >= 0;
  return {
    order: Int32Array.from(order),
    bound: { numerator: bound.numerator, denominator: bound.denominator, source: 'lp' },
    ...(kept && { guarantee: { ratio: analysis.ratio, theorem: analysis.theorem } }),
  };
}
