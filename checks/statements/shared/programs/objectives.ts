// The objectives of the paper's worst-case programs. Floats search them, and enclosures decide.
import { Enclosure } from '../../../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../../../bounds/arithmetic/rational.js';
import { rationals, type Real, total } from '../../../../bounds/algebras/numbers.js';
import { slotPrice } from '../../../../solver/instance/slot-prices.js';
import { waitingChance, waitingSum } from '../../../../solver/rounding/expectations/kernel-cost.js';
import { normBeta } from '../../../../solver/rounding/kernels/harmonic.js';
import type { Cases } from '../../../sampling/property.js';
import type { Value } from '../../../sampling/slack.js';
import { betas, noParameters, extremeNorms } from '../parameters.js';
import { theorem5Factor } from '../rounding/algorithms.js';

/** A point a of the simplex: a_slot is its share over the sum of the shares. The slots are distinct and rising. */
export type Point = readonly { readonly slot: number; readonly share: number }[];

export interface Program<Parameters extends object> {
  /** The inequality, in the paper's letters. */
  readonly step: string;
  readonly parameters: Cases<Parameters>;
  /** The parameters that the search uses. */
  readonly chosen: Parameters;
  /** Every point of one slot meets the bound exactly. */
  readonly attained?: boolean;
  objective<T>(math: Real<T>, point: Point, parameters: Parameters): T;
  bound(parameters: Parameters, bits: number): Value;
}

/** Σ a_t·f(t), over the slots up to `last`. */
function average<T>(math: Real<T>, point: Point, f: (slot: number) => T, last = Infinity): T {
  let sum = math.zero;
  let shares = 0;
  for (const { slot, share } of point) {
    if (slot <= last) sum = math.add(sum, math.mul(math.of(share), f(slot)));
    shares += share;
  }
  return math.div(sum, math.of(shares));
}

const negated = <T>(math: Real<T>, value: T): T => math.sub(math.zero, value);
const logOf = <T>(math: Real<T>, slot: number): T => math.log(math.of(slot));

/** Series are summed to H, at least four times the last slot. Past it γ_t = γ_H + β·ln(t/H), which is above 1. */
const horizonOf = (point: Point): number => Math.max(64, 4 * point[point.length - 1].slot);

/** γ_t = β·Σ_{t′<t} a_t′·ln(t/t′), for t = 1, …, H. */
function gammas<T>(math: Real<T>, point: Point, beta: number): T[] {
  const rate = math.decimal(beta);
  let [mass, moment] = [math.zero, math.zero];
  return Array.from({ length: horizonOf(point) }, (_, before) => {
    if (point.some(({ slot }) => slot === before)) {
      mass = average(math, point, () => rate, before);
      moment = average(math, point, (slot) => math.mul(rate, logOf(math, slot)), before);
    }
    return math.isZero(mass) ? mass : math.sub(math.mul(mass, logOf(math, before + 1)), moment);
  });
}

/**
 * Σ_{t>H} (t^p − (t−1)^p)·first·(H/t)^rate. As ∫_H^∞ p·s^(p−1)·first·(H/⌈s⌉)^rate ds, it is p·H^p·first/(rate − p) times
 * a factor from (1 + 1/H)^−rate to 1.
 */
function remainder<T>(math: Real<T>, horizon: number, first: T, rate: T, p = 1): T {
  const most = math.div(
    math.mul(math.mul(math.decimal(p), math.power(horizon, p)), first),
    math.sub(rate, math.decimal(p)),
  );
  const factor = math.exp(math.mul(rate, math.sub(logOf(math, horizon), logOf(math, horizon + 1))));
  return math.hull(math.mul(most, factor), most);
}

function setCoverObjective<T>(math: Real<T>, point: Point, beta: number, p: number): T {
  const chances = gammas(math, point, beta).map((gamma) => math.exp(negated(math, gamma)));
  const terms = chances.map((chance, t) => math.mul(slotPrice(math, t + 1, p), chance));
  const rest = remainder(math, chances.length, chances[chances.length - 1], math.decimal(beta), p);
  return math.div(
    total(math, [...terms, rest]),
    average(math, point, (slot) => math.power(slot, p)),
  );
}

