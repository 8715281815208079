// The certain sign of an expression at an exact point.
import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { certainBits } from '../../bounds/arithmetic/measures.js';
import { hasBits } from '../../bounds/doubles/interval.js';
import { DomainError, UndecidedError } from '../../bounds/errors.js';
import type { Expression } from '../../bounds/expression/expression.js';
import { print } from '../../bounds/expression/print.js';
import { enclose, variablesOf } from '../../bounds/expression/tape.js';
import { unlessTooLarge } from '../algebra/effort.js';
import { isZero } from '../algebra/factors.js';
import { nought, only, positive } from '../algebra/signs.js';
import { type Point, atPoint, contains, isPoint, rangeIn, settled } from './box.js';
import { Context, type Inequality } from './context.js';
import { valueInDoubles } from './doubles.js';

export type Sample =
  /** `bits` is a precision that shows the sign with room to spare. */
  | { readonly sign: 'positive' | 'negative' | 'zero' | 'unknown'; readonly bits: number }
  | { readonly sign: 'undefined'; readonly bits: number; readonly reason: string };

function numerically(value: () => Enclosure, bits: number): Sample | undefined {
  try {
    const found = value();
    if (found.isZero()) return { sign: 'zero', bits };
    const clear = certainBits(found) >= 16 || (!found.containsZero() && !found.isBounded());
    return clear ? { sign: found.isPositive() ? 'positive' : 'negative', bits } : undefined;
  } catch (error) {
    if (error instanceof DomainError) return { sign: 'undefined', bits, reason: error.message };
    if (error instanceof UndecidedError) return undefined;
    throw error;
  }
}

/** Finds the zeros that no precision can: of the whole, and of an argument at the edge of its operation's domain. */
function symbolically(constant: Expression, bits: number): Sample | undefined {
  for (let facts: Inequality[] = []; facts.length < 8;) {
    const context = new Context(new Map(), facts, bits);
    const survey = context.survey(constant);
    const vanishes = (expression: Expression): boolean =>
      unlessTooLarge(() => isZero(context.normal(expression))) ?? false;
    if (!survey.obligation) {
      if (only(survey.value.signs, positive)) return { sign: 'positive', bits };
      return vanishes(constant) ? { sign: 'zero', bits } : undefined;
    }
    const { part, argument, allowed } = survey.obligation;
    if (!vanishes(argument) || part.op === 'pow') return undefined;
    if (!only(nought, allowed))
      return { sign: 'undefined', bits, reason: `${print(argument)} is zero in ${print(part)}` };
    facts = [...facts, { expression: argument, strict: false }];
  }
  return undefined;
}

export function sampleAt(expression: Expression, point: Point, fromBits: number, mostBits: number): Sample {
  const quick = valueInDoubles(expression, point);
  if (quick && hasBits(quick, 8)) return { sign: quick.lo > 0 ? 'positive' : 'negative', bits: fromBits };
  const values = new Map([...point].map(([name, value]) => [name, Enclosure.of(value, fromBits)]));
  let sample = numerically(() => enclose(expression, fromBits, values), fromBits);
  if (sample) return sample;
  const constant = atPoint(expression, point);
  sample = numerically(() => enclose(constant, fromBits), fromBits) ?? symbolically(constant, fromBits);
  if (sample && sample.sign !== 'positive') return sample;
  for (let bits = 2 * fromBits; bits <= mostBits; bits *= 2) {
    const finer = numerically(() => enclose(constant, bits), bits);
    if (finer) return finer;
  }
  return sample ?? { sign: 'unknown', bits: fromBits };
}

export function violates({ sign }: Sample, strict: boolean): boolean {
  return sign === 'negative' || (sign === 'zero' && strict);
}

/** Whether a point certainly satisfies the conditions, lies just on their edge, or neither. */
export function standing({ box, conditions, bits }: Context, point: Point): 'inside' | 'edge' | 'outside' {
  let isInside = contains(box, point);
  for (const { expression, strict } of conditions) {
    const { sign } = sampleAt(settled(expression, box), point, bits, 4 * bits);
    if (sign !== 'positive' && sign !== 'zero') return 'outside';
    isInside &&= sign === 'positive' || !strict;
  }
  return isInside ? 'inside' : 'edge';
}

/** The variables of an expression and of the conditions, leaving out those whose range is one number. */
export function freeVariables({ box, conditions }: Context, expression: Expression): string[] {
  const all = [expression, ...conditions.map((condition) => condition.expression)].flatMap(variablesOf);
  return [...new Set(all)].filter((name) => !isPoint(rangeIn(box, name)));
}
