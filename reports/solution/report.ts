import type { Instance } from '../../solver/instance/instance.js';
import type { Solution } from '../../solver/instance/solution.js';
import { type Content, type Markup, markup, shortened } from '../markup/html.js';
import { facts, list, page } from '../markup/page.js';
import { orderCsv } from '../order.js';
import { type Chart, draw, figure } from '../plots/chart.js';
import { sampledCosts } from '../plots/solution/sampled-costs.js';
import { scheduleMaps } from '../plots/solution/schedules.js';
import { uncoveredWeight } from '../plots/solution/uncovered.js';
import type { ReportFiles } from '../run/report.js';
import { type FileFacts, solutionRows } from '../terminal/solution.js';
import { type Profile, profileOf } from './profile.js';

// With these, the page stays under 2 MB however large the instance and its labels are.
const mostRows = 300;
const openRows = 12;
const longestLabel = 160;
const mostNotices = 30;

const amount = (weight: number): number => (Number.isSafeInteger(weight) ? weight : Number(weight.toPrecision(7)));
const capitalised = (name: string): string => name[0].toUpperCase() + name.slice(1);

function orderTable(order: readonly string[], { covered, uncovered }: Profile, from: number, to: number): Markup {
  const rows = order.slice(from, to).map((label, i) => {
    const slot = from + i + 1;
    const numbers = [covered[slot], uncovered[slot]].map(
      (weight = 0) => markup`<td class="number">${amount(weight)}</td>`,
    );
    return markup`<tr><td class="number">${slot}</td><td class="label">${shortened(label, longestLabel)}</td>${numbers}</tr>`;
  });
  return markup`<table class="order"><thead><tr><th class="number">Slot</th><th>Vertex</th><th class="number">Covers</th><th class="number">Leaves</th></tr></thead><tbody>${rows}</tbody></table>`;
}

function orderSection(order: readonly string[], profile: Profile): Markup {
  const shown = Math.min(order.length, mostRows);
  const rest = markup`<details><summary>Slots ${openRows + 1} to ${shown}</summary>${orderTable(order, profile, openRows, shown)}</details>`;
  return markup`<section><h3>The order</h3>${orderTable(order, profile, 0, openRows)}${shown > openRows && rest}
    <p class="aside">${shown < order.length && `The first ${shown} of ${order.length} slots are shown. `}<a href="order.csv">order.csv</a> has the whole order.</p></section>`;
}

const plotted = (chart: Chart): Markup => figure(draw(chart));

function roundingSection(solution: Solution): Content {
  const { details, order, sampledCosts: costs = [] } = solution;
  const charts = [
    ...(details ? scheduleMaps(details, order) : []),
    ...(costs.length > 0 ? [sampledCosts(solution, costs)] : []),
  ];
  return charts.length > 0 && markup`<h2>The rounding</h2><div class="columns plots">${charts.map(plotted)}</div>`;
}

/**
 * index.html and order.csv for a solution of this instance. A rounding is drawn if it was solved with `details` and
 * `samples`. `name` is what the page calls the instance.
 */
export function solutionReport(instance: Instance, solution: Solution & FileFacts, name = 'an instance'): ReportFiles {
  const title = `An order for ${shortened(name, longestLabel)}`;
  const profile = profileOf(instance, solution);
  const hasEdges = instance.edges.length > 0;
  const rows = Object.entries(solutionRows(solution)).map(([key, text]) => [capitalised(key), text] as const);
  const tiles = rows.slice(0, 3).map(([key, text = '']) => {
    const [, lead, value = text, rest] = /^(at most |)([\d.e+-]+%?|none):? ?(.*)$/.exec(text) ?? [];
    return markup`<li><span class="aside">${key}</span><b>${lead && '≤ '}${value}</b><span class="aside">${rest}</span></li>`;
  });
  const notices = solution.notices.slice(0, mostNotices).map((notice) => shortened(notice, 1000));
  const body = markup`<h1>${title}</h1>
    <main><ul class="tiles">${tiles}</ul>${facts([...rows.slice(3), ['Notices', notices.length === 1 ? notices[0] : list(notices)]])}
    <div class="columns plots">${hasEdges && plotted(uncoveredWeight(profile, solution.p))}${orderSection(solution.order, profile)}</div>
    ${hasEdges && roundingSection(solution)}</main>
    <footer class="aside">Made by minsum solve. An edge is covered at the slot where its k-th vertex appears. The lower bound is certified; the plots are for the eye.</footer>`;
  return { 'order.csv': orderCsv(solution.order), 'index.html': page(title, body) };
}
