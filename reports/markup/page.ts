import { type Content, Markup, markup } from './html.js';
import { style } from './style.js';

/** What an interactive page adds. Its script is trusted as it stands. */
interface Program {
  readonly script: string;
  /** The script's SHA-256, in base 64. */
  readonly hash: string;
  readonly style: string;
}

/** A whole page. Its policy forbids every request, and every script but its program's, whatever the body holds. */
export function page(title: string, body: Content, program?: Program): string {
  const allowed =
    program && markup`; script-src 'sha256-${program.hash}' 'wasm-unsafe-eval'; worker-src blob:; form-action 'none'`;
  return markup`<!doctype html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:${allowed}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="color-scheme" content="light dark">
    <title>${title}</title>
    <link rel="icon" href="data:,">
    <style>${new Markup(style + (program?.style ?? ''))}</style>
    </head>
    <body>${body}${program && markup`<script>${new Markup(program.script)}</script>`}</body>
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
