// Sets a sentence that holds some mathematics in plain characters. Every character stays, so a copy of it is exact.
import { type Content, markup } from './html.js';

const relation = /(?<=^|\s)(\S{1,10}(?: [=<>≤≥] \S{1,12}){1,2})(?=\s|$)/u;
/** An index or an exponent whose end is beyond doubt: a group in brackets, a number or one letter. */
const script =
  /(?<=[\p{L}\d)])([_^])(?:([({])([^(){}_^]{1,20})([)}])|(−?(?:\d+(?:\.\d+)?|\p{L})))(?![\p{L}\d_^′]|\.\d)/gu;

function withScripts(text: string): Content {
  const pieces: Content[] = [];
  let done = 0;
  for (const { 0: whole, 1: sign, 2: open, 3: group, 4: close, 5: single, index } of text.matchAll(script)) {
    // In a^b^c and in a^f(x), the exponent does not end where it seems to.
    const isNested = /[_^][^\s()]*$/.test(text.slice(done, index));
    if (isNested || (sign === '^' && text[index + whole.length] === '(')) continue;
    const tag = sign === '_' ? 'sub' : 'sup';
    const unseen = (marks?: string): Content => marks && markup`<span class="unseen">${marks}</span>`;
    pieces.push(
      text.slice(done, index),
      markup`<${tag}>${unseen(sign + (open ?? ''))}${group ?? single}${unseen(close)}</${tag}>`,
    );
    done = index + whole.length;
  }
  return [...pieces, text.slice(done)];
}

/** Indices and exponents are lowered and raised, and a short relation such as "p = 0.25" stays on one line. */
export function prose(text: string): Content {
  if (text.length > 5000) return text;
  const pieces = text.split(relation);
  // A relation may start or end inside an exponent's brackets, which then stays as it was typed.
  return pieces.map((piece, i) =>
    i % 2 ? markup`<span class="whole">${withScripts(piece)}</span>` : withScripts(piece),
  );
}
