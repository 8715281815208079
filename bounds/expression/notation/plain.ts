// Rewrites notation as people paste it (LaTeX, |x|, n!, ln 2, Exp[1]) in the tokens of the plain grammar.
// It never guesses: what has two readings is refused.
import { limits } from '../../limits.js';
import { binders, declaredAs, functions } from '../syntax.js';
import type { Token } from '../tokens.js';
import { refuseBracketAsPart, refuseLongerArgument } from './arguments.js';
import { Cursor, type Piece, outerPlaces, startsValue, textOf } from './cursor.js';
import { isKnown, resolve } from './names.js';
import { readOperator } from './operators.js';

/** What closes each opening sign, and the function that the pair stands for. */
const fences = new Map<string, [close: string, name?: string]>([
  ['(', [')']],
  ['[', [']']],
  ['\\{', ['\\}']],
  ['|', ['|', 'abs']],
  ['\\lvert', ['\\rvert', 'abs']],
  ['\\lfloor', ['\\rfloor', 'floor']],
  ['\\lceil', ['\\rceil', 'ceil']],
]);

const isValue = (piece: Piece | undefined): boolean =>
  piece !== undefined && (piece.length > 1 || piece[0].kind !== 'sign');

/** Braces and superscripts show where an exponent ends, so a factor may follow it. */
const closesExponent = (typed: string): boolean => /[}⁰¹²³⁴-⁹]/.test(typed);

export class Reader extends Cursor {
  private depth = 0;

  /** Reads as far as the first token that `isEnd` accepts outside all brackets. */
  until(isEnd: (next: Token, afterValue: boolean) => boolean): Piece {
    const pieces: Piece[] = [];
    let hasFactorAfterBar = false;
    for (let next; (next = this.peek()) && !isEnd(next, isValue(pieces.at(-1)));) {
      const last = pieces.at(-1);
      if (next.text === '|' && isValue(last) && hasFactorAfterBar)
        throw this.doubt(next, '|a|b|c|', 'abs(a)*b*abs(c)', 'abs(a*abs(b)*c)');
      if (next.text === '!') pieces.push(this.factorial(pieces));
      else if (next.text === '\\frac' && last?.[0].kind === 'number') pieces.push(this.fractionAfter(pieces));
      else pieces.push(this.item(next));
      hasFactorAfterBar ||= next.text === '|' && startsValue(this.peek());
      this.closePower(pieces);
    }
    return pieces.flat();
  }

  /** One sign, or one value without the signs that follow it. */
  item(after: Token): Piece {
    const token = this.take(after);
    if (++this.depth > 2 * limits.nesting)
      throw this.error(token, `brackets are nested deeper than the limit of ${limits.nesting}`);
    const piece = this.startingWith(token);
    this.depth--;
    return piece;
  }

  /** An argument as LaTeX takes one: a group, or else a single character. */
  argument(of: Token): Piece {
    const next = this.take(of);
    const isRun = /^\d\d+$|^\p{L}{2,}$/u.test(next.text) && this.typed(next) === next.text[0];
    if (isRun && of.text !== '\\frac' && of.text !== '\\binom')
      throw this.doubt(next, next.text, `{${next.text}}`, `{${next.text[0]}}*${next.text.slice(1)}`);
    if (next.kind === 'number' && /e/i.test(next.text))
      throw this.doubt(next, next.text, `{${next.text}}`, next.text.replace(/^[\d.]+/, '{$&}'));
    const texts = isRun ? [next.text[0], next.text.slice(1)] : [next.text];
    this.putBack(...texts.map((text, i) => ({ ...next, text, column: next.column + i })));
    return this.value(of);
  }

  private value(of: Token): Piece {
    const piece = this.item(of);
    if (!isValue(piece)) throw this.error(piece[0], `unexpected "${textOf(piece)}"`);
    return piece;
  }

  private startingWith(token: Token): Piece {
    const { kind, text } = token;
    if (text === '\\{') throw this.doubt(token, '\\{x\\}', '(x)', 'x - floor(x)');
    if (fences.has(text)) return this.fenced(token);
    if (text === '\\cbrt')
      return this.write(token, '( (', this.argumentsOf({ ...token, text: 'sqrt' }) ?? [], ') ^ ( 1 / 3 ) )');
    const operator = readOperator(this, token);
    if (operator) return operator;
    if (kind !== 'name' && !/^\\[a-z]/i.test(text)) {
      if (/^[_!=\\]/.test(text)) throw this.error(token, `unexpected "${text}"`);
      return [token];
    }
    if (!startsValue(token)) throw this.error(token, `"${text}" closes nothing`);
    const [name, ...others] = resolve(this, token);
    this.putBack(...others.flatMap((word) => this.write(token, word)));
    const isAlias = name !== text && !this.isDeclared(text.replace('\\', ''));
    const [head] = isAlias ? this.write(token, name) : [{ ...token, kind: 'name' as const, text: name }];
    return functions.has(name) && !this.isDeclared(name) ? this.application(head) : [head];
  }

  private inside(open: Token): Piece {
    const [close] = fences.get(open.text) as [string];
    const isEnd = ({ text }: Token, afterValue: boolean): boolean =>
      text === '|' ? close === '|' && afterValue : text === close || text === ')' || text === '\\choose';
    let inner = this.until(isEnd);
    if (this.skip('\\choose')) inner = this.write(open, 'binomial (', inner, ',', this.until(isEnd), ')');
    if (!this.skip(close)) throw this.error(open, `"${open.text}" is never closed`);
    return inner;
  }

