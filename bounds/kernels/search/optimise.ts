// Minimises the worst case over kernels, in doubles. The maximum over (s, d) is softened, less and less.
import { type FloatHinge, type Peak, type FloatRatio, climb } from './float-ratio.js';
import { type Objective, minimise } from './bfgs.js';

export interface FloatShape {
  readonly knots: readonly number[];
  readonly slopes: readonly number[];
}

export type FloatRatios = (hinges: readonly FloatHinge[]) => FloatRatio;
type Case = Pick<Peak, 's' | 'd'>;

/** Keeps the knots apart, and the slopes positive, after rounding. */
const least = { gap: 0.01, slope: 0.01 };

export function ratioOfShape(ratioOf: FloatRatios, { knots, slopes }: FloatShape): FloatRatio {
  return ratioOf(knots.map((knot, i) => ({ knot, bend: slopes[i] - (slopes[i - 1] ?? 0) })));
}

/** Logarithms of the slopes and of the gaps between knots, so that every point is a kernel. */
function pointOf({ knots, slopes }: FloatShape): number[] {
  const gaps = knots.slice(1).map((knot, i) => knot - knots[i] - least.gap);
  return [...slopes.map((slope) => slope - least.slope), ...gaps].map((room) => Math.log(Math.max(room, 1e-6)));
}

function shapeAt(point: readonly number[]): FloatShape {
  const pieces = (point.length + 1) / 2;
  const knots = [0];
  for (const gap of point.slice(pieces)) knots.push(knots[knots.length - 1] + least.gap + Math.exp(gap));
  return { knots, slopes: point.slice(0, pieces).map((slope) => least.slope + Math.exp(slope)) };
}

function grid(side: number): Case[][] {
  const shares = Array.from({ length: side }, (_, i) => (i + 0.5) / side);
  return shares.map((s) => shares.map((share) => ({ s, d: -1.2 * Math.log(1 - share) })));
}

/** The local maxima of a kernel's ratio, the highest first. */
export function peaksOf(ratioAt: FloatRatio): Peak[] {
  const cases = grid(32);
  const ratios = cases.map((row) => row.map(({ s, d }) => ratioAt(s, d)));
  const isTop = (i: number, j: number): boolean =>
    [-1, 0, 1].every((di) => [-1, 0, 1].every((dj) => !(ratios[i + di]?.[j + dj] > ratios[i][j])));
  const starts = cases.flatMap((row, i) => row.filter((_, j) => isTop(i, j)));
  const peaks = starts.map(({ s, d }) => climb(ratioAt, s, d, 1e-4));
  return [{ s: 1, d: 0, ratio: ratioAt(1, 0) }, ...peaks].sort((a, b) => b.ratio - a.ratio);
}

function softMaximum(ratioOf: FloatRatios, cases: readonly Case[], softness: number): Objective {
  const ratiosAt = (point: readonly number[], among: readonly Case[]): number[] => {
    const ratioAt = ratioOfShape(ratioOf, shapeAt(point));
    return among.map(({ s, d }) => ratioAt(s, d));
  };
  const soften = (ratios: readonly number[]): number => {
    const top = Math.max(...ratios);
    return top + softness * Math.log(ratios.reduce((sum, ratio) => sum + Math.exp((ratio - top) / softness), 0));
  };
  return {
    value: (point) => soften(ratiosAt(point, cases)),
    gradient(point) {
      const ratios = ratiosAt(point, cases);
      const top = Math.max(...ratios);
      const near = cases.filter((_, i) => ratios[i] > top - 12 * softness);
      const here = soften(ratiosAt(point, near));
      return point.map((x, i) => (soften(ratiosAt(point.with(i, x + 1e-8), near)) - here) / 1e-8);
    },
  };
}

export interface Candidate {
  readonly shape: FloatShape;
  /** Its highest peak. */
  readonly ratio: number;
}

/** One minimisation for each softness. Each one's peaks join the cases that the next must answer. */
export function improve(ratioOf: FloatRatios, start: FloatShape, softnesses: readonly number[]): Candidate {
  const cases: Case[] = grid(10).flat();
  let [shape, peaks] = [start, peaksOf(ratioOfShape(ratioOf, start))];
  let best = { shape, ratio: peaks[0].ratio };
  for (const softness of softnesses) {
    cases.push(...peaks.slice(0, 24));
    shape = shapeAt(minimise(softMaximum(ratioOf, cases, softness), pointOf(shape), 60));
    peaks = peaksOf(ratioOfShape(ratioOf, shape));
    if (peaks[0].ratio < best.ratio) best = { shape, ratio: peaks[0].ratio };
  }
  return best;
}

/**
 * Starts with one more piece: the same kernel with a knot added in each of its longest pieces (the last counts as 1
 * long), and its slopes on evenly spaced knots, which escapes from knots that are badly placed.
 */
export function withOneMoreKnot({ knots, slopes }: FloatShape): FloatShape[] {
  const lengths = knots.map((knot, i) => (knots[i + 1] ?? knot + 1) - knot);
  const longest = [...knots.keys()].sort((a, b) => lengths[b] - lengths[a]).slice(0, 3);
  const split = longest.map((i) => ({
    knots: knots.toSpliced(i + 1, 0, knots[i] + lengths[i] / 2),
    slopes: slopes.toSpliced(i, 0, slopes[i]),
  }));
  const even = [...knots, 0].map((_, i) => (1.1 * i) / knots.length);
  return [...split, { knots: even, slopes: even.map((x) => slopes[knots.findLastIndex((knot) => knot <= x + 0.1)]) }];
}
