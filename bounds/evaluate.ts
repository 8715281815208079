import type { Enclosure } from './arithmetic/enclosure.js';
import { type Effort, checkDigits, defaultDigits, hasDigits, isNearZero, toDigits } from './arithmetic/precision.js';
import type { Rational } from './arithmetic/rational.js';
import { InputError } from './errors.js';
import { refuseTwoReadings } from './expression/ambiguity.js';
import { valueOf } from './expression/expression.js';
import { parseExpression } from './expression/parse.js';
import { expressionReading } from './expression/reading.js';
import { lowerForEvaluation } from './expression/functions/special.js';
import type { Syntax } from './expression/syntax.js';
import { enclose } from './expression/tape.js';
import { limits } from './limits.js';

/** What `evaluate` found, and whether it has the digits that were asked for. */
export interface Evaluation {
  readonly value: Enclosure;
  /** The value itself, where it is a fraction of moderate size. */
  readonly exact?: Rational;
  /**
   * `met`: the relative width is at most 10^−digits. `zero`: the value cannot be told from zero, and the width is at
   * most 10^−digits. `short`: neither was within reach.
   */
  readonly accuracy: 'met' | 'zero' | 'short';
  /** The expression as it was read, if that differs from how it was typed. */
  readonly readAs?: string;
}

/** Quadrature and the envelope's scan cost far more for each bit than the series do. */
const costlyEffort: Effort = { zeroBits: 512, mostBits: 1024 };

function calls(syntax: Syntax, name: string): boolean {
  return syntax.kind === 'call' && (syntax.name === name || syntax.args.some((arg) => calls(arg, name)));
}

/**
 * Encloses an expression without variables, raising the precision until it has the digits.
 *
 * @example
 * import { evaluate } from 'minsum';
 * console.log(evaluate('exp(pi) - pi').value.toText(6)); // { lo: '19.999', hi: '19.9991' }
 */
export function evaluate(text: string, digits = defaultDigits): Evaluation {
  checkDigits(digits);
  const syntax = parseExpression(text);
  refuseTwoReadings(text);
  const costly = calls(syntax, 'integral') || calls(syntax, 'inf') || calls(syntax, 'envelope');
  if (costly && digits > limits.integralDigits) {
    throw new InputError(`with an integral, an infinite sum or envelope, the limit is ${limits.integralDigits} digits`);
  }
  const expression = lowerForEvaluation(syntax);
  const value = toDigits((bits) => enclose(expression, bits), digits, costly ? costlyEffort : undefined);
  const accuracy = hasDigits(value, digits) ? 'met' : isNearZero(value, digits) ? 'zero' : 'short';
  const readAs = expressionReading(text, [], syntax);
  return { value, exact: valueOf(expression), accuracy, ...(readAs && { readAs }) };
}
