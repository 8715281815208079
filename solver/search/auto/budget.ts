import type { Instance } from '../../instance/instance.js';
import { exactLimit } from '../exact/subsets.js';
import { coefficientsPerSlot } from '../../lp/formulation.js';
import type { EssentialPart, Reduction } from '../../instance/essential-part.js';
import type { Job } from './job.js';

/** Each lane's steps on an instance of ordinary size. A step takes two or three nanoseconds while it fits in cache. */
const ordinaryWork = 2e9;
const ordinary = { verticesByMembers: 100_000, edges: 15_000, members: 100_000 };

/** Of the bound lane's work. The sweeps get less where other bounds follow, and a search gets whatever is left. */
export const shares = {
  sweeps: { large: 0.75, small: 0.35, tiny: 0.2 },
  components: 0.05,
  draws: 0.02,
  firstSearch: 0.04,
  spectral: 0.4,
  lp: 0.5,
  lastSearch: 0.2,
};

/** What a step of each stage costs, in steps of the annealing. */
export const stepCosts = { sweep: 1.5, spectral: 0.8, branching: 1.5 };

/** The most that branch and bound may take, whatever the size. */
export const branchingWork = { auto: ordinaryWork, exact: 10 * ordinaryWork };

/** Past this size the paper's LP takes longer than the rest of the run. */
const affordableLp = { coefficients: 60_000, edges: 20_000 };

/** The work for each lane. It depends on the essential part's size alone, never on the clock. */
export function workFor(essential: EssentialPart, effort: number): number {
  const small = (essential.vertexCount * essential.members.length) / ordinary.verticesByMembers;
  const large = Math.max(1, essential.edgeCount / ordinary.edges, essential.members.length / ordinary.members);
  return effort * ordinaryWork * Math.min(1, Math.sqrt(small)) * Math.min(1.6, Math.sqrt(large));
}

function onEssentialVertices(instance: Instance, vertices: Int32Array): Instance {
  const index = new Map(Array.from(vertices, (v, i) => [v, i]));
  const edges = instance.edges.map((edge) => ({ ...edge, members: edge.members.flatMap((v) => index.get(v) ?? []) }));
  return { labels: Array.from(vertices, String), edges };
}

/** The dynamic programme or the paper's LP, if the essential part can afford one. `horizon` is greedy's last useful slot. */
export function extraFor(
  whole: Instance,
  { essential, vertices }: Reduction,
  horizon: number,
  effort: number,
): Job['extra'] {
  if (essential.vertexCount <= exactLimit) return { method: 'exact', instance: onEssentialVertices(whole, vertices) };
  const coefficients = affordableLp.coefficients * effort;
  if (whole.edges.length > affordableLp.edges || essential.members.length * horizon > coefficients) return undefined;
  const instance = onEssentialVertices(whole, vertices);
  return coefficientsPerSlot(instance) * horizon <= coefficients ? { method: 'lp', instance } : undefined;
}
