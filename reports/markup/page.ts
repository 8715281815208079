import { type Content, Markup, markup } from './html.js';
import { style } from './style.js';

/** A whole page. Its policy forbids scripts and every request, whatever the body holds. */
export function page(title: string, body: Content): string {
  return markup`<!doctype html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="color-scheme" content="light dark">
    <title>${title}</title>
    <link rel="icon" href="data:,">
    <style>${new Markup(style)}</style>
    </head>
    <body>${body}</body>
    </html>
  `.source;
}

/** Names with their values. A row without a value is left out. */
export function facts(rows: readonly (readonly [string, Content])[]): Markup {
  const given = rows.filter(([, value]) => value !== undefined && value !== false);
  return markup`<dl class="facts">${given.map(([name, value]) => markup`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`;
}

export function list(items: readonly Content[], kind: 'ul' | 'ol' = 'ul'): Markup | undefined {
  return items.length > 0 ? markup`<${kind}>${items.map((item) => markup`<li>${item}</li>`)}</${kind}>` : undefined;
}
