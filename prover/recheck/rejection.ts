import { Decimal } from 'decimal.js';
import type Fraction from 'fraction.js';

/** The certificate does not prove its claim. */
export class Rejection extends Error {}

export function demand(condition: unknown, failure: string): asserts condition {
  if (!condition) throw new Rejection(failure);
}

/** A number for a message. Its parts may be too long for doubles. */
export function shown({ s, n, d }: Fraction): string {
  return Decimal.div(String(s * n), String(d))
    .toSignificantDigits(16)
    .toString();
}
