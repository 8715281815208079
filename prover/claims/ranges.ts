// Ranges as people type them. Each becomes a closed range with constant ends, and conditions for what that leaves out.
import { InputError } from '../../bounds/errors.js';
import { constants, declaredAs, variablePattern } from '../../bounds/expression/syntax.js';
import { usualName } from '../../bounds/expression/notation/spellings.js';
import { tokenize, twoReadings } from '../../bounds/expression/tokens.js';
import type { End, VariableRange } from '../certificate.js';

interface TypedRange extends VariableRange {
  readonly open: readonly End[];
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

const notARange = (text: string): InputError =>
  new InputError(`"${text}" is not a range; write it as x=0..1, x=1..inf, "x in (0,1]", "0<=x<1" or "x>0"`);

/** Reads "x=LO..HI". */
export function parseRange(text: string, integer = false): VariableRange {
  const match =
    /^\s*([^=\s]+)\s*=(.+?)(?:\.\.(?!\.)|…)(.+)$/su.exec(text) ?? /^\s*([^=\s]+)\s*=(?!.*\.\.)(.+)$/su.exec(text);
  if (!match || text.includes('...')) throw notARange(text);
  if (match[3] === undefined) refuseDashedRange(match[1], match[2].trim());
  return { name: match[1], lo: match[2].trim(), hi: (match[3] ?? match[2]).trim(), integer };
}

/** -1 or 1 for an infinity, in any of its spellings. */
export function infiniteSign(text: string): number {
  return (
    { inf: 1, '+inf': 1, '-inf': -1 }[
      tokenize(text)
        .map((token) => usualName(token.text) ?? token.text)
        .join('')
    ] ?? 0
  );
}

/** Reads "x in (0,1]". */
function parseInterval(text: string, integer: boolean): TypedRange | undefined {
  const match =
    /^\s*(\S+?)(?:\s+in\s*|\s*(?:∈|\\in)\s*|\s*=\s*(?=[^.]*(?:\.[^.]+)*$))(?:\\left)?([([])(.+?)(?:\\right)?([)\]])\s*$/su.exec(
      text,
    );
  if (!match) return undefined;
  const [, name, left, inner, right] = match;
  let depth = 0;
  const commas = inner.split('').flatMap((c, i) => {
    depth += Number('([{'.includes(c)) - Number(')]}'.includes(c));
    return c === ',' && depth === 0 ? i : [];
  });
  if (commas.length !== 1) return undefined;
  const [lo, hi] = [inner.slice(0, commas[0]).trim(), inner.slice(commas[0] + 1).trim()];
  return {
    name,
    lo,
    hi,
    integer,
    open: [...(left === '(' ? ['lo' as const] : []), ...(right === ')' ? ['hi' as const] : [])],
  };
}

const relationPattern = /(<=|=<|>=|[<>≤⩽≥⩾]|\\[lg](?:eqslant|eq|e|t)(?![a-z]))/u;

function isName(text: string): boolean {
  return variablePattern.test(text) && !constants.includes(tokenize(text)[0].text);
}

const isConstant = (name: string): boolean => [...constants, 'eulerGamma'].includes(usualName(name) ?? name);

/** Reads "0<=x<1" and "x>0". It is a range of y or of x that "y<x" gives, so it has both readings. */
function parseComparisons(text: string, integer: boolean): TypedRange[] {
  const parts = text.split(relationPattern).map((part) => part.trim());
  const signs = parts.filter((_, i) => i % 2 === 1).map((sign) => tokenize(sign)[0].text);
  if (signs.length > 2 || signs.some((sign) => sign[0] !== signs[0][0]) || parts.includes('')) throw notARange(text);
  const sides = parts.filter((_, i) => i % 2 === 0);
  if (signs[0][0] === '>') for (const list of [sides, signs]) list.reverse();
  const named = (sides.length === 3 ? [1] : [0, 1]).filter((i) => isName(sides[i]));
  // Pi or oo may name a variable, but in x < Pi it is the end.
  const readings = named.length === 2 ? named.filter((i) => !isConstant(sides[i])) : named;
  if (readings.length === 0) throw notARange(text);
  return readings.map((i) => ({
    name: sides[i],
    lo: sides[i - 1] ?? '-inf',
    hi: sides[i + 1] ?? 'inf',
    integer,
    open: (['lo', 'hi'] as const).filter((end) => signs[end === 'lo' ? i - 1 : i]?.length === 1),
  }));
}

function readingsOf(text: string, integer: boolean): TypedRange[] {
  if (relationPattern.test(text)) return parseComparisons(text, integer);
  return [parseInterval(text, integer) ?? { ...parseRange(text, integer), open: [] }];
}

/** The ranges, with a condition for each end that is open or that names another variable. */
export function parseRanges(
  reals: readonly string[],
  integers: readonly string[],
): { variables: VariableRange[]; given: string[] } {
  const texts = [...reals, ...integers];
  const readings = texts.map((text, i) => readingsOf(text, i >= reals.length));
  const certain = readings.flatMap((list) => (list.length === 1 ? list[0].name : []));
  const typed = readings.map((list, i) => {
    const fresh = list.length === 1 ? list : list.filter(({ name }) => !certain.includes(name));
    if (fresh.length === 1) return fresh[0];
    throw new InputError(
      `"${texts[i]}" compares two variables; give each a range of its own, and this as a condition with --given`,
    );
  });
  const names = typed.map(({ name }) => name);
  const given: string[] = [];
  const variables = typed.map((range) => {
    const { name, integer, open } = range;
    const [lo, hi] = (['lo', 'hi'] as const).map((end) => {
      const text = range[end];
      const named = tokenize(text).flatMap((token) => declaredAs(token.text, names) ?? []);
      if (named.includes(name)) throw new InputError(`the range of ${name} depends on ${name} itself`);
      const isOpen = open.includes(end) && infiniteSign(text) === 0;
      if (isOpen && integer && /^-?\d+$/.test(text)) return String(BigInt(text) + (end === 'lo' ? 1n : -1n));
      if (isOpen || named.length > 0) given.push(`${name} ${end === 'lo' ? '>' : '<'}${isOpen ? '' : '='} ${text}`);
      return named.length === 0 ? text : end === 'lo' ? '-inf' : 'inf';
    });
    return { name, lo, hi, integer };
  });
  return { variables, given };
}
