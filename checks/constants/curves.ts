// Points on the curves that a report draws. They are for display, and no verdict rests on them.
import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { roughly } from '../../bounds/arithmetic/measures.js';
import type { Exact } from '../../bounds/arithmetic/rational.js';
import { claim21Denominator, claim21Numerator } from '../../bounds/tails/claim21.js';
import { logTailBound } from '../../bounds/tails/paper-tail.js';
import { poissonTail } from '../../bounds/tails/poisson-tail.js';
import { coverFactor } from '../../bounds/tails/ratio.js';
import type { Tail } from '../../bounds/tails/tail.js';
import type { Table } from '../verify/statement.js';

const bits = 48;
const enclose = (x: Exact | Enclosure): Enclosure => Enclosure.of(x, bits);
const short = (x: number): number => Number(x.toPrecision(7));

/** Pairs (x, f(x)) at even steps, both ends included. */
function points(from: number, to: number, step: number, f: (x: Enclosure) => Enclosure): [number, number][] {
  return Array.from({ length: Math.round((to - from) / step) + 1 }, (_, i) => {
    const x = short(from + i * step);
    return [x, short(roughly(f(enclose(String(x)))))];
  });
}

function tailPoints(tail: (gamma: Enclosure) => Enclosure): Table {
  return points(1, 1.8, 0.02, tail).map(([gamma, value]) => ({ gamma, value }));
}

export function boundCurve(c: Exact | Enclosure): Table {
  return tailPoints((gamma) => logTailBound(gamma, enclose(c)).exp());
}

export function poissonCurves(counts: readonly number[]): Table {
  return counts.flatMap((k) => tailPoints((gamma) => poissonTail(k, gamma)).map((row) => ({ k, ...row })));
}

/** Chernoff's bound is (γe^(1−γ))^k. The one that serves every k is its value at k = 1. */
export function chernoffCurve(): Table {
  return tailPoints((gamma) => gamma.neg().add(1).exp().mul(gamma));
}

/** P_c(γ) − Pr[Poisson(kγ) < k], around the point where it is least. */
export function marginCurves(c: Exact | Enclosure, counts: readonly number[], [from, to] = [1.06, 1.28]): Table {
  return counts.flatMap((k) =>
    points(from, to, 0.004, (gamma) => logTailBound(gamma, enclose(c)).exp().sub(poissonTail(k, gamma))).map(
      ([gamma, margin]) => ({ k, gamma, margin }),
    ),
  );
}

export function ratioCurve(tail: Tail): Table {
  return points(1.7, 2.6, 0.01, (beta) => coverFactor(tail, beta).mul(beta)).map(([beta, ratio]) => ({ beta, ratio }));
}

/** f(a)/g(a) of Claim 21, with the tail of Theorem 5 at the paper's β. */
export function claim21Curves(): Table {
  const beta = 2.0715;
  return [0, 0.25, 0.5, 0.75, 0.9].flatMap((s) =>
    points(1, 5, 0.125, (a) => {
      const point = { a, s: enclose(String(s)), beta: enclose(String(beta)), c: enclose(1) };
      return claim21Numerator(point).div(claim21Denominator(point));
    }).map(([a, ratio]) => ({ beta, s, a, ratio })),
  );
}
