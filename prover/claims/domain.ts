// The user's ranges as a box.
import { toDigits } from '../../bounds/arithmetic/precision.js';
import { Rational } from '../../bounds/arithmetic/rational.js';
import { InputError, within } from '../../bounds/errors.js';
import { refuseTwoReadings } from '../../bounds/expression/ambiguity.js';
import { type Expression, add, mul, number, sub, valueOf, variable } from '../../bounds/expression/expression.js';
import { lower } from '../../bounds/expression/lower.js';
import { asComparison, parseCondition, parseExpression } from '../../bounds/expression/parse.js';
import { type ClaimSyntax, basicFunctions, constants, variablePattern } from '../../bounds/expression/syntax.js';
import { enclose } from '../../bounds/expression/tape.js';
import { tokenize } from '../../bounds/expression/tokens.js';
import type { VariableRange } from '../certificate.js';
import { unlessTooLarge } from '../algebra/effort.js';
import { write } from '../algebra/write.js';
import { type Box, type Point, type Range, atPoint } from '../goals/box.js';
import { Context } from '../goals/context.js';
import { infiniteSign } from './ranges.js';
import { leastBits } from '../goals/doubles.js';
import { sampleAt } from '../goals/sample.js';

const mostVariables = 12;
const mostConditions = 50;

/** Exact values of the user's variables. */
export type Values = ReadonlyMap<string, Expression>;

export interface Domain {
  readonly variables: readonly VariableRange[];
  readonly box: Box;
  /** For a range with an irrational end, the user's variable in terms of the box's, which runs from 0. */
  readonly stretches: ReadonlyMap<string, Expression>;
  /** The finite ends, as the user gave them. */
  readonly ends: ReadonlyMap<string, readonly (Expression | undefined)[]>;
  /** The side conditions as typed, and as the inequalities that they come to. */
  readonly given: readonly string[];
  readonly conditions: readonly ClaimSyntax[];
}

function readEnd(text: string, side: number): Expression | undefined {
  const sign = infiniteSign(text);
  if (sign === side) return undefined;
  if (sign !== 0) throw new InputError('it is empty');
  const syntax = parseExpression(text);
  refuseTwoReadings(text);
  const end = lower(syntax);
  if (!valueOf(end)) toDigits((bits) => enclose(end, bits), 5);
  return end;
}

function readRange({ name, lo: from, hi: to, integer }: VariableRange): {
  range: Range;
  ends: (Expression | undefined)[];
  stretch?: Expression;
} {
  const ends = [readEnd(from, -1), readEnd(to, 1)];
  const [lo, hi] = ends;
  const order = lo && hi && sampleAt(sub(hi, lo), new Map(), leastBits, 4096).sign;
  if (order === 'negative') throw new InputError(`it is empty, since ${from} is above ${to}`);
  if (order === 'unknown') throw new InputError(`it may be empty, since ${from} cannot be told from ${to}`);
  const [least, most] = ends.map((end) => end && valueOf(end));
  if (integer && !((!lo || least?.isInteger()) && (!hi || most?.isInteger())))
    throw new InputError('its ends must be whole numbers');
  if ((!lo || least) && (!hi || most)) return { range: { lo: least, hi: most, integer }, ends };
  const x = variable(name);
  const stretch = lo && hi ? add(lo, mul(sub(hi, lo), x)) : lo ? add(lo, x) : sub(hi as Expression, x);
  return { range: { lo: Rational.zero, hi: lo && hi && Rational.one }, ends, stretch };
}

function checkName(name: string, earlier: Box): void {
  const reserved = constants.includes(name) || (basicFunctions.has(name) && name !== 'r') || name.startsWith('_');
  if (!variablePattern.test(name) || reserved || tokenize(name)[0].text !== name)
    throw new InputError(`"${name}" cannot name a variable`);
  if (earlier.has(name)) throw new InputError(`${name} has two ranges`);
}

function readCondition(text: string, names: readonly string[]): ClaimSyntax[] {
  // A root is read as a power, which would silently rule out the negative numbers that an odd root allows.
  if (/(∛|\\cbrt|\\sqrt\s*\[\s*\d*[13579]\s*\])(?!\s*(\d|\{[\d.]+\}))/.test(text))
    throw new InputError(
      'an odd root may or may not take negative numbers; write a power such as x^(1/3), which does not',
    );
  const links = parseCondition(text, names);
  refuseTwoReadings(asComparison(text).text, names);
  for (const { larger, smaller } of links) for (const side of [larger, smaller]) lower(side);
  return links;
}

export function readDomain(ranges: readonly VariableRange[], given: readonly string[] = []): Domain {
  if (given.length > mostConditions)
    throw new InputError(`there are ${given.length} conditions, and the limit is ${mostConditions}`);
  if (ranges.length > mostVariables)
    throw new InputError(`there are ${ranges.length} variables, and the limit is ${mostVariables}`);
  const domain = {
    variables: [] as VariableRange[],
    box: new Map<string, Range>(),
    stretches: new Map<string, Expression>(),
    ends: new Map(),
  };
  for (const one of ranges) {
    checkName(one.name, domain.box);
    const { range, ends, stretch } = within(`the range of ${one.name}`, () => readRange(one));
    domain.variables.push({
      name: one.name,
      lo: ends[0] ? one.lo : '-inf',
      hi: ends[1] ? one.hi : 'inf',
      integer: one.integer,
    });
    domain.box.set(one.name, range);
    domain.ends.set(one.name, ends);
    if (stretch) domain.stretches.set(one.name, stretch);
  }
  const names = [...domain.box.keys()];
  const conditions = given.flatMap((text) => within(`the condition ${text}`, () => readCondition(text, names)));
  return { ...domain, given, conditions };
}

/** The user's variable at a value of the box's. */
export function userValue({ stretches }: Domain, name: string, value: Rational): Expression {
  const stretch = stretches.get(name);
  if (!stretch) return number(value);
  const exact = atPoint(stretch, new Map([[name, value]]));
  return unlessTooLarge(() => write(new Context(new Map(), [], leastBits).normal(exact))) ?? exact;
}

export function userValues(domain: Domain, point: Point): Values {
  return new Map(domain.variables.map(({ name }) => [name, userValue(domain, name, point.get(name) as Rational)]));
}
