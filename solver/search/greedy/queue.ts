/** A binary heap of vertices by score, highest first and the lowest index on a tie. */
export class VertexQueue {
  private readonly heap: Int32Array;
  /** Where each vertex is in the heap, or −1 once it has left. */
  private readonly position: Int32Array;
  private size: number;

  /** The caller changes `scores`, and calls `update` after each change or `rebuild` after many. */
  constructor(private readonly scores: Float64Array) {
    this.size = scores.length;
    this.heap = Int32Array.from(scores, (_, v) => v);
    this.position = this.heap.slice();
    this.rebuild();
  }

  get top(): number {
    return this.heap[0];
  }

  has(v: number): boolean {
    return this.position[v] >= 0;
  }

  pop(): number {
    const top = this.top;
    this.sink(this.heap[--this.size], 0);
    this.position[top] = -1;
    return top;
  }

  update(v: number): void {
    let at = this.position[v];
    for (; at > 0 && this.precedes(v, this.heap[(at - 1) >> 1]); at = (at - 1) >> 1) {
      this.put(this.heap[(at - 1) >> 1], at);
    }
    this.sink(v, at);
  }

  rebuild(): void {
    for (let at = (this.size >> 1) - 1; at >= 0; at--) this.sink(this.heap[at], at);
  }

  private precedes(a: number, b: number): boolean {
    return this.scores[a] > this.scores[b] || (this.scores[a] === this.scores[b] && a < b);
  }

  private put(v: number, at: number): void {
    this.heap[at] = v;
    this.position[v] = at;
  }

  private sink(v: number, at: number): void {
    for (let child = 2 * at + 1; child < this.size; at = child, child = 2 * at + 1) {
      if (child + 1 < this.size && this.precedes(this.heap[child + 1], this.heap[child])) child++;
      if (!this.precedes(this.heap[child], v)) break;
      this.put(this.heap[child], at);
    }
    this.put(v, at);
  }
}
