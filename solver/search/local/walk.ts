/** A random walk over the orders of an essential part, which annealing drives. */
export interface Walk {
  /** At least the cost of `current()`. It is kept up by increments. */
  readonly cost: number;
  /** Elementary steps so far. They are counted and not timed, so a budget means the same on every machine. */
  readonly work: number;
  /** Takes any list of distinct vertices that covers every edge. */
  start(order: Int32Array): void;
  /** Tries one move, which may raise the cost by `allowance` at most. */
  step(allowance: number): void;
  /** The vertices up to the one that covers the last edge. */
  current(): Int32Array;
}
