// The bounds of §3 and §4 on large cases, where they are nearly met.
import type { Enclosure } from '../../../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../../../bounds/arithmetic/rational.js';
import { quick } from '../../../../bounds/doubles/enclosure.js';
import { type Cases, precisions, type Property, type Steps } from '../../../sampling/property.js';
import { atMost, times, type Value } from '../../../sampling/slack.js';
import { tightened } from '../../../sampling/twins.js';
import type { Algorithm, Rounding } from '../rounding/algorithms.js';
import { joined } from '../rounding/cases.js';
import { solverParts } from '../rounding/solver-under-test.js';
import { expectedCoverTime, type Moment, monotoneIntegral } from './cover-time.js';
import { type Group, type MassAt, meanTime, type ScheduledEdge, sum } from './flows.js';
import { type LargeCase, lateEdges, optimalFamilies } from './large-cases.js';
import { laidOut, type Layout } from './layout.js';
import { withRandomTies } from './slot-masses.js';

/** A higher precision takes more terms, since they and not the rounding set the width. */
export const termsAt = (bits: number, first = 128): number => (first * bits) / precisions[0];

export const lpCostOf = ({ coverage }: ScheduledEdge): Rational => meanTime(coverage).add('1/2');
export const ratioOf = ({ load, stretch }: Rounding): Value => times(load, stretch());

/** E[Cov_σ(e)] under Algorithm 1. */
export function finalCost(edge: ScheduledEdge, massAt: MassAt, terms: number): ReturnType<typeof expectedCoverTime> {
  return expectedCoverTime(edge, massAt, terms, withRandomTies(massAt));
}

/** How a lemma bounds the chance that an edge is uncovered, by the mass z that some vertices have in all. */
export interface Waiting {
  groups(edge: ScheduledEdge): readonly Group[];
  /** It does not rise, and from z = 1 on, e^z times it falls to no less than 1. */
  chance(z: Enclosure): Enclosure;
}

/**
 * c_z(e) = Σ_{t≥0} chance(z_{≤t}) under the kernel β/t, for a schedule of `size` slots. From H ≥ 3·size on, z is above 1
 * and gains ρ/t a slot. By integrals, Σ_{t≥H} e^−(z_t − z_H) then lies between H/(ρ − 1) and 1 + (H + 1)/(ρ − 1).
 */
export function kernelCost(
  edge: ScheduledEdge,
  size: number,
  { load, slotMasses }: Rounding,
  waiting: Waiting,
  terms: number,
): Enclosure {
  const [groups, massAt] = [waiting.groups(edge), slotMasses()];
  const mass = (time: number): Enclosure =>
    sum(groups.map(({ count, flow }) => massAt(Math.floor(time))(flow).mul(count)));
  const momentAt = (time: number): Moment => ({ time, uncovered: waiting.chance(mass(time)), ahead: quick(time) });
  const { value, moments } = monotoneIntegral(momentAt, ({ time }) => time >= 3 * size, terms);
  const { time: horizon, uncovered } = moments[moments.length - 1];
  const excess = quick(load.mul(groups.reduce((total, { count }) => total + count, 0)).sub(1));
  const least = mass(horizon).neg().exp().mul(horizon).div(excess);
  return value.add(
    least.hull(
      quick(horizon + 1)
        .div(excess)
        .add(1)
        .mul(uncovered),
    ),
  );
}

function onLayouts<Parameters extends object>(
  { name, runsPerCase, cases }: { name: string; runsPerCase: number; cases: Cases<LargeCase> },
  algorithm: Algorithm<Parameters>,
  steps: (layout: Layout, rounding: Rounding, bits: number) => Steps,
): Property<LargeCase & Parameters> {
  const slacks = (input: LargeCase & Parameters, bits: number): Steps =>
    steps(input.layout, algorithm.with(input, precisions[0], solverParts), bits);
  return { name, runsPerCase, cases: joined(cases, algorithm.parameters), slacks, twin: tightened(slacks, 10) };
}

const late = ({ problem }: Pick<Algorithm<object>, 'problem'>): Parameters<typeof onLayouts>[0] => ({
  name: 'late-edges',
  runsPerCase: 2,
  cases: lateEdges(problem),
});

/** A theorem's ratio, edge by edge. */
export function ratioOnLateEdges<Parameters extends object>(
  algorithm: Algorithm<Parameters>,
): Property<LargeCase & Parameters> {
  return onLayouts(late(algorithm), algorithm, (layout, rounding, bits) => ({
    'E[Cov_σ(e)] is at most the ratio times c_x(e), for a late edge among many tiny outsiders': laidOut(
      layout,
    ).edges.map((edge) =>
      atMost(finalCost(edge, rounding.slotMasses(), termsAt(bits)).mean, times(ratioOf(rounding), lpCostOf(edge))),
    ),
  }));
}

/** Lemmas 11 and 19. */
export function delayOnLateEdges<Parameters extends object>(
  algorithm: Algorithm<Parameters>,
  waiting: Waiting,
): Property<LargeCase & Parameters> {
  return onLayouts(late(algorithm), algorithm, (layout, rounding, bits) => {
    const { size, edges } = laidOut(layout);
    return {
      'E[Cov_σ(e)] ≤ β·c_z(e), for a late edge among many tiny outsiders': edges.map((edge) =>
        atMost(
          finalCost(edge, rounding.slotMasses(), termsAt(bits)).mean,
          kernelCost(edge, size, rounding, waiting, termsAt(bits)).mul(rounding.load),
        ),
      ),
    };
  });
}

/** A theorem's ratio for the whole cost, against the LP's optimum. */
export function ratioOnFamilies(algorithm: Algorithm<object>): Property<LargeCase> {
  const kind = { name: 'families', runsPerCase: 10, cases: optimalFamilies(algorithm.problem) };
  return onLayouts(kind, algorithm, (layout, rounding, bits) => {
    const [{ edges }, massAt] = [laidOut(layout), rounding.slotMasses()];
    const costs = edges.map((edge, b) => finalCost(edge, massAt, termsAt(bits)).mean.mul(layout.blocks[b].teams));
    const optimum = edges.reduce(
      (total, edge, b) => total.add(lpCostOf(edge).mul(layout.blocks[b].teams)),
      Rational.zero,
    );
    return {
      'on a large family of edges, the expected cost is at most the ratio times the LP’s optimum': atMost(
        sum(costs),
        times(ratioOf(rounding), optimum),
      ),
    };
  });
}
