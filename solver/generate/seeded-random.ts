/** Uniform numbers in [0, 1), like Math.random. */
export type Random = () => number;

/** The sfc32 generator. It is written out so that a seed gives the same numbers in every release. */
export function seededRandom(seed: number): Random {
  const state = Int32Array.of(0x9e3779b9, seed, Math.floor(seed / 2 ** 32), 1);
  const word = (): number => {
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return result;
  };
  // Neighbouring seeds start from similar states; these rounds mix that away.
  for (let i = 0; i < 20; i++) word();
  return () => ((word() >>> 5) * 2 ** 26 + (word() >>> 6)) / 2 ** 53;
}

/** A whole number from 0 to count − 1. */
export function randomBelow(count: number, random: Random): number {
  return Math.floor(random() * count);
}

/** Shuffles in place, every permutation being as likely. */
export function shuffle<T extends { length: number; [index: number]: unknown }>(items: T, random: Random): T {
  for (let i = items.length - 1; i > 0; i--) {
    const j = randomBelow(i + 1, random);
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
  return items;
}
