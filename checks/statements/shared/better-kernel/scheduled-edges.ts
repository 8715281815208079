// Edges with their schedules: from the LP, and built to be hard.
import fc from 'fast-check';
import { z } from 'zod';
import { Rational } from '../../../../bounds/arithmetic/rational.js';
import { rationals } from '../../../../bounds/algebras/numbers.js';
import { edgeCoverage } from '../../../../solver/lp/lp-cost.js';
import type { Edge } from '../../../../solver/instance/instance.js';
import type { Schedule } from '../../../../solver/lp/schedule.js';
import type { Cases } from '../../../sampling/property.js';
import type { Flow, ScheduledEdge } from '../grouped/flows.js';

function bySlot(masses: readonly Rational[]): Flow {
  return masses.flatMap((rate, t) => (rate.sign === 0 ? [] : [{ from: t, to: t + 1, rate }]));
}

export function scheduledEdges(edges: readonly Edge[], x: Schedule): ScheduledEdge[] {
  const groups = x.map((row) => ({ count: 1, flow: bySlot(row.map(rationals.of)) }));
  return edges.map((edge) => ({
    requirement: edge.requirement,
    members: edge.members.map((v) => groups[v]),
    outsiders: groups.filter((_, v) => !edge.members.includes(v)),
    coverage: bySlot(edgeCoverage(rationals, x, edge).map((now, t, all) => now.sub(all[t - 1] ?? 0))),
  }));
}

/** An edge with k = certain + needed. Its certain members come first, and a cloud of small ones supplies the rest. */
export interface Cloud {
  readonly certain: number;
  readonly needed: number;
  /** The cloud has this many members more than are needed. */
  readonly spare: number;
  /** Each burst waits, and then takes `needed` slots to cover a part of the edge in proportion to its weight. */
  readonly bursts: readonly { readonly wait: number; readonly weight: number }[];
}

/** The cloud's unused mass comes this many times later than the last burst, when it no longer helps. */
const lateness = 64;

/** The knapsack-cover row that leaves out the certain members is tight in every slot, and the others hold. */
export function cloudEdge({ certain, needed, spare, bursts }: Cloud): ScheduledEdge {
  const total = bursts.reduce((sum, { weight }) => sum + weight, 0);
  const count = needed + spare;
  let clock = certain;
  const coverage = bursts.map(({ wait, weight }) => {
    clock += wait + needed;
    return { from: clock - needed, to: clock, rate: Rational.of(weight).div(total * needed) };
  });
  const unused = { from: lateness * clock, to: lateness * clock + spare, rate: Rational.one.div(count) };
  const cloud = {
    count,
    flow: [...coverage.map((burst) => ({ ...burst, rate: burst.rate.mul(needed).div(count) })), unused],
  };
  const first =
    certain > 0 ? [{ count: certain, flow: [{ from: 0, to: certain, rate: Rational.one.div(certain) }] }] : [];
  return { requirement: certain + needed, members: [...first, cloud], outsiders: 'dust', coverage };
}

const cloudSchema = z.object({
  certain: z.int().min(0).max(30),
  needed: z.int().min(1).max(30),
  spare: z.int().min(0).max(1e6),
  bursts: z
    .array(z.object({ wait: z.int().min(0).max(1e9), weight: z.int().min(1).max(1e6) }))
    .min(1)
    .max(50),
});

interface CloudRanges {
  readonly certain: readonly number[];
  readonly needed: readonly number[];
  readonly firstWait: readonly number[];
  readonly mostWait: number;
  readonly bursts: readonly [least: number, most: number];
}

export function clouds({
  certain,
  needed,
  firstWait,
  mostWait,
  bursts: [minLength, maxLength],
}: CloudRanges): Cases<Cloud> {
  const burst = fc.record({ wait: fc.nat(mostWait), weight: fc.integer({ min: 1, max: 20 }) });
  const arbitrary = fc
    .record({
      certain: fc.constantFrom(...certain),
      needed: fc.constantFrom(...needed),
      spare: fc.constantFrom(1000, 1000, 1000, 30, 3, 0),
      start: fc.constantFrom(...firstWait),
      bursts: fc.array(burst, { minLength, maxLength, size: 'small' }),
    })
    .map(({ start, bursts: [first, ...rest], ...sizes }) => ({
      ...sizes,
      bursts: [{ ...first, wait: start }, ...rest],
    }));
  return { arbitrary, schema: cloudSchema };
}
