// The two kinds of case for a claim about the rounding: an instance to solve, and an instance with a schedule.
import fc from 'fast-check';
import { z } from 'zod';
import { rationals, total } from '../../../../bounds/algebras/numbers.js';
import type { Edge, Instance } from '../../../../solver/instance/instance.js';
import type { Schedule } from '../../../../solver/lp/schedule.js';
import { instances, type Problem, scheduledInstances } from '../../../sampling/generators.js';
import type { Cases } from '../../../sampling/property.js';

export interface OptimumCase {
  readonly instance: Instance;
}

export interface ScheduleCase extends OptimumCase {
  readonly x: Schedule;
}

const belongsTo: Record<Problem, (edge: Edge) => boolean> = {
  general: ({ members, requirement }) => requirement <= members.length,
  'set-cover': ({ requirement }) => requirement === 1,
  latency: ({ members, requirement }) => requirement === members.length,
  'vertex-cover': ({ members, requirement }) => requirement === 1 && members.length === 2,
};

function instanceSchema(problem: Problem, mostVertices: number): z.ZodType<Instance> {
  const edge = z
    .object({
      members: z.array(z.int().min(0)).min(1),
      requirement: z.int().min(1),
      weight: z.number().min(1e-3).max(1e6),
    })
    .refine(({ members }) => new Set(members).size === members.length, 'a member is listed twice')
    .refine(belongsTo[problem], `expected an edge of a ${problem} instance`);
  return z
    .object({ labels: z.array(z.string()).max(mostVertices), edges: z.array(edge).min(1).max(200) })
    .refine(({ labels }) => new Set(labels).size === labels.length, 'a label is listed twice')
    .refine(
      ({ labels, edges }) => edges.every(({ members }) => members.every((v) => v < labels.length)),
      'a member has no label',
    );
}

/** Sums of these are exact in doubles. */
const mass = z
  .number()
  .min(0)
  .max(1)
  .refine((part) => Number.isInteger(part * 2 ** 48), 'expected a binary fraction, such as 0.375');

function isComplete({ instance: { labels }, x }: ScheduleCase): boolean {
  const isWhole = (masses: readonly number[]): boolean =>
    masses.length === labels.length && total(rationals, masses.map(rationals.of)).equals(1);
  return x.length === labels.length && x.every(isWhole) && x.every((_, t) => isWhole(x.map((row) => row[t])));
}

/** Instances dense enough that their LP optima are often fractional. */
export function optima(problem: Problem): Cases<OptimumCase> {
  return {
    arbitrary: fc.record({
      instance: instances({
        problem,
        maxVertices: 8,
        minEdges: 4,
        maxEdges: 12,
        maxEdgeSize: problem === 'set-cover' ? 3 : 4,
      }),
    }),
    schema: z.object({ instance: instanceSchema(problem, 20) }),
  };
}

/** Few edges and many slots: the bounds come near for an edge that is covered late. */
export function arbitrarySchedules(problem: Problem, maxVertices = 14): Cases<ScheduleCase> {
  return {
    arbitrary: scheduledInstances({ problem, maxVertices, maxEdges: 2 }),
    schema: z
      .object({ instance: instanceSchema(problem, 64), x: z.array(z.array(mass)) })
      .refine(
        isComplete,
        'x needs a row for each vertex and a column for each slot, and each must add up to exactly 1',
      ),
  };
}

/** Cases with the fields of both. */
export function joined<A extends object, B extends object>(a: Cases<A>, b: Cases<B>): Cases<A & B> {
  return {
    arbitrary: fc.tuple(a.arbitrary, b.arbitrary).map(([first, second]) => ({ ...first, ...second })),
    schema: z.intersection(a.schema, b.schema),
  };
}
