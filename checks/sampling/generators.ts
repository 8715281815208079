// fast-check generators. Their values are plain JSON, and they shrink towards few vertices, few edges and weight 1.
import fc from 'fast-check';
import { InputError } from '../../bounds/errors.js';
import { unknownName } from '../../bounds/names.js';
import type { Edge, Instance } from '../../solver/instance/instance.js';
import type { Schedule } from '../../solver/lp/schedule.js';

const problems = ['general', 'set-cover', 'latency', 'vertex-cover'] as const;

/** Any requirements; k = 1; k = |e|; or k = 1 and |e| = 2. */
export type Problem = (typeof problems)[number];

/** The kind and the size of the instances to draw. */
export interface InstanceShape {
  /** The default is 'general'. */
  readonly problem?: Problem;
  /** The default is 7, and the least is 2. */
  readonly maxVertices?: number;
  /** The defaults are 1 and 8. */
  readonly minEdges?: number;
  readonly maxEdges?: number;
  /** The most members of an edge. The default is 5. */
  readonly maxEdgeSize?: number;
}

function requireAtLeast(name: string, value: number, least: number): void {
  if (Number.isInteger(value) && value >= least) return;
  throw new InputError(`${name} must be a whole number from ${least}, not ${value}`);
}

const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

/** Sizes and vertices are drawn apart and then fitted together, so that each can shrink by itself. */
export function instances(shape: InstanceShape = {}): fc.Arbitrary<Instance> {
  const {
    problem = 'general',
    maxVertices = 7,
    minEdges = 1,
    maxEdges = Math.max(8, minEdges),
    maxEdgeSize = 5,
  } = shape;
  if (!problems.includes(problem)) throw unknownName('problem', problem, problems);
  requireAtLeast('maxVertices', maxVertices, 2);
  requireAtLeast('minEdges', minEdges, 0);
  requireAtLeast('maxEdges', maxEdges, minEdges);
  requireAtLeast('maxEdgeSize', maxEdgeSize, 1);
  const [minLength, maxLength] = problem === 'vertex-cover' ? [2, 2] : [1, maxEdgeSize];
  const edge = fc.record({
    picks: fc.array(fc.nat(10 * maxVertices), { minLength, maxLength, size: 'max' }),
    demand: fc.nat(59),
    weight: fc.constantFrom(1, 1, 1, 2, 3, 5, 0.5),
  });
  const size = fc.tuple(fc.integer({ min: 2, max: maxVertices }), fc.integer({ min: 2, max: maxVertices }));
  const edges = fc.array(edge, { minLength: minEdges, maxLength: maxEdges, size: 'max' });
  return fc.tuple(size, edges).map(([sizes, drawn]) => {
    // The larger of two draws, since the bounds come near only with many vertices.
    const count = Math.max(...sizes);
    const fitted = drawn.map(({ picks, demand, weight }): Edge => {
      const free = range(count);
      const members = picks.slice(0, count).map((pick) => free.splice(pick % free.length, 1)[0]);
      const requirement = {
        general: 1 + (demand % members.length),
        latency: members.length,
        'set-cover': 1,
        'vertex-cover': 1,
      };
      return { members: members.sort((a, b) => a - b), requirement: requirement[problem], weight };
    });
    return { labels: range(count).map((v) => `v${v}`), edges: fitted };
  });
}

/** An order in which runs of 1, 2, 4 or 8 vertices share their slots evenly, and its part of a mixture in 16ths. */
interface Layer {
  readonly keys: readonly number[];
  readonly runs: readonly number[];
  readonly sixteenths: number;
}

function layers(vertices: number): fc.Arbitrary<Layer[]> {
  const each = <T>(item: fc.Arbitrary<T>): fc.Arbitrary<T[]> =>
    fc.array(item, { minLength: vertices, maxLength: vertices });
  const layer = fc.record({
    keys: each(fc.nat(4 * vertices)),
    runs: each(fc.constantFrom(1, 1, 1, 2, 4, 8)),
    sixteenths: fc.integer({ min: 1, max: 15 }),
  });
  return fc.oneof(...[1, 4].map((maxLength) => fc.array(layer, { minLength: 1, maxLength, size: 'small' })));
}

/** Each layer takes its part of what the earlier ones left. All the numbers are short binary fractions, so sums are exact. */
function mixture(drawn: readonly Layer[], count: number): Schedule {
  const x = range(count).map(() => new Array<number>(count).fill(0));
  let left = 1;
  drawn.forEach(({ keys, runs, sixteenths }, i) => {
    const part = i === drawn.length - 1 ? left : (left * sixteenths) / 16;
    left -= part;
    const order = range(count).sort((a, b) => keys[a] - keys[b]);
    for (let start = 0; start < count;) {
      let run = runs[start];
      while (start + run > count) run /= 2;
      for (const v of order.slice(start, start + run)) for (let t = start; t < start + run; t++) x[v][t] += part / run;
      start += run;
    }
  });
  return x;
}

/** Feasible fractional schedules of n slots: every slot holds exactly 1, and every vertex has mass exactly 1. */
export function schedules(vertices: number): fc.Arbitrary<Schedule> {
  requireAtLeast('the number of vertices', vertices, 1);
  return layers(vertices).map((drawn) => mixture(drawn, vertices));
}

/** An instance with an arbitrary feasible schedule for it. */
export function scheduledInstances(shape: InstanceShape = {}): fc.Arbitrary<{ instance: Instance; x: Schedule }> {
  return fc.tuple(instances(shape), layers(shape.maxVertices ?? 7), fc.boolean()).map(([instance, drawn, together]) => {
    // The worst cases place an edge's members side by side, which chance alone seldom does.
    const members = (together && instance.edges[0]?.members) || [];
    const moved = drawn.map((layer) => ({
      ...layer,
      keys: layer.keys.map((key, v) => (members.includes(v) ? layer.keys[members[0]] : key)),
    }));
    return { instance, x: mixture(moved, instance.labels.length) };
  });
}

/** Success probabilities as exact decimals: spread out, nearly equal, or with some at 0 and 1. */
export function bernoulliVectors(maxLength = 20): fc.Arbitrary<string[]> {
  requireAtLeast('maxLength', maxLength, 1);
  const vector = (item: fc.Arbitrary<number>): fc.Arbitrary<number[]> =>
    fc.array(item, { minLength: 1, maxLength, size: 'max' });
  const close = fc
    .tuple(fc.nat(990), vector(fc.nat(10)))
    .map(([base, offsets]) => offsets.map((offset) => base + offset));
  return fc
    .oneof(vector(fc.nat(1000)), close, vector(fc.oneof(fc.constantFrom(0, 1000), fc.nat(1000))))
    .map((thousandths) => thousandths.map((n) => String(n / 1000)));
}
