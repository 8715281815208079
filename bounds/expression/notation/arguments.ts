// Where the argument of a function ends. In print, sin and log take one without brackets, so more of it may follow.
import { isFunction } from '../syntax.js';
import type { Token } from '../tokens.js';
import { type Cursor, type Piece, outerPlaces, startsValue, textOf } from './cursor.js';

const trigonometric = /^(a?(sin|cos|tan)h?|cot|sec|csc)$/;
const logarithmic = /^log\d*$/;

/** A root does not count, since it is a factor like any other. */
function startsCall({ variables }: Cursor, token?: Token): boolean {
  const name = token?.text.replace('\\', '');
  return name !== undefined && name !== 'sqrt' && isFunction(name, variables);
}

function refuse(cursor: Cursor, next: Token, typed: string, name: string, inner: string, outer = inner): never {
  const rest = next.text === '!' ? '!' : `${/^[/^]$/.test(next.text) ? next.text : '*'}…`;
  throw cursor.doubt(next, typed, `${name}(${inner})${rest}`, `${name}(${outer}${rest})`);
}

/** An argument without brackets is one value, and what follows must not look like more of it. */
export function refuseLongerArgument(cursor: Cursor, name: string, argument: Piece): void {
  const next = cursor.peek();
  if (!next || cursor.isDifferential(next)) return;
  // In ln 2 cosh x the number may be a coefficient. In ln 2 ln x it hardly is.
  const mayBeCoefficient = argument[0].kind === 'number' && name !== 'sqrt' && next.text.replace('\\', '') !== name;
  if (startsCall(cursor, next) && !mayBeCoefficient) return;
  const isBeforeCall = startsCall(cursor, cursor.peek(1));
  if (next.text === '/' && (name === 'sqrt' || isBeforeCall)) return;
  if (next.text === '*' && (cursor.typed(next) !== '*' || name === 'sqrt' || isBeforeCall)) return;
  const opensBar = next.text === '|' && startsValue(cursor.peek(1));
  if (startsValue(next) || opensBar || /^[*/^!]$/.test(next.text))
    refuse(cursor, next, `${name} without brackets`, name, textOf(argument).slice(0, 20));
}

/** Brackets may belong to the start of the argument, as they do in ln (2n)!, \ln(1 + x)^n and \sin(n + 1)x. */
export function refuseBracketAsPart(cursor: Cursor, head: Token, open: Token, inside: Piece): void {
  const [name, next] = [head.text, cursor.peek()];
  const isLoose = trigonometric.test(name) || logarithmic.test(name);
  if (!next || open.text !== '(' || !(isLoose || name === 'sqrt')) return;
  const isPrinted = isLoose && cursor.typed(head) === '\\';
  // Braces do not show in print, unless they hold brackets that do.
  const isBraced = cursor.typed(open) === '{';
  const takesPower = isBraced ? inside[0]?.text !== '(' || inside.at(-1)?.text !== ')' : inside.length > 1;
  const isSum = !isBraced && outerPlaces(inside).some((at) => at > 0 && /^[-+]$/.test(inside[at].text));
  const isFactor = logarithmic.test(name)
    ? next.text === '('
    : startsValue(next) && !startsCall(cursor, next) && !cursor.isDifferential(next);
  if (next.text !== '!' && !(isPrinted && (next.text === '^' ? takesPower : isSum && isFactor))) return;
  const text = textOf(inside).slice(0, 20);
  refuse(cursor, next, `what follows the bracket of ${name}`, name, text, `(${text})`);
}
