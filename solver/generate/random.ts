import { type Edge, type Instance, type RequirementRule, requirementFor } from '../instance/instance.js';
import { randomBelow, seededRandom } from './seeded-random.js';
import { numbered, requireSize, requireWhole } from './build.js';

export interface RandomInstanceOptions {
  readonly vertices: number;
  readonly edges: number;
  /** The least and the most members of an edge. The default is 2 to 5, or as many as there are vertices. */
  readonly size?: readonly [number, number];
  /** `random` draws each requirement from 1 to the edge's size. The default is 1. */
  readonly k?: RequirementRule | 'random';
  /** The least and the most weight, as whole numbers. The default is 1. */
  readonly weights?: readonly [number, number];
  readonly seed?: number;
}

/** Independent edges, each with a uniform size, members and weight. Two edges may be equal. */
export function randomInstance(options: RandomInstanceOptions): Instance {
  const { vertices, edges, size = [Math.min(2, vertices), Math.min(5, vertices)], k = 1, weights = [1, 1] } = options;
  requireWhole('the number of vertices', vertices, 1);
  requireWhole('the number of edges', edges, 0);
  requireWhole('the least size of an edge', size[0], 1, vertices);
  requireWhole('the largest size of an edge', size[1], size[0], vertices);
  requireWhole('the least weight', weights[0], 1);
  requireWhole('the largest weight', weights[1], weights[0], 1e15);
  requireSize(vertices, edges, (edges * (size[0] + size[1])) / 2);

  const random = seededRandom(options.seed ?? 1);
  const uniform = (least: number, most: number): number => least + randomBelow(most - least + 1, random);
  const pool = Array.from({ length: vertices }, (_, v) => v);
  const edge = (): Edge => {
    const count = uniform(...size);
    for (let i = 0; i < count; i++) {
      const j = uniform(i, vertices - 1);
      [pool[i], pool[j]] = [pool[j], pool[i]];
    }
    // Both are always drawn, so that a seed gives the same members whatever k and the weights are.
    const [drawn, weight] = [uniform(1, count), uniform(...weights)];
    const members = pool.slice(0, count).sort((a, b) => a - b);
    return { members, requirement: k === 'random' ? drawn : requirementFor(k, count), weight };
  };
  return numbered(vertices, Array.from({ length: edges }, edge));
}
