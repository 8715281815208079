import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { bitsFor } from '../../bounds/arithmetic/precision.js';
import { envelopeTail } from '../../bounds/tails/envelope.js';
import { idealTail, paperTail } from '../../bounds/tails/paper-tail.js';
import type { Tail } from '../../bounds/tails/tail.js';
import { type SharpConstant, sharpConstant, touching } from './sharp-constant.js';

/** Whether a tail really bounds Pr[S < k], and why. */
export interface Validity {
  readonly valid: 'yes' | 'no' | 'unknown';
  readonly reason: string;
}

export interface NamedTail extends Validity {
  readonly formula: string;
  /** The tail, ready for a result of this many digits. */
  build(digits: number, onProgress?: (done: number) => void): Tail;
  /** The tail in the expression language, or one a hair above it. */
  expression(): string;
}

/** The largest valid c, with bits to spare for a tail that is to give this many digits. */
export function sharpConstantFor(digits: number): SharpConstant {
  return sharpConstant(bitsFor(digits) + 32);
}

export function sharpTail(found: SharpConstant): Tail {
  let { c } = found;
  return paperTail((bits) => {
    if (bits > c.bits - 48) c = touching(found.k, bits).c;
    return Enclosure.of(c, bits);
  });
}

export const namedTails = {
  weak: {
    formula: 'e^(1−γ)/2',
    valid: 'yes',
    reason: 'Theorem 30',
    build: () => paperTail((bits) => Enclosure.of(0, bits)),
    expression: () => 'tailBound(g, 0)',
  },
  theorem5: {
    formula: 'e^−γ·(e/2)^exp(1−γ)',
    valid: 'yes',
    reason: 'Theorem 5',
    build: () => paperTail((bits) => Enclosure.of(1, bits)),
    expression: () => 'tailBound(g, 1)',
  },
  sharp: {
    formula: 'e^−γ·(e/2)^exp(c(1−γ)) with the largest valid c',
    valid: 'yes',
    reason: 'theorem-5-sharp',
    build: (digits: number) => sharpTail(sharpConstantFor(digits)),
    expression: () => `tailBound(g, ${sharpConstant(0).c.toText(22).lo})`,
  },
  envelope: {
    formula: 'the largest Pr[Poisson(kγ) < k] over all k',
    valid: 'yes',
    reason: 'Lemmas 28 and 29',
    build: envelopeTail,
    expression: () => 'envelope(g)',
  },
  ideal: {
    formula: 'e^−γ',
    valid: 'no',
    reason: 'it is only a limit that no valid tail goes below',
    build: () => idealTail,
    expression: () => 'exp(-g)',
  },
} satisfies Record<string, NamedTail>;

export type TailName = keyof typeof namedTails;

export function isTailName(name: string): name is TailName {
  return Object.hasOwn(namedTails, name);
}
