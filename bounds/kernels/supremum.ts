// Encloses the supremum of the worst-case program over all 0 ≤ s ≤ 1 and d ≥ 0, by branch and bound.
import { Enclosure } from '../arithmetic/enclosure.js';
import { lowerEnd } from '../arithmetic/measures.js';
import { OutOfReachError } from '../errors.js';
import type { Tail } from '../tails/tail.js';
import { type Box, boxOf, centreOf, looseness, workPerBox } from './box.js';
import { type Cell, firstCells } from './cells.js';
import { Incumbent, type WorstCase } from './incumbent.js';
import { bracketTail, workingBits } from './tail-brackets.js';
import { type ExactKernel, load } from './shape.js';

export interface Supremum {
  readonly ratio: Enclosure;
  /** The case that gives the lower end. */
  readonly worstCase: WorstCase;
  /** How many boxes cover the domain. */
  readonly boxes: number;
}

export interface SupremumOptions {
  /** The relative width to reach. */
  readonly width: number;
  /** The search gives up past this much work, as `workPerBox` counts it. */
  readonly budget?: number;
  /** Called now and then with doubles below and above the supremum. */
  readonly onProgress?: (lo: number, hi: number) => void;
}

const defaultBudget = 2e6;
/** A box that is looser than this gains nothing from a bracket that is finer than that. */
const coarse = { looseness: 2e-3, tolerance: 2e-4 };

/**
 * Keeps the list in order of bound, the largest last. `subdivide` would look at every box at each step, which costs
 * about a tenth more time on hard kernels.
 */
function insert(boxes: Box[], box: Box): void {
  let [low, high] = [0, boxes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (boxes[middle].bound < box.bound) low = middle + 1;
    else high = middle;
  }
  boxes.splice(low, 0, box);
}

/** The tail must be convex and non-increasing, between 0 and 1. The result is wider than asked if the budget ends. */
export function supremum(kernel: ExactKernel, tail: Tail, options: SupremumOptions): Supremum {
  const { width, budget = defaultBudget, onProgress } = options;
  const incumbent = new Incumbent(kernel, tail, width);
  const rough = width < 4 * coarse.tolerance ? bracketTail(tail, kernel.lastSlope, coarse.tolerance) : undefined;
  const factor = load(kernel, workingBits);

  // The boxes cover the whole domain at every turn, so the last one's bound is always the upper end.
  const boxes: Box[] = [];
  let work = 0;
  const add = (early: Cell, late: Cell, known = Infinity, isLoose = true): void => {
    const { above } = (isLoose && rough) || incumbent.brackets;
    const box = boxOf(above, factor, early, late);
    insert(boxes, { ...box, bound: Math.min(box.bound, known) });
    work += workPerBox(kernel, above);
  };
  const cells = firstCells(kernel);
  for (const early of cells.early) for (const late of cells.late) add(early, late);
  const highest = (): number => boxes[boxes.length - 1].bound;

  while (highest() > incumbent.least * (1 + width) && work < budget) {
    if (boxes.length % 32 === 0) onProgress?.(incumbent.least, highest());
    const box = boxes.pop() as Box;
    incumbent.consider(...centreOf(kernel, box));
    const blame = looseness(box);
    const isLoose = Math.max(blame.early, blame.late) > coarse.looseness;
    if (blame.early >= blame.late) for (const half of box.early.halves) add(half, box.late, box.bound, isLoose);
    else for (const half of box.late.halves) add(box.early, half, box.bound, isLoose);
  }

  if (highest() === Infinity) throw new OutOfReachError('the budget ran out before the ratio had any upper bound');
  // Only an unsound box can do this, and the hull below would hide it.
  if (highest() < incumbent.least) throw new Error("the boxes' upper bound is below the ratio of an exact case");
  const { worst } = incumbent;
  const ratio = lowerEnd(worst.ratio).hull(Enclosure.ofDouble(highest(), workingBits));
  return { ratio, worstCase: worst, boxes: boxes.length };
}
