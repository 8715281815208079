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

/**
 * Coordinates are cut to two places. Plot numbers its clip paths across the whole process, so they are named
 * again, after `prefix`, for equal data to give equal text.
 */
export function svgSource(nodes: readonly DomNode[], prefix: string): Content {
  const clips: string[] = [];
  const renamed = (id: string): string => `${prefix}-${clips.includes(id) ? clips.indexOf(id) : clips.push(id) - 1}`;
  const source = ({ localName, textContent, attributes, childNodes }: DomNode): Content => {
    if (!attributes) return textContent;
    if (localName === 'style') return undefined;
    // Rectangles keep more, or seams would show between the cells of a heat map.
    const excess = localName === 'rect' ? /(\.\d{5})\d+(?![\de])/g : /(\.\d\d)\d+(?![\de])/g;
    const tidy = (value: string): string => value.replace(excess, '$1').replace(/plot-clip-\d+/, renamed);
    // Plot names its groups, which ARIA forbids inside an image.
    const kept = [...attributes].filter(({ name }) => name !== 'aria-label');
    const written = kept.map(({ name, value }) => markup` ${name}="${tidy(value)}"`);
    return markup`<${localName}${written}>${childNodes.map(source)}</${localName}>`;
  };
  return nodes.map(source);
}
