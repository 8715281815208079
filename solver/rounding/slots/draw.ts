import { type Random, shuffle } from '../../generate/seeded-random.js';

/** τ: each vertex goes to the first slot (from 1) by which its row of z passes a uniform α, or one past the end. */
export function drawTentative(z: readonly ArrayLike<number>[], random: Random): number[] {
  return z.map((row) => {
    const alpha = random();
    let [slot, mass] = [0, 0];
    while (slot < row.length && (mass += row[slot]) <= alpha) slot++;
    return slot + 1;
  });
}

/** σ: the vertices by their tentative slots, with each tie in uniformly random order. */
export function breakTies(tentative: readonly number[], random: Random): number[] {
  return shuffle([...tentative.keys()], random).sort((a, b) => tentative[a] - tentative[b]);
}
