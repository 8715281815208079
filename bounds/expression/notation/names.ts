// What a name stands for, where it is neither a variable nor the usual name of a function.
import { constants, functions } from '../syntax.js';
import type { Token } from '../tokens.js';
import type { Cursor } from './cursor.js';
import { greekSpellings, usualName } from './spellings.js';

export function isKnown(name: string): boolean {
  return functions.has(name) || constants.includes(name) || name === 'eulerGamma';
}

/** The index of x_1, x_{1} or x₁, if the cursor is at one. */
function takeIndex(cursor: Cursor, name: Token): string | undefined {
  const from = Number(cursor.peek()?.text === '_');
  const [first, inner, close] = [0, 1, 2].map((ahead) => cursor.peek(from + ahead));
  const isBraced = first !== undefined && cursor.typed(first) === '{' && close?.text === ')';
  if (from === 0 && !(isBraced && name.text.endsWith('_'))) return undefined;
  for (let i = from + (isBraced ? 3 : 1); i > 0; i--) cursor.take(name);
  return (isBraced ? inner : first)?.text;
}

/** The words that a name or a command such as \alpha or \sin stands for. One that is unknown is left to the parser. */
export function resolve(cursor: Cursor, token: Token): string[] {
  const isCommand = token.text.startsWith('\\');
  const typed = token.text.replace('\\', '');
  const [, base] = /^log_(.*)$/.exec(typed) ?? [];
  if (base !== undefined && !cursor.isDeclared(typed)) return ['log', '_', ...(base.match(/\d+|\D.*/g) ?? [])];
  if (isKnown(typed) && !cursor.isDeclared(typed)) return [typed];
  const index = takeIndex(cursor, token);
  const stems = isCommand ? greekSpellings(typed) : [typed];
  const spellings = stems.flatMap((stem) =>
    index ? ['_', ''].map((joint) => stem.replace(/_$/, '') + joint + index) : stem,
  );
  const declared = spellings.find((name) => cursor.isDeclared(name));
  if (declared) return [declared];
  if (index && spellings.length > 0) return [spellings[0]];
  if (typed === 'lg') throw cursor.doubt(token, 'lg', 'log2', 'log10');
  const usual = usualName(typed);
  if (usual) return [usual];
  if (isCommand && (stems.length === 0 || index)) throw cursor.error(token, `minsum does not read ${token.text}`);
  // xy is a product, if each letter is a variable.
  const isProduct = !isCommand && [...typed].every((letter) => letter === 'e' || cursor.variables.includes(letter));
  return isProduct ? [...typed] : [typed];
}
