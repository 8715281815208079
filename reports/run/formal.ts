// A statement's Coq text, beside the paper's, for the page and for Markdown alike.
import type { StatementResult } from '../../checks/verify/statement.js';
import { type Content, markup } from '../markup/html.js';
import { blocks, listing } from '../markup/markdown.js';

const [lead, foldedLead] = ['In Coq:', 'The definitions that this rests on'];

export function coqMarkdown({ formal }: StatementResult): string | undefined {
  const text = (parts: readonly string[]): string => listing('coq', parts.join('\n\n'));
  return (
    formal &&
    blocks(
      lead,
      text(formal.statements),
      `<details><summary>${foldedLead}</summary>`,
      text(formal.definitions),
      '</details>',
    )
  );
}

export function coqHtml({ formal }: StatementResult): Content {
  const text = (parts: readonly string[]): Content =>
    parts.map((part) => markup`<p class="coq"><code>${part.split('\n').map((line) => markup`${line}<br>`)}</code></p>`);
  return (
    formal &&
    markup`<p class="aside">${lead}</p>${text(formal.statements)}<details><summary>${foldedLead}</summary>${text(formal.definitions)}</details>`
  );
}
