// With z_v = 1 for a placed vertex, −1 for a waiting one and z_n = 1, a sum of parabolas in counts is a quadratic form
// in z. Its least value is bounded through a Cholesky factor. docs/proofs/lower-bounds.md has the argument.
import type { EssentialPart } from '../../instance/essential-part.js';

/**
 * Edge e, with c placed members, is weighed against linear[e] · c + square[e] · c². The last entry does the same for the
 * count of all placed vertices. `diagonal` has n + 1 entries that should make the form nearly positive semidefinite.
 * Any numbers will do, even NaN.
 */
export interface Parabolas {
  readonly linear: Float64Array;
  readonly square: Float64Array;
  readonly diagonal: Float64Array;
}

/** Every sum below is a whole number of at most 32 times this, which floats hold exactly. */
const room = 2 ** 48;

/** The least, over the counts c from 0 to `size`, of an edge's uncovered weight less a·c + b·c². */
export function leastExcess(weight: number, k: number, size: number, a: number, b: number): number {
  let least = Infinity;
  for (let c = 0; c <= size; c++) least = Math.min(least, (c < k ? weight : 0) - a * c - b * c * c);
  return least;
}

/** Row i of a triangle starts here, and has i + 1 entries. */
const row = (i: number): number => (i * (i + 1)) / 2;

function dot(values: Float64Array, a: number, b: number, length: number): number {
  let sum = 0;
  for (let i = 0; i < length; i++) sum += values[a + i] * values[b + i];
  return sum;
}

/** L with L·Lᵀ = matrix + shift · I, in floats. Returns the rows that it did before a pivot failed. */
function cholesky(matrix: Float64Array, size: number, shift: number, factor: Float64Array): number {
  for (let i = 0; i < size; i++) {
    const start = row(i);
    for (let j = 0; j < i; j++) {
      factor[start + j] = (matrix[start + j] - dot(factor, start, row(j), j)) / factor[row(j) + j];
    }
    const pivot = matrix[start + i] + shift - dot(factor, start, start, i);
    if (!(pivot > 0)) return i;
    factor[start + i] = Math.sqrt(pivot);
  }
  return size;
}

/**
 * A whole number below zᵀMz for all z of ±1, where M is whole and Σ |M| ≤ 2 · room. For any whole L, zᵀLLᵀz ≥ 0, so it is
 * enough to bound M − LLᵀ entry by entry.
 */
export function leastOfForm(matrix: Float64Array, size: number, factor: Float64Array): number {
  const whole = factor.map(Math.round);
  // By Cauchy and Schwarz, this also bounds every product of two rows.
  if (!(dot(whole, 0, 0, whole.length) <= 8 * room)) return -Infinity;
  let [trace, others] = [0, 0];
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      const rest = matrix[row(i) + j] - dot(whole, row(i), row(j), j + 1);
      if (i === j) trace += rest;
      else others += 2 * Math.abs(rest);
    }
  }
  return others <= 8 * room ? trace - others : -Infinity;
}

/** Turns parabolas into bounds on the uncovered weight. It keeps the shift that the last ones needed, as a first guess. */
export class SpectralCertificate {
  work = 0;
  private shift = 1e-3;

  constructor(private readonly essential: EssentialPart) {}

  /** For each t, a whole number below which no t vertices can bring the uncovered weight. */
  bounds(parabolas: Parabolas): Float64Array {
    const { vertexCount: n, edgeCount, memberStart, members, requirements, weights, weightError } = this.essential;
    const bounds = new Float64Array(n + 1);
    const grain = this.grainFor(parabolas);
    if (grain === undefined) return bounds;
    // 4 · (a·c + b·c²) = b·Z² + 2(a + bs)·Z + 2as + bs², where Z is the sum of z over the s members.
    const matrix = new Float64Array(row(n + 1));
    let constant = 0;
    const add = (vertices: ArrayLike<number>, e: number): [number, number] => {
      const [a, b] = [parabolas.linear[e], parabolas.square[e]].map((value) => Math.round(value * grain));
      const s = vertices.length;
      for (let i = 0; i < s; i++) {
        matrix[row(n) + vertices[i]] += a + b * s;
        for (let j = 0; j <= i; j++) matrix[row(vertices[i]) + vertices[j]] += b;
      }
      constant += 2 * a * s + b * s * s;
      this.work += 60 + s * s;
      return [a, b];
    };
    for (let e = 0; e < edgeCount; e++) {
      const [a, b] = add(members.subarray(memberStart[e], memberStart[e + 1]), e);
      const weight = Math.floor((weights[e] - weightError) * grain);
      constant += 4 * leastExcess(weight, requirements[e], memberStart[e + 1] - memberStart[e], a, b);
    }
    const [a, b] = add(
      Array.from({ length: n }, (_, v) => v),
      edgeCount,
    );
    constant += leastOfForm(matrix, n + 1, this.factorOf(matrix, parabolas.diagonal, 4 * grain));
    this.work += n ** 3 / 6;
    return bounds.map((_, t) => Math.max(0, Math.ceil((constant - 4 * (a * t + b * t * t)) / (4 * grain))));
  }

  /** A power of two that leaves room for every sum, if there is one. */
  private grainFor({ linear, square, diagonal }: Parabolas): number | undefined {
    const { vertexCount: n, edgeCount, memberStart, weights } = this.essential;
    let [spread, rounding] = [1, 0];
    for (let e = 0; e <= edgeCount; e++) {
      const s = e < edgeCount ? memberStart[e + 1] - memberStart[e] : n;
      spread += (weights[e] ?? 0) + Math.abs(linear[e]) * s + Math.abs(square[e]) * s * s;
      rounding += s * s;
    }
    spread += diagonal.reduce((sum, value) => sum + Math.abs(value), 0);
    let grain: number | undefined;
    for (let next = 2 ** -20; next * spread + rounding <= room / 2; next *= 2) grain = next;
    return grain;
  }

  /** A factor of the matrix with the suggested diagonal, raised as little as a few tries allow. */
  private factorOf(matrix: Float64Array, diagonal: Float64Array, scale: number): Float64Array {
    const size = diagonal.length;
    const [trial, factor] = [matrix.slice(), new Float64Array(matrix.length)];
    diagonal.forEach((value, i) => (trial[row(i) + i] = value * scale));
    const typical = (scale * diagonal.reduce((sum, value) => sum + Math.abs(value), 0)) / size;
    for (this.shift = Math.max(1e-5, this.shift / 3); this.shift < 1; this.shift *= 2) {
      const done = cholesky(trial, size, this.shift * typical, factor);
      this.work += done ** 3 / 6;
      if (done === size) return factor;
    }
    return factor.fill(0);
  }
}
