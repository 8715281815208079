// Splits typed text into tokens, forgiving other spellings where they have one meaning.
import { InputError } from '../errors.js';
import { limits } from '../limits.js';
import { layout, signs } from './notation/spellings.js';
import { functions } from './syntax.js';

export interface Token {
  readonly kind: 'number' | 'name' | 'sign';
  readonly text: string;
  /** From 1. */
  readonly column: number;
}

/** An error that shows the text around a column, and points at it. */
export function errorAt(source: string, column: number, message: string): InputError {
  const from = Math.max(0, column - 50);
  const excerpt = source.slice(from, from + 74).replace(/[\p{C}\s]/gu, ' ');
  return new InputError(`${message} (column ${column})\n  ${excerpt}\n  ${' '.repeat(column - 1 - from)}^`);
}

export function twoReadings(source: string, column: number, typed: string, one: string, other: string): InputError {
  return errorAt(source, column, `${typed} has two readings. Write the one that you mean: ${one}; or ${other}`);
}

/** A number without leading zeros, and without an exponent of one digit, which might be taken for a term. */
export function plainNumber(text: string): string {
  const [, whole, fraction, exponent] = /^(\d*)\.?(\d*)e([+-]\d)$/i.exec(text) ?? [];
  if (exponent === undefined || (whole === '1' && exponent[0] === '-')) return text.replace(/^0+(?=\d)/, '');
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0');
  const at = Math.max(0, point);
  return `0${digits.slice(0, at)}.${digits.slice(at)}`.replace(/^0+(?=\d)|\.$/g, '');
}

const hints: Record<string, string> = {
  '=': ': an expression has no equals sign, and a claim uses <, <=, > or >=',
  '%': ': write 5% as 5/100',
};

const pattern = new RegExp(
  [
    /\s+|\\\s|(?:\d+\.?\d*|\.\d+)(?:[eE][+\-−]?\d+)?/u,
    // LaTeX: upright text, a sized bar or square bracket, any other command, and the "_" and "=" of \sum_{i=1}.
    /\\(?:mathrm|operatorname|text)\s*\{\s*\p{L}+\s*\}|\\(?:left|right)(?:[|[\]]|\\vert)|\\[a-zA-Z]+|\\./u,
    /_(?<=(?:\\[a-zA-Z]+\s*|[}∑∏∫])_)/u,
    /(?:(?:[Mm]ath|np|numpy)\.)?[\p{L}_][\p{L}_\d]*|⁻?[⁰¹²³⁴-⁹]+|[₀-₉]+|\*\*|[<>]=|=<|[^]/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

function spelling(typed: string): string[] {
  const plain = typed.normalize('NFKC');
  // A run of superscripts is one exponent.
  if (/^⁻?[⁰¹²³⁴-⁹]+$/.test(typed)) return ['^', ...(typed.startsWith('⁻') ? ['-'] : []), plain.replace('−', '')];
  if (/^[₀-₉]/.test(typed)) return ['_', plain];
  if (/^\d+⁄\d+$/.test(plain)) return ['\\frac', ...plain.split('⁄').flatMap((part) => ['(', part, ')'])];
  const bare = typed.replace(/^\\\w+\s*\{\s*|(?<=\p{L})\s*\}$|^[a-zA-Z]+\.|^\\\s$/gu, '');
  return bare === '' || layout.has(bare) ? [] : (signs.get(bare) ?? [bare.replace('−', '-')]);
}

/** A command of LaTeX is a sign. */
export function kindOf(text: string): Token['kind'] | undefined {
  if (/^\.?\d/.test(text)) return 'number';
  if (/^([-+*/^()[\],|!]|[<>]=?|\\([a-zA-Z]+|[{}]))$/.test(text)) return 'sign';
  return /^[\p{L}_]/u.test(text) ? 'name' : undefined;
}

/** Layout is dropped. These two may do more than that: 2\(x + 1\) has brackets, and "x \qquad (3)" a label. */
function refuseMeaningfulLayout(source: string, index: number, typed: string, last?: Token): void {
  const after = source.slice(index + typed.length).trim();
  if (!last || after === '') return;
  if (/^\\[()[\]]$/.test(typed))
    throw errorAt(source, index + 1, `"${typed}" can only start or end a formula; for a bracket, write "${typed[1]}"`);
  const endsValue = last.kind !== 'sign' || /^([)\]|!]|\\r|\\\})/.test(last.text);
  if (endsValue && !/^([+*/<>≤≥$]|\\([lg]eq?|cdot|times|q?quad|[)\]]))/.test(after))
    throw errorAt(source, index + 1, `${typed} seems to end the formula; remove it, or what follows it`);
}

