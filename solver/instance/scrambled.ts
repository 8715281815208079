/** 32 bits that look random, for an index. A sum of these is a hash of a set. */
export function scrambled(index: number): number {
  const first = Math.imul(index + 1, 0x9e3779b1);
  const second = Math.imul(first ^ (first >>> 15), 0x85ebca6b);
  return second ^ (second >>> 13);
}
