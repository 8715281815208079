// An order as a program prints it: in JSON, or as a list of Python, NumPy or R.
import { InputError } from '../../../bounds/errors.js';
import type { Entry } from './entries.js';

export function parsedJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A list of labels, or the answer of `solve --json`. */
export function jsonEntries(text: string): Entry[] | undefined {
  const document = /^\s*[[{]/.test(text) ? parsedJson(text) : undefined;
  if (document === undefined) return undefined;
  const list = Array.isArray(document) ? document : (document as { order?: unknown }).order;
  if (!Array.isArray(list))
    throw new InputError('an order in JSON is a list of labels, or an object with one as "order"');
  return list.map((label, i) => {
    if (typeof label === 'string' || Number.isSafeInteger(label)) return { place: `order[${i}]`, text: String(label) };
    throw new InputError(`order[${i}]: a label must be a string or a whole number`);
  });
}

const listPattern =
  /^(?:[\w.]+ *(?:=|<-) *)?(?:(?:np\.|numpy\.)?array\(\[(.*)\](?:,\s*dtype=[^()]*)?\)|\[(.*)\]|c?\((.*)\));?$/s;
const itemPattern =
  /[\s,]*(?:np\.\w+\()?(?:'((?:[^'\\\n]|\\.)*)'|"((?:[^"\\\n]|\\.)*)"|([^\s,'"()[\]]+))\)?(?=[\s,]|$)/gy;
const namedEscapes: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

function unescaped(text: string): string {
  return text.replace(/\\(x[\da-f]{2}|u[\da-f]{4}|U000[\da-f]{5}|['"\\nrt])/g, (_, code: string) =>
    code.length > 1 ? String.fromCodePoint(parseInt(code.slice(1), 16)) : (namedEscapes[code] ?? code),
  );
}

export function pythonEntries(text: string): Entry[] | undefined {
  if (/^\s*\{\s*'.*\}\s*$/s.test(text))
    throw new InputError('this is a Python set or dict; print the labels as a list');
  const inner = listPattern.exec(text.trim())?.slice(1).join('');
  if (inner === undefined) return undefined;
  const items = [...inner.matchAll(itemPattern)];
  const length = items.reduce((sum, [whole]) => sum + whole.length, 0);
  if (/[^\s,]/.test(inner.slice(length))) return undefined;
  if (items.some((item) => item[3] === '...')) throw new InputError('the list was printed with "..." for its middle');
  return items.map(([, single, double, bare], i) => ({
    place: `item ${i + 1}`,
    text: bare ?? unescaped(single ?? double),
  }));
}
