// A place in a list of tokens, and the means to make new ones.
import type { InputError } from '../../errors.js';
import { declaredAs, functions, isFunction } from '../syntax.js';
import { type Token, errorAt, kindOf, twoReadings } from '../tokens.js';

export type Piece = Token[];

export class Cursor {
  /** The tokens still to come, from the last to the next. */
  private readonly rest: Token[];

  constructor(
    readonly source: string,
    tokens: readonly Token[],
    readonly variables: readonly string[],
  ) {
    this.rest = tokens.toReversed();
  }

  peek(ahead = 0): Token | undefined {
    return this.rest.at(-1 - ahead);
  }

  /** The next token, which `after` needs. */
  take(after: Token): Token {
    const token = this.rest.pop();
    if (!token) throw this.error(after, 'the expression stops short');
    return token;
  }

  skip(text: string): Token | undefined {
    return this.peek()?.text === text ? this.rest.pop() : undefined;
  }

  putBack(...tokens: Token[]): void {
    this.rest.push(...tokens.toReversed());
  }

  /** The character that the token was typed with, such as "{" for a bracket. */
  typed({ column }: Token): string {
    return this.source[column - 1];
  }

  isDeclared(name: string): boolean {
    return declaredAs(name, this.variables) !== undefined;
  }

  /** The dx of an integral, or its d. */
  isDifferential({ text }: Token): boolean {
    return /^d.?$/u.test(text) && !this.isDeclared(text) && /\\int|∫/.test(this.source);
  }

  /** Tokens in the column of `at`, from pieces and from words that are parted by spaces. */
  write(at: Token, ...parts: (string | Piece)[]): Piece {
    return parts.flatMap((part) => {
      if (typeof part !== 'string') return part;
      return part.split(' ').map((text) => {
        if (functions.has(text) && !isFunction(text, this.variables))
          throw this.error(at, `this needs the function ${text}, which the variable ${text} hides`);
        return { kind: kindOf(text) ?? 'sign', text, column: at.column };
      });
    });
  }

  error({ column }: Token, message: string): InputError {
    return errorAt(this.source, column, message);
  }

  doubt({ column }: Token, typed: string, one: string, other: string): InputError {
    return twoReadings(this.source, column, typed, one, other);
  }
}

export const textOf = (piece: Piece): string => piece.map(({ text }) => text).join('');

/** The places of the tokens that stand outside all brackets. */
export function outerPlaces(piece: Piece): number[] {
  let depth = 0;
  return piece.flatMap(({ text }, at) => ((depth += Number(text === '(') - Number(text === ')')) === 0 ? at : []));
}

/** Whether a value may start with this token. A bar may also end one. */
export function startsValue(token: Token | undefined): boolean {
  return (
    token !== undefined && (token.kind !== 'sign' || /^(\(|\\(?!r(vert|floor|ceil)$|\}|choose$))/.test(token.text))
  );
}
