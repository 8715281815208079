// Cuts the cases of a kernel's program into boxes on each of which the ratio is under a bound, and writes that as steps.
import type { Rational } from '../../../bounds/arithmetic/rational.js';
import { OutOfReachError } from '../../../bounds/errors.js';
import { boxOf, centreOf, looseness, workPerBox } from '../../../bounds/kernels/box.js';
import { type Cell, firstCells } from '../../../bounds/kernels/cells.js';
import { type TailBracket, workingBits } from '../../../bounds/kernels/tail-brackets.js';
import { type ExactKernel, load } from '../../../bounds/kernels/shape.js';
import { floatHinges, floatRatios } from '../../../bounds/kernels/search/float-ratio.js';
import type { Step } from '../../../prover/certificate.js';

/** Counted as in `supremum`, and four times its default, since these boxes all use the finest bracket. */
const budget = 8e6;
const deepest = 400;

/** Joins the proofs for neighbouring cells by cuts. Undefined as soon as one is. */
function joined(variable: string, cells: readonly Cell[], proofOf: (cell: Cell) => Step | undefined): Step | undefined {
  if (cells.length === 1) return proofOf(cells[0]);
  const half = cells.length >> 1;
  const below = joined(variable, cells.slice(0, half), proofOf);
  const above = below && joined(variable, cells.slice(half), proofOf);
  return below && above && { rule: 'split', variable, at: String(cells[half].from), below, above };
}

/**
 * Undefined if some case seems, in doubles, to be over the bound with this bracket. The target is fixed, so no box is
 * compared with another as in `subdivide`, and the recursion writes the proof's tree.
 */
export function proveByBoxes(kernel: ExactKernel, above: TailBracket, bound: Rational): Step | undefined {
  const factor = load(kernel, workingBits);
  // The checker rounds too, though by far less than this.
  const target = bound.toDouble() * (1 - 1e-12);
  const ratioAt = floatRatios(above)(floatHinges(kernel.hinges));
  let work = 0;
  const proofOf = (early: Cell, late: Cell, depth = 0): Step | undefined => {
    work += workPerBox(kernel, above);
    if (work > budget || depth > deepest) throw new OutOfReachError('it would take too many boxes');
    const box = boxOf(above, factor, early, late);
    if (box.bound <= target) return { rule: box.isByDelay ? 'delay' : 'pairs' };
    const seen = ratioAt(...centreOf(kernel, box));
    if (seen > target && seen < Infinity) return undefined;
    const blame = looseness(box);
    return blame.early >= blame.late
      ? joined('a', early.halves, (half) => proofOf(half, late, depth + 1))
      : joined('b', late.halves, (half) => proofOf(early, half, depth + 1));
  };
  const cells = firstCells(kernel);
  return joined('a', cells.early, (early) => joined('b', cells.late, (late) => proofOf(early, late)));
}
