// Plot builds its SVG in a DOM. Writing it out here keeps it well-formed XML, with every text escaped.
import { parseHTML } from 'linkedom';
import { type Content, markup } from './html.js';

export interface DomNode {
  readonly localName?: string;
  readonly textContent: string;
  readonly attributes?: Iterable<{ readonly name: string; readonly value: string }>;
  readonly childNodes: readonly DomNode[];
}

export function documentOf(body = ''): { readonly body: DomNode } {
  return (parseHTML(`<html><body>${body}</body></html>`) as unknown as { document: { body: DomNode } }).document;
}

/** Coordinates need no more than two places. */
export function svgSource({ localName, textContent, attributes, childNodes }: DomNode): Content {
  if (!attributes) return textContent;
  if (localName === 'style') return undefined;
  const written = [...attributes].map(
    ({ name, value }) => markup` ${name}="${value.replace(/(\.\d\d)\d+(?![\de])/g, '$1')}"`,
  );
  return markup`<${localName}${written}>${childNodes.map(svgSource)}</${localName}>`;
}
