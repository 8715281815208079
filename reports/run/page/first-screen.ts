import type { Run } from '../../../checks/verify/run.js';
import { formula } from '../../markup/formula.js';
import { type Content, type Markup, markup } from '../../markup/html.js';
import { list } from '../../markup/page.js';
import { prose } from '../../markup/prose.js';
import {
  type RatioRow,
  countsOf,
  findingsOf,
  headlinesOf,
  ratioFootnote,
  ratioHead,
  ratioIntroduction,
  ratiosOf,
  surprisesOf,
  warningsOf,
} from '../overview.js';
import { badge } from './verdicts.js';

function surprises(run: Run): Content {
  const items = surprisesOf(run).map(
    ({ id, verdict, recorded, summary }) =>
      markup`<a href="#${id}">${id}</a> is ${badge(verdict)}, but recorded as ${recorded}. ${prose(summary)}`,
  );
  return items.length > 0 && markup`<div class="warning"><strong>Not as recorded</strong>${list(items)}</div>`;
}

function ratioRow({ id, tail, remark, paper, ratio, beta, verdict, invalid }: RatioRow): Markup {
  return markup`<tr><td><a href="#${id}">${tail}</a> <span class="aside">${remark}</span></td><td>${paper}</td><td>${ratio}</td><td>${beta}</td><td>${invalid ?? badge(verdict)}</td></tr>`;
}

function ratioTable(run: Run): Content {
  const rows = ratiosOf(run);
  return (
    rows.length > 0 &&
    markup`<section><h2>Approximation ratios</h2><p>${ratioIntroduction}</p>
      <table class="ratios"><thead><tr>${ratioHead.map((name) => markup`<th>${name}</th>`)}</tr></thead><tbody>${rows.map(ratioRow)}</tbody></table>
      <p class="aside">${ratioFootnote(run)}</p></section>`
  );
}

export function firstScreen(run: Run): Content {
  const tiles = countsOf(run).map(
    ({ verdict, label, count, meaning }) =>
      markup`<li><b>${count}</b> ${verdict ? badge(verdict) : label}<span class="aside">${meaning}</span></li>`,
  );
  const told = (id: string, text: string): Markup =>
    markup`${prose(text)} <a class="aside whole" href="#${id}">${id}</a>`;
  const headlines = headlinesOf(run).map(
    ({ id, title, formula: tex, text }) =>
      markup`<section><h2>${title}</h2>${tex && formula(tex)}<p>${told(id, text)}</p></section>`,
  );
  const others = findingsOf(run).map(({ id, text }) => told(id, text));
  return [
    warningsOf(run).map((warning) => markup`<p class="warning">${warning}</p>`),
    markup`<ul class="tiles">${tiles}</ul>`,
    surprises(run),
    markup`<div class="columns">${headlines.length > 0 && markup`<div class="findings">${headlines}</div>`}${ratioTable(run)}</div>`,
    others.length > 0 && markup`<section class="others"><h2>Other findings</h2>${list(others)}</section>`,
  ];
}
