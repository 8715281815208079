// Encloses an edge's expected cover time from its groups, at a cost that hardly grows with their sizes.
import { subdivide } from '../../../../bounds/analysis/subdivide.js';
import type { Enclosure } from '../../../../bounds/arithmetic/enclosure.js';
import { everySlot, type MassAt, one, type ScheduledEdge, sum, zero } from './flows.js';

export interface Moment {
  readonly time: number;
  /** The chance that the edge is uncovered. It never rises. */
  readonly uncovered: Enclosure;
  /** What the edge pays for that, such as the expected number of outsiders that have come. It never falls. */
  readonly ahead: Enclosure;
}

interface Trials {
  readonly count: number;
  readonly chance: Enclosure;
}

/** Pr[i of the trials succeed], for each i below `limit`. */
function binomialLaw({ count, chance }: Trials, limit: number): Enclosure[] {
  const [length, miss] = [Math.min(limit, count + 1), one.sub(chance)];
  const law = [one];
  for (let i = 1; i < length; i++)
    law.push(
      law[i - 1]
        .mul(chance)
        .mul(count - i + 1)
        .div(i),
    );
  let misses = miss.pow(count - length + 1);
  for (let i = length - 1; i >= 0; i--, misses = misses.mul(miss)) law[i] = law[i].mul(misses);
  return law;
}

/** `chanceOfFewer` for groups of equal trials. That one takes a step for each trial, and a group may have millions. */
export function fewerThan(requirement: number, groups: readonly Trials[]): Enclosure {
  const open = groups.filter(({ chance }) => !chance.isAtLeast(one) && !chance.isZero());
  const size = (some: readonly Trials[]): number => some.reduce((total, { count }) => total + count, 0);
  const missing = requirement - size(groups.filter(({ chance }) => chance.isAtLeast(one)));
  if (missing <= 0) return zero;
  if (missing > size(open)) return one;
  if (missing === size(open)) return one.sub(open.reduce((all, { count, chance }) => all.mul(chance.pow(count)), one));
  const [first, ...others] = open.map((group) => binomialLaw(group, missing));
  let running = zero;
  let atMost = Array.from({ length: missing }, (_, j) => (running = running.add(first[j] ?? zero)));
  others.forEach((law, i) => {
    const before = atMost;
    const entry = (j: number): Enclosure => sum(law.slice(0, j + 1).map((term, come) => term.mul(before[j - come])));
    // Of the last list, only the last entry is wanted.
    atMost = i < others.length - 1 ? before.map((_, j) => entry(j)) : [entry(missing - 1)];
  });
  return atMost[atMost.length - 1];
}

/**
 * ∫ uncovered d(ahead), from 0 to the first power of two at which `isLast` holds. Both are monotone, so it lies between
 * its left and right sums. The widest term is halved until there are this many.
 */
export function monotoneIntegral(
  momentAt: (time: number) => Moment,
  isLast: (moment: Moment) => boolean,
  terms: number,
): { value: Enclosure; moments: Moment[] } {
  const piece = (from: Moment, to: Moment): { from: Moment; to: Moment; term: Enclosure; width: number } => {
    const term = from.uncovered.hull(to.uncovered).mul(to.ahead.sub(from.ahead));
    const [least, most] = term.toDoubles();
    return { from, to, term, width: most - least };
  };
  const coarse = [momentAt(0)];
  for (let time = 1; !isLast(coarse[coarse.length - 1]); time *= 2) coarse.push(momentAt(time));
  const pieces = subdivide(
    coarse.slice(1).map((to, i) => piece(coarse[i], to)),
    {
      error: ({ width }) => width,
      isDone: (all, worst) => all.length >= terms || worst.width < 1e-9,
      split({ from, to }) {
        const middle = momentAt((from.time + to.time) / 2);
        return [piece(from, middle), piece(middle, to)];
      },
    },
  );
  return { value: sum(pieces.map(({ term }) => term)), moments: [coarse[0], ...pieces.map(({ to }) => to)] };
}

/** The chance that an α-point is below the mass. */
export const clamped =
  (massAt: MassAt): MassAt =>
  (time) =>
  (flow) =>
    massAt(time)(flow).min(one).max(zero);

/** E[Cov_σ(e)] = k + ∫ uncovered d(ahead). `chanceAt` gives the chance that a vertex's turn has come. */
export function expectedCoverTime(
  { requirement, members, outsiders }: ScheduledEdge,
  massAt: MassAt,
  terms: number,
  chanceAt = clamped(massAt),
): { mean: Enclosure; moments: Moment[] } {
  const momentAt = (time: number): Moment => {
    const chance = chanceAt(time);
    const ahead =
      outsiders === 'dust'
        ? massAt(time)(everySlot).sub(sum(members.map(({ count, flow }) => massAt(time)(flow).mul(count))))
        : sum(outsiders.map(({ count, flow }) => chance(flow).mul(count)));
    const trials = members.map(({ count, flow }) => ({ count, chance: chance(flow) }));
    return { time, uncovered: fewerThan(requirement, trials), ahead };
  };
  const { value, moments } = monotoneIntegral(momentAt, ({ uncovered }) => uncovered.isZero(), terms);
  return { mean: value.add(requirement), moments };
}
