import { cubicKernel } from '../../../../solver/rounding/kernels/cubic.js';
import { harmonicKernel } from '../../../../solver/rounding/kernels/harmonic.js';
import { solveRelaxation } from '../../../../solver/lp/relaxation.js';
import { breakTies, tentativeDraws } from '../../../../solver/rounding/slots/draw.js';

/** The claims hold for any optimum, so the quickest method serves. */
const solveTiny: typeof solveRelaxation = (instance, options) =>
  solveRelaxation(instance, { ...options, method: 'bare-simplex' });

/** The parts of the solver that the properties exercise. The tests swap in broken ones, which must be caught. */
export const solverParts = { solveRelaxation: solveTiny, harmonicKernel, cubicKernel, tentativeDraws, breakTies };

export type SolverParts = typeof solverParts;
