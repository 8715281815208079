import { checkDigits } from '../../../bounds/arithmetic/precision.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { requireWhole } from '../../../bounds/errors.js';
import { bracketTail } from '../../../bounds/kernels/tail-brackets.js';
import { floatRatios } from '../../../bounds/kernels/search/float-ratio.js';
import { limits } from '../../../bounds/limits.js';
import {
  type Candidate,
  type FloatShape,
  type FloatRatios,
  improve,
  peaksOf,
  ratioOfShape,
  withOneMoreKnot,
} from '../../../bounds/kernels/search/optimise.js';
import { type KernelRatio, type KernelRatioOptions, convexTail, encloseKernel, kernelDigits } from './ratio.js';

/** How many linear pieces `searchKernel` may use, beside the settings of the ratio. */
export interface KernelSearchOptions extends KernelRatioOptions {
  /** 5 by default. */
  readonly pieces?: number;
  /** Called as each piece is added, with an estimate of the ratio so far. */
  readonly onPiece?: (pieces: number, estimate: number) => void;
}

/** The kernel that `searchKernel` found, with its certified ratio. */
export interface KernelSearch extends KernelRatio {
  readonly kernel: FloatShape;
}

const softnesses = [1e-2, 3e-3, 1e-3, 1e-3, 3e-4, 3e-4, 1e-4, 1e-4];

/** The fewest decimal places that cost under 10⁻⁴ of the ratio. */
function shortened(ratioOf: FloatRatios, { shape, ratio }: Candidate): FloatShape {
  for (let places = 2; ; places++) {
    const [knots, slopes] = [shape.knots, shape.slopes].map((list) => list.map((x) => Number(x.toFixed(places))));
    if (places === 6 || peaksOf(ratioOfShape(ratioOf, { knots, slopes }))[0].ratio <= ratio * 1.0001)
      return { knots, slopes };
  }
}

/** A good kernel, found from β/t by adding one knot at a time, and its certified ratio. The default tail is the envelope. */
export function searchKernel(options: KernelSearchOptions = {}): KernelSearch {
  const { pieces = 5, onPiece } = options;
  requireWhole('pieces', pieces, 1, limits.searchedPieces);
  checkDigits(options.digits ?? kernelDigits);
  const chosen = convexTail(options.tail ?? 'envelope');
  const beta = Rational.of(2).div(chosen.tail.decay);
  const ratioOf = floatRatios(bracketTail(chosen.tail, beta, 1e-4).above);

  let best = improve(ratioOf, { knots: [0], slopes: [beta.toDouble()] }, softnesses);
  onPiece?.(1, best.ratio);
  for (let count = 2; count <= pieces; count++) {
    const trials = withOneMoreKnot(best.shape).map((shape) => improve(ratioOf, shape, softnesses));
    best = trials.reduce((a, b) => (b.ratio < a.ratio ? b : a));
    onPiece?.(count, best.ratio);
  }
  const kernel = shortened(ratioOf, best);
  return { kernel, ...encloseKernel(kernel, chosen, options) };
}
