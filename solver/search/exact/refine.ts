// Floats cannot tell nearly equal costs apart. This pass walks only the moves that floats leave in doubt, and compares
// them in whole numbers. Sets with the same weights left uncovered share one `Tail`, so a symmetric instance needs few.
import { slotPowers } from '../../instance/powers.js';
import { bitCount, type MaskedEdge } from './uncovered.js';

/** The uncovered weights from one slot on, with bounds on what they cost. */
interface Tail {
  readonly id: number;
  readonly below: bigint;
  readonly above: bigint;
  /** The tails that start one slot earlier, by the weight uncovered there. */
  longer?: Map<number | bigint, Tail>;
}

export interface Tables {
  readonly vertexCount: number;
  readonly edges: readonly MaskedEdge[];
  readonly uncovered: Float64Array;
  readonly costToGo: Float64Array;
  /** Each entry of `costToGo` is within this relative distance of its true value. */
  readonly error: number;
}

const budget = { tails: 500_000, edgeVisits: 200_000_000 };

/** The first vertices of an order that is proved optimal, or undefined if some near tie could not be settled. */
export function refine({ vertexCount, edges, uncovered, costToGo, error }: Tables, p: number): number[] | undefined {
  const powers = slotPowers(p);
  const slots = Array.from({ length: vertexCount }, (_, t) => t);
  const priceBelow = slots.map((t) => powers.below(t + 1) - powers.above(t));
  const priceAbove = slots.map((t) => powers.above(t + 1) - powers.below(t));
  // Nothing is left to pay from any slot on, but tails that end in different slots must not be merged.
  const tails: Tail[] = Array.from({ length: vertexCount + 1 }, (_, id) => ({ id, below: 0n, above: 0n }));
  const tailOf = new Int32Array(uncovered.length).fill(-1);
  const bestMove = new Uint8Array(uncovered.length);
  let edgeVisits = 0;

  const exactUncovered = (set: number): number | bigint => {
    if (uncovered[set] <= Number.MAX_SAFE_INTEGER) return uncovered[set];
    edgeVisits += edges.length;
    return edges.reduce((sum, edge) => (bitCount(edge.mask & set) < edge.requirement ? sum + edge.units : sum), 0n);
  };

  const extend = (tail: Tail, set: number): Tail => {
    const weight = exactUncovered(set);
    let longer = (tail.longer ??= new Map<number | bigint, Tail>()).get(weight);
    if (longer === undefined) {
      const below = tail.below + BigInt(weight) * priceBelow[bitCount(set)];
      const above = tail.above + BigInt(weight) * priceAbove[bitCount(set)];
      tails.push((longer = { id: tails.length, below, above }));
      tail.longer.set(weight, longer);
    }
    return longer;
  };

  const settle = (set: number): boolean => {
    if (uncovered[set] === 0) {
      tailOf[set] = bitCount(set);
      return true;
    }
    const free = (uncovered.length - 1) & ~set;
    let least = Infinity;
    for (let rest = free; rest !== 0; rest &= rest - 1) least = Math.min(least, costToGo[set | (rest & -rest)]);
    let best: Tail | undefined;
    for (let rest = free; rest !== 0; rest &= rest - 1) {
      const next = set | (rest & -rest);
      if (costToGo[next] > least * (1 + 3 * error)) continue;
      if (tailOf[next] < 0 && !settle(next)) return false;
      const tail = tails[tailOf[next]];
      if (best !== undefined && (tail === best || best.above <= tail.below)) continue;
      if (best !== undefined && tail.above > best.below) return false;
      best = tail;
      bestMove[set] = 31 - Math.clz32(rest & -rest);
    }
    tailOf[set] = extend(best as Tail, set).id;
    return tails.length < budget.tails && edgeVisits < budget.edgeVisits;
  };

  if (!settle(0)) return undefined;
  const start: number[] = [];
  for (let set = 0; uncovered[set] > 0; set |= 1 << bestMove[set]) start.push(bestMove[set]);
  return start;
}
