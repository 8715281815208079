// Raises the working precision until a result has the digits that were asked for.
import { OutOfReachError, UndecidedError, requireWhole } from '../errors.js';
import { limits } from '../limits.js';
import { Enclosure } from './enclosure.js';
import { certainBits, lowerEnd, upperEnd } from './measures.js';

/** A number that can be enclosed at any working precision. */
export type Computable = (bits: number) => Enclosure;

export const defaultDigits = 20;

export function checkDigits(digits: number): void {
  requireWhole('digits', digits, 1, limits.digits);
}

export function bitsFor(digits: number): number {
  return Math.ceil(digits * 3.322) + 16;
}

function width(x: Enclosure): Enclosure {
  return upperEnd(x).sub(lowerEnd(x));
}

/** The tolerance keeps a tenth in hand, for rounding the ends outward to `digits` + 4 decimal digits. */
function tolerance(digits: number): Enclosure {
  return Enclosure.of(`0.9e-${digits}`, 32);
}

/** Whether the relative width is at most 10^−digits. */
export function hasDigits(x: Enclosure, digits: number): boolean {
  const certain = certainBits(x);
  if (certain === -Infinity) return false;
  return certain > digits * 3.322 + 2 || width(x).isAtMost(x.abs().mul(tolerance(digits)));
}

/** Whether x holds zero and is no wider than 10^−digits. */
export function isNearZero(x: Enclosure, digits: number): boolean {
  return x.containsZero() && x.isBounded() && width(x).isAtMost(tolerance(digits));
}

export interface Effort {
  /** Extra bits spent on telling a small value from zero. */
  readonly zeroBits: number;
  /** Extra bits spent on a value that is still wide. */
  readonly mostBits: number;
}

const usualEffort: Effort = { zeroBits: 2 ** 14, mostBits: 2 ** 16 };

/** The first enclosure that has the digits, or else the best within the effort. `hasDigits` tells which. */
export function toDigits(compute: Computable, digits: number, effort = usualEffort): Enclosure {
  checkDigits(digits);
  const start = bitsFor(digits);
  const most = start + effort.mostBits;
  let previous: Enclosure | undefined;
  for (let bits = start; ; bits = Math.min(most, 2 * bits)) {
    let value: Enclosure;
    try {
      value = compute(bits);
    } catch (error) {
      if (!(error instanceof UndecidedError)) throw error;
      if (previous) return previous;
      if (bits >= start + effort.zeroBits || error instanceof OutOfReachError) throw error;
      continue;
    }
    if (hasDigits(value, digits) || bits === most) return value;
    if ((isNearZero(value, digits) || !value.isBounded()) && bits >= start + effort.zeroBits) return value;
    if (previous && isStuck(previous, value)) return value;
    previous = value;
  }
}

/** A width that twice the bits did not move comes from the inputs, not from rounding. */
function isStuck(before: Enclosure, after: Enclosure): boolean {
  if (certainBits(before) < 1 || certainBits(after) < 1) return false;
  return certainBits(after) <= certainBits(before) + 1;
}
