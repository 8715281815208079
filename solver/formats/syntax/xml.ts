import type { Tag } from 'sax';
import { maxDepth } from '../limits.js';
import { errorAt } from '../messages.js';
import libraries from './libraries.cjs';

export interface XmlElement {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent?: XmlElement;
  readonly line: number;
  /** The text directly inside it. */
  text: string;
}

/**
 * Visits each element as it closes, so no tree is ever held. Only XML's own five entities are known: one that a
 * document defines is an error, and nothing outside the text is read.
 */
export function walkXml(text: string, visit: (element: XmlElement) => void): void {
  const parser = libraries.sax().parser(true, { position: true, strictEntities: true } as object);
  let open: XmlElement | undefined;
  let [depth, roots] = [0, 0];
  const broken = (problem: string): never => {
    throw errorAt(parser.line + 1, `broken XML: ${problem}`);
  };
  parser.onerror = ({ message }) => broken(message.split('\n')[0].slice(0, 100).toLowerCase());
  parser.onopentag = (tag) => {
    if (depth === 0 && ++roots > 1) broken('a second document starts here');
    if (++depth > maxDepth) broken(`it is nested deeper than the limit of ${maxDepth}`);
    const { name, attributes } = tag as Tag;
    open = { name: name.slice(name.indexOf(':') + 1), attributes, parent: open, line: parser.line + 1, text: '' };
  };
  parser.ontext = parser.oncdata = (piece) => {
    if (open) open.text += piece;
  };
  parser.onclosetag = () => {
    if (open) visit(open);
    open = open?.parent;
    depth--;
  };
  parser.write(text).close();
}

/** The name of the root element, if the text starts like XML or HTML. */
export function rootOf(text: string): string | undefined {
  const head = text.slice(0, 2 ** 16);
  if (!/^\s*</.test(head)) return undefined;
  const body = head.replace(/<!--[^]*?(-->|$)/g, '');
  const [, name] = /<(?:[\w.-]+:)?([A-Za-z][\w.-]*)[\s/>]/.exec(body) ?? [];
  const declared = /^\s*<(\?xml|!doctype)/i.test(body);
  // A label in angle brackets, or one such as <b>R&D</b> among others, is not a document.
  const closed = name && new RegExp(`</([\\w.-]+:)?${name}>\\s*$`).test(text.slice(-200)) && name.length > 1;
  return declared || closed || /^(graphml|mutations|html)$/.test(name) ? (name ?? '') : undefined;
}
