import { Enclosure } from '../arithmetic/enclosure.js';
import * as F from '../arithmetic/float.js';
import { lowerEnd, upperEnd } from '../arithmetic/measures.js';
import { InputError } from '../errors.js';
import { limits } from '../limits.js';

/** Pr[X ≤ k] or Pr[X > k]. The smaller one is summed and the other is its complement, so both keep their digits. */
export type Side = 'atMost' | 'above';

/** The wanted side, given the probability of one side. */
export function onSide(wanted: Side, known: Side, probability: Enclosure): Enclosure {
  const { lower, upper, bits } = wanted === known ? probability : probability.neg().add(1);
  return new Enclosure(F.max(lower, F.zero), F.min(upper, F.one), bits);
}

/** The range of a monotone function, from its values at the ends of x. */
export function overEnds(x: Enclosure, at: (point: Enclosure) => Enclosure): Enclosure {
  return F.compare(x.lower, x.upper) === 0 ? at(x) : at(lowerEnd(x)).hull(at(upperEnd(x)));
}

export function checkCount(k: bigint): void {
  if (k > limits.count) throw new InputError(`k is ${k}, and the limit is ${limits.count}`);
}