  private fenced(open: Token): Piece {
    const [close, name] = fences.get(open.text) as [string, string?];
    return name
      ? this.write(open, name, '(', this.inside(open), ')')
      : [open, ...this.write(open, this.inside(open), close)];
  }

  /** A function with its argument, and with any base or power between the two, as in log₂ x and sin²(x). */
  private application(head: Token): Piece {
    const base = head.text === 'log' && this.skip('_') ? this.base(head) : undefined;
    const power = this.skip('^') && this.item(head);
    if (power && !/^\(?[\d./]+\)?$/.test(textOf(power)))
      throw this.doubt(
        head,
        `this power of ${head.text}`,
        `${head.text}(x)^a`,
        'an inverse or a derivative, by its own name',
      );
    const args = this.argumentsOf(head);
    if (!args) return [head];
    const call = this.write(head, [head], '(', args, ...(base ? [',', base] : []), ')');
    return power ? this.write(head, '(', call, '^', power, ')') : call;
  }

  /** A base is never called, so log_b(x) is not a logarithm to the base b(x). */
  private base(head: Token): Piece {
    return /^[\d.]+$/.test(this.peek()?.text ?? '') ? [this.take(head)] : this.argument(head);
  }

  private argumentsOf(head: Token): Piece | undefined {
    const [name, next] = [head.text, this.peek()];
    if (next?.text === '(' || next?.text === '[' || next?.text === '\\{') {
      const args = this.inside(this.take(head));
      const isForeign = next.text === '[' || this.typed(head) === 'L';
      if (name === 'log' && isForeign && outerPlaces(args).some((at) => args[at].text === ','))
        throw this.doubt(head, 'Log[a, b]', 'log(b, a), to the base a', 'log(a, b), to the base b');
      refuseBracketAsPart(this, head, next, args);
      return args;
    }
    if (!next || (!startsValue(next) && next.text !== '|') || (functions.get(name)?.[0] ?? '') !== 'x')
      return undefined;
    const argument = this.value(head);
    refuseLongerArgument(this, name, argument);
    return argument;
  }

  private factorial(pieces: Piece[]): Piece {
    const [mark, operand] = [this.skip('!') as Token, pieces.pop()];
    if (!operand || !isValue(operand)) throw this.error(mark, 'unexpected "!"');
    if (this.peek()?.text === '!') throw this.doubt(mark, 'n!!', '(n!)!', 'the double factorial, as a product');
    const before = pieces.findLast((piece) => isValue(piece) || !/^[-+]$/.test(piece[0].text));
    if (before?.[0].text === '^' && !isValue(pieces.at(-1))) throw this.doubt(mark, 'a^b!', '(a^b)!', 'a^(b!)');
    return this.write(mark, 'factorial (', operand, ')');
  }

  /** 2½ is a mixed number, or a product. */
  private fractionAfter(pieces: Piece[]): Piece {
    const [whole] = pieces.at(-1) as Piece;
    const fraction = this.item(whole);
    const plain = textOf(fraction).replace(/[()]/g, '');
    if (/^\d+\/\d+$/.test(plain) && pieces.at(-2)?.[0].text !== '^')
      throw this.doubt(whole, 'a number before a fraction', `${whole.text} + ${plain}`, `${whole.text}*${plain}`);
    return fraction;
  }

  /** Brackets a power whose exponent has visibly ended, if a factor follows: x²y, e^{x}y, and in LaTeX x^2y too. */
  private closePower(pieces: Piece[]): void {
    const [base, sign, exponent] = pieces.slice(-3);
    const next = this.peek();
    if (sign?.[0].text !== '^' || !isValue(base) || !isValue(exponent) || !startsValue(next)) return;
    const isSingle = exponent.length === 1 && this.source.includes('\\');
    if (isSingle || this.typed(exponent[0]) === '{' || closesExponent(this.typed(exponent[0])))
      pieces.push(this.write(sign[0], '(', pieces.splice(-3).flat(), ')'));
  }
}

/** The names that may be bound by an integral, a sum or a product. They hide other spellings as variables do. */
function boundNames(tokens: readonly Token[]): string[] {
  const has = (...names: string[]): boolean => tokens.some(({ text }) => names.includes(text));
  const [hasCall, hasSign] = [has(...binders, 'prod'), has('\\int')];
  return tokens.flatMap(({ kind, text }, i) => {
    const [before, after] = [tokens[i - 1]?.text, tokens[i + 1]?.text];
    if (kind !== 'name') return [];
    if (after === '=' || (hasCall && before === ',' && after === ',' && !isKnown(text))) return [text];
    return hasSign && (before === 'd' || /^d.$/u.test(text)) ? [text.slice(-1)] : [];
  });
}

/** Whether the grammar takes these tokens as they are. */
export function isPlain(source: string, tokens: readonly Token[], variables: readonly string[]): boolean {
  return tokens.every(({ kind, text, column }, i) => {
    const next = tokens[i + 1];
    const endsExponent = closesExponent(source[column - 1]) || (tokens[i - 1]?.text === '^' && source.includes('\\'));
    if (endsExponent && text !== '^' && text !== '-' && startsValue(next)) return false;
    if (kind !== 'name') return !/^[_!|=\\]/.test(text);
    if (declaredAs(text, variables) !== undefined) return true;
    return functions.has(text) ? next?.text === '(' && source[column - 1] !== '\\' : isKnown(text);
  });
}

export function plainTokens(source: string, tokens: readonly Token[], declared: readonly string[]): readonly Token[] {
  const variables = [...declared, ...boundNames(tokens)];
  return isPlain(source, tokens, variables) ? tokens : new Reader(source, tokens, variables).until(() => false);
}
