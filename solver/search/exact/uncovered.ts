export interface MaskedEdge {
  /** Bit v is set for each member v. */
  readonly mask: number;
  readonly requirement: number;
  readonly units: bigint;
}

export function bitCount(bits: number): number {
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** How many vertices to handle by transform, which costs by the set, while the rest cost by the edge. */
function lowBits(vertexCount: number, edgeCount: number, mostRequired: number): number {
  const work = (bits: number): number => (4 * edgeCount + 20) / 2 ** bits + bits * Math.min(mostRequired, bits + 1);
  let best = 0;
  for (let bits = 1; bits <= Math.min(vertexCount, 16); bits++) if (work(bits) < work(best)) best = bits;
  return best;
}

/**
 * Row r of `table` holds the weight of edges that miss r + 1 members. On entry a position is a set of members; on exit
 * it is a set of placed vertices. Each pass changes the meaning of one bit.
 */
function placeLowVertices(table: Float64Array, size: number): void {
  const lastRow = table.length - size;
  for (let bit = 1; bit < size; bit *= 2) {
    for (let block = 0; block < table.length; block += 2 * bit) {
      for (let i = block; i < block + bit; i++) {
        const without = table[i];
        table[i] = without + table[i + bit];
        table[i + bit] = i < lastRow ? without + table[i + bit + size] : without;
      }
    }
  }
}

/**
 * For every set of placed vertices, the weight left uncovered. Each entry is a plain sum of weights with no
 * subtraction, so it is exact below 2^53 and has a small relative error above.
 */
export function uncoveredTable(vertexCount: number, edges: readonly MaskedEdge[]): Float64Array {
  const masks = Int32Array.from(edges, (edge) => edge.mask);
  const requirements = Int32Array.from(edges, (edge) => edge.requirement);
  const weights = Float64Array.from(edges, (edge) => Number(edge.units));
  const mostRequired = requirements.reduce((a, b) => Math.max(a, b), 1);
  const bits = lowBits(vertexCount, edges.length, mostRequired);
  // An edge that misses more than `bits` members stays uncovered, however many more they are.
  const rows = Math.min(mostRequired, bits + 1);
  const size = 2 ** bits;
  const table = new Float64Array(rows * size);
  const uncovered = new Float64Array(2 ** vertexCount);
  for (let high = 0; high < uncovered.length; high += size) {
    table.fill(0);
    for (let e = 0; e < masks.length; e++) {
      const missing = requirements[e] - bitCount(masks[e] & high);
      if (missing > 0) table[(Math.min(missing, rows) - 1) * size + (masks[e] & (size - 1))] += weights[e];
    }
    placeLowVertices(table, size);
    for (let i = 0; i < table.length; i++) uncovered[high + (i & (size - 1))] += table[i];
  }
  return uncovered;
}