export const setCoverProgram: Program<{ beta: number }> = {
  step: 'Σ_t exp(−γ_t) / Σ_t t·a_t ≤ β/(β − 1)',
  parameters: betas(2),
  chosen: { beta: 2 },
  objective: (math, point, { beta }) => setCoverObjective(math, point, beta, 1),
  bound: ({ beta }) => rationals.decimal(beta).div(rationals.decimal(beta).sub(1)),
};

export const normProgram: Program<{ p: number }> = {
  step: 'Σ_t (t^p − (t − 1)^p)·exp(−γ_t) / Σ_t t^p·a_t ≤ p + 1',
  parameters: extremeNorms,
  chosen: { p: 2 },
  objective: (math, point, { p }) => setCoverObjective(math, point, normBeta(p), p),
  bound: ({ p }) => rationals.decimal(p).add(1),
};

export const latencyProgram: Program<{ beta: number }> = {
  step: 't* / Σ_t t·a_t ≤ e^(1/β)',
  parameters: betas(1, { allowOne: true }),
  chosen: { beta: 1 },
  attained: true,
  objective(math, point, { beta }) {
    // The left side of (8) is the largest of its sums over the first few slots, so t* is the least of their roots.
    const roots = point.map(({ slot: last }) => {
      const moment = average(math, point, (slot) => logOf(math, slot), last);
      return math.div(
        math.add(math.div(math.one, math.decimal(beta)), moment),
        average(math, point, () => math.one, last),
      );
    });
    return math.div(math.exp(roots.reduce(math.min)), average(math, point, math.of));
  },
  bound: ({ beta }, bits) => Enclosure.of(rationals.decimal(beta).pow(-1), bits).exp(),
};

/** ⌊t*⌋ + Σ_{t>⌊t*⌋} P(γ_t) is Σ_t P(γ_t), where P is the tail of Theorem 5 from 1 on, and 1 below. */
export const generalProgram: Program<{ beta: number }> = {
  step: '(⌊t*⌋ + Σ_{t>⌊t*⌋} P(γ_t)) / Σ_t t·a_t ≤ r(β)',
  parameters: betas(2.0715),
  chosen: { beta: 2.0715 },
  objective(math, point, { beta }) {
    const all = gammas(math, point, beta);
    const rest = waitingSum(math, (j) => {
      const first = math.exp(math.mul(math.of(-j), all[all.length - 1]));
      return remainder(math, all.length, first, math.mul(math.of(j), math.decimal(beta)));
    });
    return math.div(total(math, [...all.map(waitingChance(math)), rest]), average(math, point, math.of));
  },
  bound: ({ beta }, bits) => theorem5Factor(beta, bits),
};

export const vertexCoverProgram: Program<object> = {
  step: 'Σ_t (1 − Σ_{t′<t} (1 − t′(t′ + 1)/(t(t + 1)))·a_t′)² / Σ_t t·a_t ≤ 4/3',
  parameters: noParameters,
  chosen: {},
  objective(math, point) {
    const horizon = horizonOf(point);
    const waiting = Array.from({ length: horizon }, (_, i) =>
      average(math, point, (slot) =>
        slot > i ? math.one : math.div(math.of(slot * (slot + 1)), math.of((i + 1) * (i + 2))),
      ),
    );
    // Past H a term is (M/(t(t + 1)))², and Σ_{t>H} (t(t + 1))^−2 lies between 1/(3(H + 2)³) and 1/(3(H + 1)³).
    const moment = average(math, point, (slot) => math.of(slot * (slot + 1)));
    const rest = (from: number): typeof moment => math.div(math.mul(moment, moment), math.of(3 * from ** 3));
    const terms = [
      ...waiting.map((chance) => math.mul(chance, chance)),
      math.hull(rest(horizon + 2), rest(horizon + 1)),
    ];
    return math.div(total(math, terms), average(math, point, math.of));
  },
  bound: () => Rational.of('4/3'),
};
