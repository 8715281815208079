// The commands of LaTeX that take arguments: fractions, roots, binomials, sums, products and integrals.
import type { Token } from '../tokens.js';
import { type Cursor, type Piece, outerPlaces, startsValue } from './cursor.js';

interface Reading extends Cursor {
  until(isEnd: (next: Token, afterValue: boolean) => boolean): Piece;
  argument(of: Token): Piece;
}

function expect(reader: Reading, at: Token, text: string, example: string): void {
  if (!reader.skip(text)) throw reader.error(at, `write it as in ${example}`);
}

function root(reader: Reading, at: Token): Piece {
  if (!reader.skip('[')) return reader.write(at, 'sqrt (', reader.argument(at), ')');
  const order = reader.until(({ text }) => text === ']');
  expect(reader, at, ']', '\\sqrt[3]{x}');
  return reader.write(at, '( (', reader.argument(at), ') ^ ( 1 / (', order, ') ) )');
}

/** Whether the last factor of a term may stand outside its product, since it has no use for the index. */
function endsInOuterFactor(term: Piece, index: string): boolean {
  const start = outerPlaces(term).findLast((at) => at > 0 && /^([*/]|sum|product)$/.test(term[at].text));
  if (start === undefined) return false;
  const uses = term.flatMap(({ text }, at) => (at > start && text === index ? at : []));
  return uses.length === 0 || uses.some((at) => term[at - 1].text === ',' && term[at + 1]?.text === ',');
}

/** Its term runs to the next + or −, as it does in print. */
function series(reader: Reading, at: Token, name: string): Piece {
  const need = (text: string): void => expect(reader, at, text, `${at.text}_{i=1}^{n}`);
  ['_', '('].forEach(need);
  const index = reader.take(at);
  need('=');
  const from = reader.until(({ text }) => text === ')');
  [')', '^'].forEach(need);
  const to = reader.argument(at);
  const term = reader.until(
    ({ text }, afterValue) =>
      /^([),<>\]]|\\r(vert|floor|ceil)|\\\})/.test(text) || (afterValue && /^[-+|]$/.test(text)),
  );
  const opensBar = reader.peek()?.text === '|' && startsValue(reader.peek(1));
  if (opensBar || (name === 'product' && endsInOuterFactor(term, index.text)))
    throw reader.doubt(at, `the last factor after ${at.text}`, `(${at.text} a)*b`, `${at.text} (a*b)`);
  return reader.write(at, name, '(', term, ',', [index], ',', from, ',', to, ')');
}

function integral(reader: Reading, at: Token): Piece {
  const example = '\\int_0^1 f(x) \\, dx';
  const [from, to] = ['_', '^'].map((sign) => {
    expect(reader, at, sign, example);
    return reader.argument(at);
  });
  const body = reader.until((next) => reader.isDifferential(next) || next.text === ')');
  const mark = reader.peek();
  if (!mark || !reader.isDifferential(mark)) throw reader.error(at, `write it as in ${example}`);
  const name = reader.take(at).text.slice(1) || reader.take(mark).text;
  return reader.write(at, 'integral (', body, ',', name, ',', from, ',', to, ')');
}

/** Undefined unless the token is one of these commands. */
export function readOperator(reader: Reading, at: Token): Piece | undefined {
  switch (at.text) {
    case '\\frac':
      return reader.write(at, '( (', reader.argument(at), ') / (', reader.argument(at), ') )');
    case '\\binom':
      return reader.write(at, 'binomial (', reader.argument(at), ',', reader.argument(at), ')');
    case '\\sqrt':
      return root(reader, at);
    case '\\sum':
      return series(reader, at, 'sum');
    case '\\prod':
      return series(reader, at, 'product');
    case '\\int':
      return integral(reader, at);
    default:
      return undefined;
  }
}