export function tokenize(source: string): Token[] {
  if (source.length > limits.expressionLength) {
    throw new InputError(`the expression has ${source.length} characters, and the limit is ${limits.expressionLength}`);
  }
  const tokens: Token[] = [];
  for (const { 0: typed, index } of source.matchAll(pattern)) {
    if (typed.trim() === '') continue;
    if (/^\\([()[\]]|q?quad)$/.test(typed)) refuseMeaningfulLayout(source, index, typed, tokens.at(-1));
    for (const text of /^(\d+|[-+*/^()])$/.test(typed) ? [typed] : spelling(typed)) {
      const startsIndex = text === '=' && tokens.at(-3)?.text === '_';
      const kind = text === '_' || startsIndex ? 'sign' : kindOf(text);
      if (!kind) {
        const shown = /\p{C}/u.test(text) ? `U+${text.codePointAt(0)?.toString(16).padStart(4, '0')}` : `"${text}"`;
        throw errorAt(source, index + 1, `unexpected ${shown}${hints[text] ?? ''}`);
      }
      tokens.push({ kind, text, column: index + 1 });
    }
  }
  return tokens;
}

/** The three parts of a/bc or a^bc: the user's own where each is one symbol, and otherwise those letters. */
function sketchOf(before: readonly Token[], next: Token, operator: string): string[] {
  const [a, sign, b] = before.slice(-3);
  const isPlain =
    sign?.text === operator && [a, b, next].every((part) => part?.kind !== 'sign' && !functions.has(part?.text));
  return isPlain ? [a.text, b.text, next.text] : ['a', 'b', 'c'];
}

/** Makes juxtaposition, as in 2x, an explicit product. After / or ^ it has two readings, and is refused. */
export function withProducts(source: string, tokens: readonly Token[], isCall: (name: string) => boolean): Token[] {
  const result: Token[] = [];
  const open: { bracket: Token; pending?: string }[] = [];
  /** The / or ^ that the current factor belongs to. */
  let pending: string | undefined;
  for (const token of tokens) {
    const last = result.at(-1);
    const afterValue = last !== undefined && (last.kind !== 'sign' || ')]'.includes(last.text));
    const { kind, text, column } = token;
    if (afterValue && (kind !== 'sign' || '(['.includes(text)) && !(text === '(' && isCall(last.text))) {
      if (kind === 'number' || text === '[') throw errorAt(source, column, 'an operator is missing');
      if (pending) {
        const [a, b, c] = sketchOf(result, token, pending);
        throw twoReadings(
          source,
          column,
          `a product after "${pending}"`,
          `(${a}${pending}${b})*${c}`,
          `${a}${pending}(${b}*${c})`,
        );
      }
      result.push({ kind: 'sign', text: '*', column });
    }
    if (text === '(' || text === '[') {
      if (open.push({ bracket: token, pending }) > limits.nesting) {
        throw errorAt(source, column, `brackets are nested deeper than the limit of ${limits.nesting}`);
      }
      pending = undefined;
    } else if (text === ')' || text === ']') {
      if (open.length === 0) throw errorAt(source, column, `"${text}" closes nothing`);
      pending = open.pop()?.pending;
    } else if (kind === 'sign' && afterValue) {
      pending = text === '/' ? text : text === '^' ? (pending ?? text) : undefined;
    }
    result.push(token);
  }
  const unclosed = open.pop()?.bracket;
  if (unclosed) throw errorAt(source, unclosed.column, `"${unclosed.text}" is never closed`);
  return result;
}
