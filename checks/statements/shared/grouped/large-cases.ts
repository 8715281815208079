// A ratio is approached only far from slot 1, by an edge among tiny outsiders that go on long after it.
import fc from 'fast-check';
import { z } from 'zod';
import type { Problem } from '../../../sampling/generators.js';
import type { Cases } from '../../../sampling/property.js';
import { atEveryScale } from '../parameters.js';
import { laidOut, type Layout, layoutSchema } from './layout.js';

export interface LargeCase {
  readonly layout: Layout;
}

type Shape = Pick<Layout, 'whole' | 'needed' | 'cloud'>;
const none = fc.constant(0);
const single = fc.constant(1);

/** The edges that each analysis is nearly tight for. */
const worstShapes: Record<Problem, fc.Arbitrary<Shape>> = {
  'set-cover': fc.record({ whole: none, needed: single, cloud: atEveryScale(20, 200) }),
  latency: fc.record({ whole: atEveryScale(15, 60), needed: none, cloud: none }),
  general: fc.record({ whole: atEveryScale(8, 20), needed: single, cloud: atEveryScale(40, 400) }),
  'vertex-cover': fc.constant({ whole: 0, needed: 1, cloud: 2 }),
};

/** From one member to thousands. */
const anyShapes: Record<Problem, fc.Arbitrary<Shape>> = {
  'set-cover': fc.record({ whole: none, needed: single, cloud: atEveryScale(1, 10_000) }),
  latency: fc.record({ whole: atEveryScale(1, 1000), needed: none, cloud: none }),
  general: fc
    .tuple(atEveryScale(1, 100), atEveryScale(1, 100), atEveryScale(1, 1000))
    .map(([more, needed, times]) => ({ whole: more - 1, needed, cloud: needed * times })),
  'vertex-cover': fc.constantFrom({ whole: 0, needed: 1, cloud: 2 }, { whole: 1, needed: 0, cloud: 1 }),
};

const requirementOf = ({ whole, needed }: Shape): number => whole + needed;

function casesOf(
  problem: Problem,
  layouts: fc.Arbitrary<Layout>,
  admits: z.ZodType<Layout> = layoutSchema(problem),
): Cases<LargeCase> {
  return { arbitrary: fc.record({ layout: layouts }), schema: z.object({ layout: admits }) };
}

/** One edge, which waits for `wait` times its k slots. The outsiders go on for `after` times as long. */
function lateEdge(shape: Shape, bursts: Layout['blocks'][number]['bursts'], after: number): Layout {
  const k = requirementOf(shape);
  const end = bursts.reduce((slots, { wait }) => slots + (wait + 1) * k, 0);
  const blocks = [{ teams: 1, bursts: bursts.map(({ wait, share }) => ({ wait: wait * k, share })) }];
  return { ...shape, team: 1, blocks, spare: after * end };
}

/** Half are built to come near the bound. The others have any shape, and up to four bursts at any times. */
export function lateEdges(problem: Problem): Cases<LargeCase> {
  const near = fc
    .tuple(worstShapes[problem], atEveryScale(20, 200), atEveryScale(30, 300))
    .map(([shape, wait, after]) => lateEdge(shape, [{ wait, share: 1 }], after));
  const burst = fc.record({ wait: atEveryScale(1, 200).map((n) => n - 1), share: atEveryScale(1, 1000) });
  const any = fc
    .tuple(anyShapes[problem], fc.array(burst, { minLength: 1, maxLength: 4, size: 'max' }), atEveryScale(1, 100))
    .map((drawn) => lateEdge(...drawn));
  return casesOf(problem, fc.oneof(near, any));
}

/**
 * Blocks that follow each other with no wait. By (4), a team whose edges are covered by Σ w in all takes a mass of at least
 * (needed + whole/team)·Σ w, which this schedule meets at every time. So it is an LP optimum. Large teams keep the whole
 * members few, and an outsider that is sure to have come no longer adds to the delay.
 */
export function optimalFamilies(problem: Problem): Cases<LargeCase> {
  const layouts = fc
    .tuple(worstShapes[problem], fc.integer({ min: 4, max: 6 }), atEveryScale(10, 100), atEveryScale(30, 300))
    .map(([shape, count, teams, after]) => ({
      ...shape,
      team: 1 + 100 * shape.whole,
      blocks: Array.from({ length: count }, () => ({ teams, bursts: [{ wait: 0, share: 1 }] })),
      spare: after * count * teams * (1 + 101 * shape.whole),
    }));
  const isOptimal = ({ blocks }: Layout): boolean =>
    blocks.every(({ bursts }) => bursts.length === 1 && bursts[0].wait === 0);
  return casesOf(problem, layouts, layoutSchema(problem).refine(isOptimal, 'expected one burst a block, with no wait'));
}

const drawnShapes: Record<Problem, Shape & { wait: number; after: number }> = {
  'set-cover': { whole: 0, needed: 1, cloud: 30, wait: 20, after: 25 },
  latency: { whole: 12, needed: 0, cloud: 0, wait: 10, after: 3 },
  general: { whole: 4, needed: 1, cloud: 30, wait: 6, after: 16 },
  'vertex-cover': { whole: 0, needed: 1, cloud: 2, wait: 60, after: 7 },
};

/** As near as some hundreds of vertices come. A draw takes time quadratic in their number. */
export function drawableEdges(problem: Problem): Cases<LargeCase> {
  const { wait, after, ...shape } = drawnShapes[problem];
  const around = (usual: number): fc.Arbitrary<number> => atEveryScale(0.7 * usual, 1.4 * usual);
  const layouts = fc
    .tuple(around(wait), around(after))
    .map(([waits, times]) => lateEdge(shape, [{ wait: waits, share: 1 }], times));
  const isDrawable = (layout: Layout): boolean =>
    layout.blocks.length === 1 && layout.blocks[0].teams * layout.team === 1 && laidOut(layout).size <= 5000;
  return casesOf(
    problem,
    layouts,
    layoutSchema(problem).pipe(
      z.custom<Layout>((layout) => isDrawable(layout as Layout), 'expected one edge, and at most 5000 vertices'),
    ),
  );
}
