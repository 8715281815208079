// The instances behind the paper's lower bounds.
import { gcd } from '../../bounds/arithmetic/integers.js';
import { type Exact, Rational } from '../../bounds/arithmetic/rational.js';
import { InputError } from '../../bounds/errors.js';
import { validateNorm } from '../instance/cost.js';
import { type Edge, type Instance, validateInstance } from '../instance/instance.js';
import { disjointUnion, numbered, plainEdge, requireSize, requireWhole } from './build.js';
import { complete } from './graphs.js';

/** ⌊N · i^−α⌋ for i = 1, …, count. A value near a whole number is decided in exact arithmetic. */
export function cliqueSizes(largest: number, count: number, alpha: Exact = '2/3'): number[] {
  requireWhole('the size of the largest clique', largest, 2, 1e9);
  requireWhole('the number of cliques', count, 1, 1e7);
  const exponent = Rational.of(alpha);
  const { numerator, denominator } = exponent;
  if (exponent.sign <= 0 || numerator > denominator || denominator > 10_000n) {
    throw new InputError(`alpha must be above 0 and at most 1, with a denominator of at most 10000, not ${exponent}`);
  }
  const [top, power] = [BigInt(largest) ** denominator, exponent.toDouble()];
  const sizeAt = (index: number): number => {
    const size = largest / (index + 1) ** power;
    const near = Math.round(size);
    if (Math.abs(size - near) > 1e-12 * size) return Math.floor(size);
    return BigInt(near) ** denominator * BigInt(index + 1) ** numerator <= top ? near : near - 1;
  };
  // The sizes never rise, so a stretch with equal ends is level.
  const sizes = new Array<number>(count);
  const fill = (from: number, to: number): void => {
    if (sizes[from] === sizes[to]) sizes.fill(sizes[from], from, to);
    else if (to - from > 1) {
      const middle = (from + to) >> 1;
      sizes[middle] = sizeAt(middle);
      fill(from, middle);
      fill(middle, to);
    }
  };
  [sizes[0], sizes[count - 1]] = [sizeAt(0), sizeAt(count - 1)];
  fill(0, count - 1);
  return sizes;
}

/** §4.2: disjoint cliques whose integrality gap tends to 16/9. Those of fewer than two vertices are left out. */
export function cliqueFamily(largest: number, count: number, alpha?: Exact): Instance {
  const sizes = cliqueSizes(largest, count, alpha).filter((size) => size >= 2);
  const vertices = sizes.reduce((sum, size) => sum + size, 0);
  const edges = sizes.reduce((sum, size) => sum + (size * (size - 1)) / 2, 0);
  requireSize(vertices, edges);
  return disjointUnion(sizes.map(complete));
}

/** The least whole numbers in proportion to 1/i^(p+1), or (count/i)^(p+1) where those would pass 15 digits. */
function copyWeights(count: number, p: number): number[] {
  const copies = Array.from({ length: count }, (_, i) => i + 1);
  const multiple = copies.slice(0, 40).reduce((lcm, i) => (lcm * BigInt(i)) / gcd(lcm, BigInt(i)), 1n);
  if (Number.isInteger(p) && multiple ** BigInt(p + 1) <= 10n ** 15n) {
    return copies.map((i) => Number((multiple / BigInt(i)) ** BigInt(p + 1)));
  }
  return copies.map((i) => (count / i) ** (p + 1));
}

/** §7.3, and §8 for p = 1: disjoint copies of an instance, the i-th weighted in proportion to 1/i^(p+1). */
export function weightedCopies(base: Instance, count: number, p = 1): Instance {
  requireWhole('the number of copies', count, 1, 1e6);
  const members = validateInstance(base).edges.reduce((sum, edge) => sum + edge.members.length, 0);
  requireSize(count * base.labels.length, count * base.edges.length, count * members);
  const copies = copyWeights(count, validateNorm(p)).map((factor) => ({
    labels: base.labels,
    edges: base.edges.map((edge) => ({ ...edge, weight: Number((edge.weight * factor).toPrecision(15)) })),
  }));
  return validateInstance(disjointUnion(copies), (e) => `copy ${1 + Math.floor(e / base.edges.length)}`);
}

/** Every set of `size` vertices is an edge. It is regular and uniform, and few vertices cover little, as in Claim 37. */
export function allSubsets(vertices: number, size: number): Instance {
  requireWhole('the number of vertices', vertices, 1);
  requireWhole('the size of an edge', size, 1, vertices);
  let count = 1;
  for (let i = 0; i < Math.min(size, vertices - size, 64); i++) count = (count * (vertices - i)) / (i + 1);
  requireSize(vertices, count, count * size);
  const edges: Edge[] = [];
  const members = Array.from({ length: size }, (_, v) => v);
  for (;;) {
    edges.push(plainEdge([...members]));
    const moving = members.findLastIndex((v, i) => v < vertices - size + i);
    if (moving < 0) return numbered(vertices, edges);
    for (let i = moving, v = members[moving] + 1; i < size; i++, v++) members[i] = v;
  }
}

/** Every choice of one vertex from each group is an edge. Any group covers each edge once: Case I of Theorem 36. */
export function allTransversals(groups: number, size: number): Instance {
  requireWhole('the number of groups', groups, 1);
  requireWhole('the size of a group', size, 1);
  const count = size ** groups;
  requireSize(groups * size, count, groups * count);
  const edges = Array.from({ length: count }, (_, e) =>
    plainEdge(Array.from({ length: groups }, (_, group) => group * size + (Math.floor(e / size ** group) % size))),
  );
  return numbered(groups * size, edges);
}
