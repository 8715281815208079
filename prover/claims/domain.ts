// The user's ranges as a box.
import { toDigits } from '../../bounds/arithmetic/precision.js';
import { Rational } from '../../bounds/arithmetic/rational.js';
import { InputError, within } from '../../bounds/errors.js';
import { refuseTwoReadings } from '../../bounds/expression/ambiguity.js';
import { type Expression, add, mul, sub, valueOf, variable } from '../../bounds/expression/expression.js';
import { lower } from '../../bounds/expression/lower.js';
import { parseExpression } from '../../bounds/expression/parse.js';
import { basicFunctions, constants, variablePattern } from '../../bounds/expression/syntax.js';
import { enclose } from '../../bounds/expression/tape.js';
import { tokenize, twoReadings } from '../../bounds/expression/tokens.js';
import type { VariableRange } from '../certificate.js';
import type { Box, Range } from '../goals/box.js';
import { leastBits, sampleAt } from '../goals/sample.js';

const mostVariables = 12;

export interface Domain {
  readonly variables: readonly VariableRange[];
  readonly box: Box;
  /** For a range with an irrational end, the user's variable in terms of the box's, which runs from 0. */
  readonly stretches: ReadonlyMap<string, Expression>;
  /** The finite ends, as the user gave them. */
  readonly ends: ReadonlyMap<string, readonly (Expression | undefined)[]>;
}

/** x=1-5 would fix x at −4, but is more likely a range. A difference such as 1-1e-9 falls, so it is not one. */
function refuseDashedRange(name: string, value: string): void {
  const [, from, dash, to] = /^([-−]?[\d./]+)\s*([-−–])\s*(\S+)$/.exec(value) ?? [];
  if (!dash) return;
  const sizeOf = (end: string): number =>
    end
      .replace('−', '-')
      .split('/')
      .map(Number)
      .reduce((a, b) => a / b);
  if (dash !== '–' && sizeOf(from) !== 0 && !(sizeOf(from) < sizeOf(to))) return;
  throw twoReadings(
    `${name}=${value}`,
    name.length + 2,
    value,
    `the range ${name}=${from}..${to}`,
    `the value ${name}=(${from} - ${to})`,
  );
}

/** Reads "x=LO..HI". */
export function parseRange(text: string, integer = false): VariableRange {
  const match =
    /^\s*([^=\s]+)\s*=(.+?)(?:\.\.(?!\.)|…)(.+)$/su.exec(text) ?? /^\s*([^=\s]+)\s*=(?!.*\.\.)(.+)$/su.exec(text);
  if (!match || text.includes('...')) throw new InputError(`"${text}" is not a range; write it as x=0..1 or x=1..inf`);
  if (match[3] === undefined) refuseDashedRange(match[1], match[2].trim());
  return { name: match[1], lo: match[2].trim(), hi: (match[3] ?? match[2]).trim(), integer };
}

/** -1 or 1 for an infinity, in any of its spellings. */
function infiniteSign(text: string): number {
  return (
    { inf: 1, '+inf': 1, '-inf': -1 }[
      tokenize(text)
        .map((token) => token.text)
        .join('')
    ] ?? 0
  );
}

function readEnd(text: string, side: number): Expression | undefined {
  const sign = infiniteSign(text);
  if (sign === side) return undefined;
  if (sign !== 0) throw new InputError('it is empty');
  const syntax = parseExpression(text);
  refuseTwoReadings(text);
  const end = lower(syntax);
  toDigits((bits) => enclose(end, bits), 5);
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

export function readDomain(given: readonly VariableRange[]): Domain {
  if (given.length > mostVariables)
    throw new InputError(`there are ${given.length} variables, and the limit is ${mostVariables}`);
  const domain = {
    variables: [] as VariableRange[],
    box: new Map<string, Range>(),
    stretches: new Map<string, Expression>(),
    ends: new Map(),
  };
  for (const one of given) {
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
  return domain;
}
