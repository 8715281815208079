// The four steps of one draw of Algorithm 1, each as a few words beside a plot.
import { coverTimes } from '../../../solver/instance/cost.js';
import type { Instance } from '../../../solver/instance/instance.js';
import type { RoundingDetails, Solution } from '../../../solver/instance/solution.js';
import { formula } from '../../markup/formula.js';
import { type Content, joined, markup, shortened } from '../../markup/html.js';
import { type Chart, draw, figure } from '../../plots/chart.js';
import { sampledCosts } from '../../plots/solution/sampled-costs.js';
import { scheduleMaps } from '../../plots/solution/schedules.js';

const mostChips = 60;
const mostEdges = 12;
const mostMembers = 8;

/** A float to five digits, for the eye. */
export const short = (value: number): string =>
  String(Number.isSafeInteger(value) ? value : Number(value.toPrecision(5)));

const label = (text: string): Content => markup`<span class="label">${shortened(text, 40)}</span>`;

function step(title: string, text: string, more: Content, chart: Chart): Content {
  const drawing = draw({ ...chart, caption: `${chart.caption} For the eye only.` });
  return markup`<div class="step columns"><div><h3>${title}</h3><p>${text}</p>${more}</div>${figure(drawing)}</div>`;
}

function chips<T>(items: readonly T[], content: (item: T, index: number) => Content): Content {
  const shown = items.slice(0, mostChips).map((item, i) => markup`<li>${content(item, i)}</li>`);
  return markup`<ol class="slots">${shown}${items.length > mostChips && markup`<li>and ${items.length - mostChips} more</li>`}</ol>`;
}

const orderChips = ({ order }: Solution): Content =>
  chips(order, (name, i) => markup`<span class="aside">${i + 1}.</span> ${label(name)}`);

/** The first edges, each with the slot at which it is covered. */
function edgeTable({ labels, edges }: Instance, heading: string, slotOf: (edge: number) => number): Content {
  const rows = edges.slice(0, mostEdges).map(({ members, requirement, weight }, e) => {
    const names = members.slice(0, mostMembers).map((v) => label(labels[v]));
    const numbers = [requirement, weight, slotOf(e)].map((value) => markup`<td class="number">${short(value)}</td>`);
    return markup`<tr><td>${joined(members.length > mostMembers ? [...names, '…'] : names, ', ')}</td>${numbers}</tr>`;
  });
  const heads = ['k', 'Weight', heading].map((name) => markup`<th class="number">${name}</th>`);
  const rest = edges.length > mostEdges && markup`<p class="aside">and ${edges.length - mostEdges} more edges</p>`;
  return markup`<table><tr><th>Edge</th>${heads}</tr>${rows}</table>${rest}`;
}

function kernelFormula(name = ''): Content {
  const beta = /^([\d.]+)\/t$/.exec(name)?.[1];
  if (!beta && name !== 'cubic')
    return markup`${formula(String.raw`z_v(t) = \int G(\ln(t/t')) \, dy_v(t')`)}<p>Here time is continuous, y is the share of a vertex that the LP has placed so far, and G is the piecewise linear function of <code>examples/kernel.json</code>. This kernel is not in the paper.</p>`;
  const entry = beta ? String.raw`\frac{${beta}}{t}` : String.raw`\frac{4t'(t'+1)}{t(t+1)(t+2)}`;
  return formula(String.raw`z_{v,t} = \sum_{t' \le t} K(t, t') \, x_{v,t'}, \quad K(t, t') = ${entry}`);
}

/** The costs side by side, so that the room under the guarantee can be seen. */
function costBars({ cost, expectedCost, guarantee, lpValue = NaN }: Solution): Content {
  const all: [name: string, value: number | undefined, tone: string][] = [
    ['LP value', lpValue, 'undecided'],
    ['This order', cost, 'tested'],
    ['Expected', expectedCost, 'cited'],
    [`${guarantee && short(guarantee)} × LP`, guarantee && guarantee * lpValue, 'proved'],
  ];
  const most = Math.max(...all.map(([, value = 0]) => value));
  const bars = all.map(
    ([name, value, tone]) =>
      value !== undefined &&
      markup`<dt>${name}</dt><dd><span class="bar ${tone}" style="width:${((60 * value) / most).toFixed(1)}%"></span>${short(value)}</dd>`,
  );
  return markup`<dl class="facts">${bars}</dl>`;
}

/** For an instance whose tables would be too large to draw. */
export function orderAlone(solution: Solution): Content {
  return markup`<h3>The order</h3>${orderChips(solution)}${costBars(solution)}`;
}

/** One element for each step, in order. The page's style shows the one that is picked. */
export function steps(instance: Instance, solution: Solution, details: RoundingDetails): Content {
  // The rows keep the file's order, so that only the α-points move from one draw to the next.
  const [x, drawn] = scheduleMaps(details, details.vertices).map((chart) => ({
    ...chart,
    y: { ...chart.y, label: 'Vertex' },
  }));
  const z = { ...drawn, marks: drawn.marks.slice(0, -1), legend: drawn.legend?.slice(0, -1) };
  const index = new Map(instance.labels.map((name, v) => [name, v]));
  const covered = coverTimes(
    instance,
    solution.order.flatMap((name) => index.get(name) ?? []),
  );
  const times = details.vertices.map((name, v) => [name, details.tau[v]] as const).sort((a, b) => a[1] - b[1]);
  return [
    step(
      '1. Solve the linear program',
      `The LP may split a vertex between slots, and each slot holds at most one vertex in all. ${solution.rounding?.grid ? 'At this size it is solved only approximately.' : 'No true order costs less than its optimum.'}`,
      edgeTable(instance, 'LP slot', (e) => details.edges[e].lpCost),
      x,
    ),
    step(
      '2. Spread it with the kernel',
      'The kernel spreads each piece of a vertex over later slots, and makes more of it, so that every vertex comes to a mass of at least 1.',
      kernelFormula(solution.rounding?.kernel),
      z,
    ),
    step(
      '3. Draw the α-points',
      'Each vertex draws its own α between 0 and 1. Its tentative time τ is the first at which its mass so far reaches α. In this draw the times are:',
      chips(times, ([name, time]) => markup`${label(name)} <span class="aside">at ${short(time)}</span>`),
      { ...drawn, title: 'τ, the α-points', caption: `${drawn.caption} Each dot is one vertex's τ.` },
    ),
    step(
      '4. Read off the order',
      'The vertices go in the order of τ, and ties are broken at random. The guarantee is about the expected cost, so one draw may exceed it.',
      [
        orderChips(solution),
        costBars(solution),
        markup`<details><summary>When each edge is covered</summary>${edgeTable(instance, 'Slot', (e) => covered[e])}</details>`,
      ],
      sampledCosts(solution, solution.sampledCosts ?? [solution.cost]),
    ),
  ];
}
