import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { bitsFor, checkDigits, defaultDigits, hasDigits, toDigits } from '../../bounds/arithmetic/precision.js';
import { type Exact, Rational } from '../../bounds/arithmetic/rational.js';
import { DomainError, InputError, within } from '../../bounds/errors.js';
import { refuseTwoReadings } from '../../bounds/expression/ambiguity.js';
import { lower } from '../../bounds/expression/lower.js';
import { parseExpression } from '../../bounds/expression/parse.js';
import { expressionReading } from '../../bounds/expression/reading.js';
import { limits } from '../../bounds/limits.js';
import { unknownName } from '../../bounds/names.js';
import { type BestRatio, bestRatio, coverFactor } from '../../bounds/tails/ratio.js';
import type { Tail } from '../../bounds/tails/tail.js';
import { typedTail } from '../../bounds/tails/typed-tail.js';
import { type Hypothesis, checkHypotheses, validityOf } from './hypotheses.js';
import { type NamedTail, type Validity, isTailName, namedTails, sharpConstantFor, sharpTail } from './named-tails.js';
import type { SharpConstant } from './sharp-constant.js';

export interface TailDescription extends Validity {
  readonly formula: string;
  /** A typed tail as it was read, if that differs from how it was typed. */
  readonly readAs?: string;
  /** For a typed tail. Those of the named tails are checked by `verify`. */
  readonly hypotheses?: readonly Hypothesis[];
}

/** The β at which `tailRatio` takes the ratio, and the digits wanted. */
export interface RatioOptions {
  /** The best β is found when none is given. */
  readonly beta?: Exact;
  /** 20 by default, and 5 for the envelope. */
  readonly digits?: number;
  /** Called with the share of the work that is done, from 0 to 1, while the envelope is enclosed. */
  readonly onProgress?: (done: number) => void;
}

/** The approximation ratio that a tail bound gives, and the β that gives it. */
export interface TailRatio extends BestRatio {
  readonly tail: TailDescription;
  readonly digits: number;
  /** Whether both enclosures have those digits. */
  readonly accurate: boolean;
}

const envelopeDigits = 5;
const mostTypedDigits = 200;

/** A named tail, or an expression in g, which must not certainly fail a hypothesis of Theorem 17. */
export function resolveTail(
  text: string,
  digits: number,
  onProgress?: RatioOptions['onProgress'],
): { tail: Tail; description: TailDescription } {
  if (isTailName(text)) {
    const { build, formula, valid, reason } = namedTails[text] as NamedTail;
    return { tail: build(digits, onProgress), description: { formula, valid, reason } };
  }
  if (/^[a-z][\w-]{2,}$/i.test(text) && text !== 'gamma') throw unknownName('tail', text, Object.keys(namedTails));
  if (/^\s*envelope\(\s*\p{L}+\s*\)\s*$/u.test(text))
    throw new InputError('give this tail by its name alone: envelope');
  if (digits > mostTypedDigits) throw new InputError(`with a typed tail, the limit is ${mostTypedDigits} digits`);
  const expression = within('the tail', () => {
    const syntax = parseExpression(text, ['g']);
    refuseTwoReadings(text, ['g']);
    return lower(syntax);
  });
  // Claims about the tail are built from its reading, which stays plain whatever is put beside it.
  const readAs = expressionReading(text, ['g']);
  const hypotheses = checkHypotheses(readAs ?? text, expression);
  const description = {
    formula: text,
    ...(readAs && { readAs }),
    hypotheses,
    ...validityOf(readAs ?? text, expression),
  };
  return { tail: typedTail(expression), description };
}

/**
 * The ratio β·r(β) of Theorem 17 for a named tail, or for an expression in g.
 *
 * @example
 * import { tailRatio } from 'minsum';
 * console.log(tailRatio('theorem5').ratio.toText(4).hi); // 4.642
 */
export function tailRatio(text = 'theorem5', options: RatioOptions = {}): TailRatio {
  const { digits = text === 'envelope' ? envelopeDigits : defaultDigits } = options;
  checkDigits(digits);
  const given = options.beta === undefined ? undefined : Rational.of(options.beta);
  if (given && given.compare(1) <= 0)
    throw new DomainError(`β must be above 1, not ${given}: at 1 and below, the integral diverges`);
  const { tail, description } = resolveTail(text, digits, options.onProgress);
  const reachable = text === 'envelope' ? Math.min(digits, limits.envelopeDigits + 1) : digits;
  const found = given
    ? {
        beta: Enclosure.of(given, bitsFor(digits)),
        ratio: toDigits((bits) => coverFactor(tail, Enclosure.of(given, bits)).mul(given), reachable),
      }
    : bestRatio(tail, bitsFor(reachable));
  return {
    ...found,
    tail: description,
    digits,
    accurate: hasDigits(found.ratio, digits) && hasDigits(found.beta, digits),
  };
}

/** What `searchConstant` found: the constant c, where it binds, and the ratio that it gives. */
export interface ConstantSearch extends SharpConstant, BestRatio {}

/**
 * The largest c for which `tailBound(γ, c)` bounds the lower tail of every sum of Bernoulli variables, with the k that
 * sets it and the best ratio that it gives.
 *
 * @example
 * import { searchConstant } from 'minsum';
 * const { k, c } = searchConstant();
 * console.log(k, c.toText(4).lo); // 2 12.56
 */
export function searchConstant(digits = defaultDigits): ConstantSearch {
  checkDigits(digits);
  const found = sharpConstantFor(digits);
  return { ...found, ...bestRatio(sharpTail(found), bitsFor(digits)) };
}
