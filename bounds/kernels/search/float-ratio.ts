// The program in doubles, for searches and plots. It never decides.
import { roughly } from '../../arithmetic/measures.js';
import type { TailBracket } from '../tail-brackets.js';
import type { Hinge } from '../shape.js';

export interface FloatHinge {
  readonly knot: number;
  readonly bend: number;
}

/** One case of the program, with its ratio. */
export interface Peak {
  readonly s: number;
  readonly d: number;
  readonly ratio: number;
}

export type FloatRatio = (s: number, d: number) => number;

export function floatHinges(hinges: readonly Hinge[]): FloatHinge[] {
  return hinges.map(({ knot, bend }) => ({ knot: knot.toDouble(), bend: bend.toDouble() }));
}

/** ∫ P(first + rise·(x − from))·e^x dx over [from, to], where P is 1 below 1. */
type LineIntegral = (first: number, rise: number, from: number, to: number) => number;

function lineIntegral(bracket: TailBracket): LineIntegral {
  const [ends, slopes] = [bracket.lines.map(({ to }) => roughly(to)), bracket.lines.map(({ slope }) => roughly(slope))];
  const intercepts = bracket.lines.map(({ from, value, slope }) => roughly(value.sub(slope.mul(from))));
  [ends, slopes, intercepts].forEach((list, i) => list.unshift([1, 0, 1][i]));
  const [scale, rate] = [roughly(bracket.scale), roughly(bracket.rate)];
  return (first, rise, from, to) => {
    let [sum, gamma, x] = [0, first, from];
    let time = Math.exp(from);
    for (let i = 0; i < ends.length; i++) {
      if (ends[i] <= gamma) continue;
      x = Math.min(to, from + (ends[i] - first) / rise);
      const next = x === to ? first + rise * (to - from) : ends[i];
      const later = Math.exp(x);
      const level = intercepts[i] - slopes[i] * rise;
      sum += (level + slopes[i] * next) * later - (level + slopes[i] * gamma) * time;
      if (x === to) return sum;
      gamma = next;
      time = later;
    }
    const fall = rate * rise - 1;
    if (to === Infinity && fall <= 0) return Infinity;
    return sum + scale * Math.exp(x - rate * gamma) * (fall === 0 ? to - x : -Math.expm1(fall * (x - to)) / fall);
  };
}

/** For one tail: the ratio of any kernel as a function of (s, d). */
export function floatRatios(bracket: TailBracket): (hinges: readonly FloatHinge[]) => FloatRatio {
  const integral = lineIntegral(bracket);
  return (hinges) => {
    const load = hinges.reduce((sum, { knot, bend }) => sum + bend * Math.exp(-knot), 0);
    const knotAt = (i: number): number => (i < hinges.length ? hinges[i].knot : Infinity);
    return (s, d) => {
      let [waiting, gamma, rise, x, i, j] = [1, 0, 0, 0, 0, 0];
      while (x < Infinity) {
        rise += knotAt(i) <= knotAt(j) + d ? s * hinges[i++].bend : (1 - s) * hinges[j++].bend;
        const next = Math.min(knotAt(i), knotAt(j) + d);
        if (next > x) waiting += integral(gamma, Math.max(0, rise), x, next);
        gamma += rise * (next - x);
        x = next;
      }
      return (load * waiting) / (s + (1 - s) * Math.exp(d));
    };
  };
}

const longestDelay = 200;
const compass = [-1, 0, 1].flatMap((ds) => [-1, 0, 1].map((dd) => [ds, dd])).filter(([ds, dd]) => ds || dd);

/** Walks uphill from a case, in steps that shrink to `finest`. */
export function climb(ratioAt: FloatRatio, s: number, d: number, finest = 1e-7): Peak {
  let best: Peak = { s, d, ratio: ratioAt(s, d) };
  for (let [step, turns] = [1 / 32, 0]; step > finest && turns < 400; turns++) {
    const centre = best;
    for (const [ds, dd] of compass) {
      const s = Math.min(1, Math.max(0, centre.s + ds * step));
      const d = Math.min(longestDelay, Math.max(0, centre.d + dd * step));
      const ratio = ratioAt(s, d);
      if (ratio > best.ratio * (1 + 1e-13) && ratio < Infinity) best = { s, d, ratio };
    }
    if (best === centre) step /= 2;
  }
  return best;
}
