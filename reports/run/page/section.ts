import type { Run } from '../../../checks/verify/run.js';
import type { StatementResult } from '../../../checks/verify/statement.js';
import { formula } from '../../markup/formula.js';
import { type Content, type Markup, markup } from '../../markup/html.js';
import { facts, list } from '../../markup/page.js';
import { prose } from '../../markup/prose.js';
import { type Detail, type Span, caveatOf, detailsOf } from '../details.js';
import { coqHtml } from '../formal.js';
import { qualifierOf } from '../verdict-words.js';
import { badge } from './verdicts.js';

function span(piece: Span): Content {
  if (typeof piece === 'string') return prose(piece);
  if ('link' in piece) return markup`<a href="${piece.link}">${piece.text}</a>`;
  // A line must not break between the dashes of a flag.
  const parts = piece.code.split(/(--[a-z]{1,9})/);
  return markup`<code>${parts.map((part, i) => (i % 2 ? markup`<span class="whole">${part}</span>` : part))}</code>`;
}

function detail({ name, lines, folded }: Detail): [string, Content] {
  const items = lines.map((line) => line.map(span));
  const body = items.length === 1 ? items[0] : list(items);
  if (name === 'Reproduce') return [name, markup`<span class="command">${body}</span>`];
  return [
    name,
    folded ? markup`<details class="${name.toLowerCase()}"><summary>${folded}</summary>${body}</details>` : body,
  ];
}

export function section(result: StatementResult, run: Run): Markup {
  const { id, title, verdict, recorded, source, claim, summary } = result;
  const caveat = caveatOf(result, run);
  return markup`<section class="statement" id="${id}">
    <header><a href="#${id}">${id}</a><span>${badge(verdict)} ${qualifierOf(result)}</span>${verdict !== recorded && markup`<strong>recorded as ${recorded}</strong>`}
    <span class="aside">${source}</span><a class="aside back" href="#Graph">↑ graph</a></header>
    <div><h3>${prose(title)}</h3><p>${prose(claim)}</p>${formula(result.formula)}${coqHtml(result)}
    ${caveat && markup`<p><strong>${caveat}</strong></p>`}<p class="outcome ${verdict}">${prose(summary)}</p>${facts(detailsOf(result, run).map(detail))}</div>
    </section>
  `;
}
