// What the primitives share. Each is computed in enclosures, so only the truncation of a series needs a bound.
import { Enclosure } from '../arithmetic/enclosure.js';
import * as F from '../arithmetic/float.js';
import { certainBits, plusOrMinus, roughMagnitude } from '../arithmetic/measures.js';

/** A function at an exact point, which may be infinite, and at that point's precision. */
export type AtPoint = (x: Enclosure) => Enclosure;

/** Raises the precision until cancellation leaves all the bits that were asked for. */
export function accurately(f: AtPoint, x: F.Float, bits: number): Enclosure {
  for (let extra = 16; ; extra *= 4) {
    const value = f(new Enclosure(x, x, bits + extra));
    if (certainBits(value) < bits && extra < 2 * (bits + x.size) && value.isBounded()) continue;
    return new Enclosure(F.round(value.lower, bits, false), F.round(value.upper, bits, true), bits);
  }
}

/** The hull of the values at the two ends, which is the range of a monotone function. */
export function atEnds(f: AtPoint, { lower, upper, bits }: Enclosure): Enclosure {
  const first = accurately(f, lower, bits);
  return F.compare(lower, upper) === 0 ? first : first.hull(accurately(f, upper, bits));
}

/**
 * Sums a series up to a negligible term, of index `from` or more. The caller sees to it that from there on, whatever
 * is left out is at most twice its first term, as when the terms fall by half.
 */
export function sumSeries(first: Enclosure, next: (term: Enclosure, index: number) => Enclosure, from = 0): Enclosure {
  let sum = first;
  for (let [index, term] = [1, next(first, 1)]; ; term = next(term, ++index)) {
    const isNegligible = term.isZero() || term.abs().upper.top < sum.abs().upper.top - BigInt(sum.bits);
    if (index >= from && isNegligible) return sum.add(plusOrMinus(term.mul(2)));
    sum = sum.add(term);
  }
}

/** The same number with as many more bits as its size to this power has, for a result that is so sensitive to it. */
export function withBitsOfSize(x: Enclosure, power: number): Enclosure {
  return Enclosure.of(x, x.bits + Math.ceil(power * Math.min(2 ** 20, Math.max(0, roughMagnitude(x)))));
}

/** The first terms of a sequence in which each follows from the two before it. The one before the first is zero. */
export function recurrence(
  first: Enclosure,
  count: number,
  next: (last: Enclosure, before: Enclosure, index: number) => Enclosure,
): Enclosure[] {
  const terms = [first];
  for (let k = 1; k < count; k++) terms.push(next(terms[k - 1], terms[k - 2] ?? Enclosure.of(0, first.bits), k));
  return terms;
}
