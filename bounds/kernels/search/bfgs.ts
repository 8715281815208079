// BFGS in doubles. It only searches.

export interface Objective {
  value(point: readonly number[]): number;
  gradient(point: readonly number[]): number[];
}

const dot = (a: readonly number[], b: readonly number[]): number => a.reduce((sum, x, i) => sum + x * b[i], 0);

/** No coordinate moves further in one step. */
const longestStep = 0.5;

/** A point that is no worse than `start`. A value that is NaN or infinite counts as worse than any. */
export function minimise(objective: Objective, start: readonly number[], steps: number): readonly number[] {
  let [point, value, gradient] = [start, objective.value(start), objective.gradient(start)];
  let inverse = start.map((_, i) => start.map((_, j): number => (i === j ? 1 : 0)));
  for (let step = 0; step < steps; step++) {
    const direction = inverse.map((row) => -dot(row, gradient));
    const fall = dot(direction, gradient);
    let length = Math.min(1, longestStep / Math.max(...direction.map(Math.abs)));
    let [next, reached] = [point, Infinity];
    for (; !(reached <= value + 1e-4 * length * fall); length /= 2) {
      if (!(length * fall < -1e-11)) return point;
      next = point.map((x, i) => x + length * direction[i]);
      reached = objective.value(next);
    }
    const nextGradient = objective.gradient(next);
    const [move, turn] = [next.map((x, i) => x - point[i]), nextGradient.map((x, i) => x - gradient[i])];
    const curvature = dot(move, turn);
    if (curvature > 0) {
      const guess = inverse.map((row) => dot(row, turn));
      const stretch = 1 + dot(turn, guess) / curvature;
      inverse = inverse.map((row, i) =>
        row.map((x, j) => x + (stretch * move[i] * move[j] - guess[i] * move[j] - move[i] * guess[j]) / curvature),
      );
    }
    [point, value, gradient] = [next, reached, nextGradient];
  }
  return point;
}
