import type { EssentialPart } from '../instance/essential-part.js';
import { bitCount, uncoveredTable } from '../search/exact/uncovered.js';
import { SlotBounds } from './slot-bounds.js';

interface Component {
  readonly vertices: number[];
  readonly edges: number[];
}

/** The table of a component this large has a million entries. */
const mostVertices = 20;

function componentsOf({ vertexCount, edgeCount, ...graph }: EssentialPart): Component[] {
  const [reached, used] = [new Uint8Array(vertexCount), new Uint8Array(edgeCount)];
  const components: Component[] = [];
  for (let root = 0; root < vertexCount; root++) {
    if (reached[root]) continue;
    reached[root] = 1;
    const [vertices, edges]: number[][] = [[root], []];
    for (const v of vertices) {
      for (const e of graph.incident.subarray(graph.incidentStart[v], graph.incidentStart[v + 1])) {
        if (used[e]) continue;
        used[e] = 1;
        edges.push(e);
        for (let i = graph.memberStart[e]; i < graph.memberStart[e + 1]; i++) {
          if (!reached[graph.members[i]]) vertices.push(graph.members[i]);
          reached[graph.members[i]] = 1;
        }
      }
    }
    components.push({ vertices, edges });
  }
  return components;
}

/** For each t, the least weight that t of the component's vertices leave uncovered in it, by trying every subset. */
function leastUncovered(essential: EssentialPart, { vertices, edges }: Component): Float64Array {
  const { memberStart, members, requirements, weights, weightError } = essential;
  const masked = edges.map((e) => ({
    mask: members
      .subarray(memberStart[e], memberStart[e + 1])
      .reduce((mask, v) => mask | (1 << vertices.indexOf(v)), 0),
    requirement: requirements[e],
    units: BigInt(weights[e] - weightError),
  }));
  const table = uncoveredTable(vertices.length, masked);
  const least = new Float64Array(vertices.length + 1).fill(Infinity);
  for (let set = 0; set < table.length; set++) least[bitCount(set)] = Math.min(least[bitCount(set)], table[set]);
  return least;
}

/** Entry t is the least a[i] + b[t − i]. Both lists fall, and end at their first 0. */
function sharedOut(a: Float64Array, b: Float64Array): Float64Array {
  [a, b] = [a, b].map((list) => list.subarray(0, list.indexOf(0) + 1));
  const least = new Float64Array(a.length + b.length - 1).fill(Infinity);
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < b.length; j++) if (a[i] + b[j] < least[i + j]) least[i + j] = a[i] + b[j];
  }
  return least;
}

/** Solves the small components exactly at every t, and shares the slots between them and the rest in every way. */
export class SmallComponents {
  /** Offer the whole instance's prices to this. It counts the edges of the other components only. */
  readonly rest: SlotBounds;
  private readonly least: Float64Array;

  private constructor(
    essential: EssentialPart,
    small: readonly Component[],
    readonly work: number,
  ) {
    const weights = essential.weights.slice();
    for (const { edges } of small) for (const e of edges) weights[e] = essential.weightError;
    this.rest = new SlotBounds({ ...essential, weights });
    this.least = small.map((component) => leastUncovered(essential, component)).reduce(sharedOut);
  }

  /** As many components as `work` allows, the smallest first. Undefined if that is none. */
  static of(essential: EssentialPart, work: number): SmallComponents | undefined {
    let spent = 0;
    const small = componentsOf(essential)
      .filter(({ vertices }) => vertices.length <= mostVertices)
      .sort((a, b) => a.vertices.length - b.vertices.length)
      .filter(({ vertices: { length } }) => (spent += 2000 + length * (2 ** length + essential.vertexCount)) <= work);
    return small.length === 0 ? undefined : new SmallComponents(essential, small, Math.min(spent, work));
  }

  raise(bounds: SlotBounds): void {
    sharedOut(this.least, this.rest.uncovered).forEach((weight, t) => bounds.raise(t, weight));
  }
}
