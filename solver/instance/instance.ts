import { InputError } from '../../bounds/errors.js';
import { weightProblem } from './weights.js';

/** A set of vertices. It costs its weight times the slot by which enough of its members have appeared. */
export interface Edge {
  /** Distinct indices into the instance's labels. */
  readonly members: readonly number[];
  /** How many members must appear before the edge is covered: the paper's k. */
  readonly requirement: number;
  /** Stands for the decimal that it prints as, so 0.1 is exactly 1/10. */
  readonly weight: number;
}

/** A weighted hypergraph. It may change between calls, but not while one runs. */
export interface Instance {
  readonly labels: readonly string[];
  readonly edges: readonly Edge[];
  /** Some weight was typed with more digits than a number holds. Bounds then allow for that, and nothing is optimal. */
  readonly roundedWeights?: boolean;
}

/** Every vertex index once, first slot first. */
export type Order = readonly number[];

/** A number N means min(N, size of the edge), and `half` rounds up. */
export type RequirementRule = number | 'half' | 'all';

function edgeProblem({ members, requirement, weight }: Edge, labels: readonly string[], seen: Set<number>): string {
  if (members.length === 0 && requirement === 1) return 'it has no vertices';
  seen.clear();
  for (const v of members) {
    if (!Number.isInteger(v) || v < 0 || v >= labels.length) return `there is no vertex with index ${v}`;
    if (seen.has(v)) return `it lists vertex ${JSON.stringify(labels[v])} twice`;
    seen.add(v);
  }
  if (!Number.isInteger(requirement) || requirement < 1) return `k must be a whole number from 1, not ${requirement}`;
  if (requirement > members.length) return `k = ${requirement} is above the edge's size, ${members.length}`;
  return weightProblem(weight) ?? '';
}

/** Returns the instance, or throws an InputError. `placeOf` names an edge in the terms of its source. */
export function validateInstance(instance: Instance, placeOf = (edge: number): string => `edges[${edge}]`): Instance {
  const labels = new Set<string>();
  for (const label of instance.labels) {
    if (labels.has(label)) throw new InputError(`two vertices have the label ${JSON.stringify(label)}`);
    labels.add(label);
  }
  const seen = new Set<number>();
  instance.edges.forEach((edge, index) => {
    const problem = edgeProblem(edge, instance.labels, seen);
    if (problem !== '') throw new InputError(`${placeOf(index)}: ${problem}`);
  });
  return instance;
}

/** The instance, validated, with nothing cached for it. Public functions start here, as their caller may have changed it. */
export function afresh(instance: Instance): Instance {
  return validateInstance({ ...instance });
}

export function requirementFor(rule: RequirementRule, size: number): number {
  if (rule === 'all') return size;
  if (rule === 'half') return Math.ceil(size / 2);
  if (!Number.isInteger(rule) || rule < 1) {
    throw new InputError(`k must be a whole number from 1, "half" or "all", not ${rule}`);
  }
  return Math.min(rule, size);
}

/** The same instance with every requirement set by one rule. */
export function withRequirement(instance: Instance, rule: RequirementRule): Instance {
  const edges = instance.edges.map((edge) => {
    const requirement = requirementFor(rule, edge.members.length);
    return requirement === edge.requirement ? edge : { ...edge, requirement };
  });
  return { ...instance, edges };
}

/** Whether one member covers each edge, as in plain min sum set cover. */
export function isSetCover(instance: Instance): boolean {
  return instance.edges.every((edge) => edge.requirement === 1);
}

/** Wraps a function of an instance so that it runs once for each. */
export function perInstance<T>(derive: (instance: Instance) => T): (instance: Instance) => T {
  const cache = new WeakMap<Instance, T>();
  return (instance) => {
    if (!cache.has(instance)) cache.set(instance, derive(instance));
    return cache.get(instance) as T;
  };
}
