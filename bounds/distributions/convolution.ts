/** Probabilities in fixed point, each rounded down: masses[i] is for the value offset + i. */
export interface Masses {
  readonly offset: number;
  readonly masses: readonly bigint[];
}

function schoolbook(a: readonly bigint[], b: readonly bigint[]): bigint[] {
  const sums = new Array<bigint>(a.length + b.length - 1).fill(0n);
  a.forEach((x, i) => b.forEach((y, j) => (sums[i + j] += x * y)));
  return sums;
}

/** Packs each list into one integer, so that a single fast multiplication convolves them. */
function packed(a: readonly bigint[], b: readonly bigint[], places: number): bigint[] {
  // Each list sums to at most 1, so no product coefficient overflows its slot.
  const slot = Math.ceil(places / 2) + 1;
  const pack = (list: readonly bigint[]): bigint =>
    BigInt(`0x${list.map((x) => x.toString(16).padStart(slot, '0')).join('')}`);
  const length = a.length + b.length - 1;
  const text = (pack(a) * pack(b)).toString(16).padStart(length * slot, '0');
  return Array.from({ length }, (_, i) => BigInt(`0x${text.slice(i * slot, (i + 1) * slot)}`));
}

/** Lower bounds on the distribution of a sum of independent variables. Masses that round to zero are dropped. */
export function convolve(parts: readonly Masses[], places: number): Masses {
  if (parts.length === 1) return parts[0];
  const a = convolve(parts.slice(0, parts.length >> 1), places);
  const b = convolve(parts.slice(parts.length >> 1), places);
  const sums = a.masses.length < 24 ? schoolbook(a.masses, b.masses) : packed(a.masses, b.masses, places);
  const masses = sums.map((sum) => sum >> BigInt(places));
  const first = Math.max(0, masses.findIndex(Boolean));
  const last = Math.max(first, masses.findLastIndex(Boolean));
  return { offset: a.offset + b.offset + first, masses: masses.slice(first, last + 1) };
}
