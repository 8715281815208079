import type { Enclosure, EnclosureJson } from '../../bounds/arithmetic/enclosure.js';
import type { Rational } from '../../bounds/arithmetic/rational.js';
import { exitWith, notice } from './output.js';

/** Four more digits than were asked for, so that rounding the ends outward does not spoil the width. */
export function enclosureJson(value: Enclosure, digits: number, exact?: Rational): EnclosureJson {
  const text = exact?.toString();
  return text === undefined || text.includes('/') || text.length > digits + 30
    ? value.toText(digits + 4)
    : { lo: text, hi: text };
}

export function fallsShort(digits: number): void {
  notice(`${digits} digits are out of reach; this is the best enclosure found`);
  exitWith('undecided');
}
