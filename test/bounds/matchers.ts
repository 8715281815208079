import { Decimal } from 'decimal.js';
import { expect } from 'vitest';

const Wide = Decimal.clone({ precision: 1200 });

/** `found` holds a reference figure that is rounded in its last place, and has `digits` certain digits. */
export function expectEncloses(found, reference: string, digits: number) {
  const [lo, hi, value] = [found.lo, found.hi, reference].map((x) => new Wide(String(x)));
  const written = reference
    .replace(/e.*/, '')
    .replace(/^[-0.]+/, '')
    .replace('.', '').length;
  const room = written < 7 ? 0 : value.abs().times(`1e${1 - written}`);
  expect(lo.minus(room).lte(value) && value.lte(hi.plus(room)), `${reference} in [${lo}, ${hi}]`).toBe(true);
  const allowed = (value.isZero() ? new Wide(1) : value.abs()).times(`1e-${digits}`);
  expect(hi.minus(lo).lte(allowed), `[${lo}, ${hi}] has ${digits} digits`).toBe(true);
}

/** Two enclosures of one number must meet. */
export function expectMeets(a, b) {
  expect(a.isBelow(b) || a.isAbove(b), `${a} meets ${b}`).toBe(false);
}

/** On |x| ≤ ½ and at a low order, each error term of a Taylor model decides at least one of these. */
export const nonlinear = [
  'x*x',
  'x*x*(3 + x)',
  '(3 + x)*(x*x)',
  '(x*x)*(x*(x + 0.001))',
  'x*x + x*x*x',
  'x*x*x + x*x',
  '1/(1 + x)',
  '1/(0.6 + x)',
  'x*x/(2 + x)',
  '1/(1 - x*x)',
  'exp(x)',
  'exp(8*x)',
  'exp(3 + x*x)',
  'exp(4*x + 9*x*x)',
  'log(1 + x)',
  'log(0.6 + x)',
  'log(0.3 - x*x)',
];
