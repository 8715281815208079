// The view that steps through one draw of Algorithm 1.
import { InputError, within } from '../../../bounds/errors.js';
import { readKernel } from '../../../solver/formats/kernel.js';
import { fileTooLarge, maxFileBytes } from '../../../solver/formats/limits.js';
import type { Format } from '../../../solver/formats/options.js';
import { readInstance } from '../../../solver/formats/read.js';
import { startsWith } from '../../../solver/formats/text.js';
import type { RoundingDetails, Solution } from '../../../solver/instance/solution.js';
import { solveByRounding } from '../../../solver/rounding/round.js';
import { type Content, markup, shortened } from '../../markup/html.js';
import { facts, list } from '../../markup/page.js';
import { type Chart, draw, figure } from '../../plots/chart.js';
import { sampledCosts } from '../../plots/solution/sampled-costs.js';
import { scheduleMaps } from '../../plots/solution/schedules.js';
import { solutionRows } from '../../terminal/solution.js';
import type { Reply, Request, Upload } from '../messages.js';
import { fill } from '../serve.js';

const mostListed = 60;

/** A browser unzips only asynchronously, so this comes before the reader. */
async function unzipped({ name, bytes }: Upload): Promise<Uint8Array> {
  if (!startsWith(bytes, '1f8b')) return bytes;
  const reader = new Blob([bytes.slice()]).stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0; size <= maxFileBytes; size += chunks[chunks.length - 1].length) {
    const { done, value } = await reader.read().catch(() => {
      throw new InputError(`${name}: the gzip data is damaged or cut short`);
    });
    if (done) return new Uint8Array(await new Blob(chunks).arrayBuffer());
    chunks.push(value);
  }
  throw fileTooLarge(`${name}, once unzipped,`);
}

function step(title: string, text: string, chart: Chart, more?: Content): Content {
  return markup`<div class="step columns"><div><h3>${title}</h3><p>${text}</p>${more}</div>${figure(draw(chart))}</div>`;
}

function labelled(items: readonly string[]): Content {
  const chips = items.slice(0, mostListed).map((item) => markup`<li class="label">${item}</li>`);
  return markup`<ol class="slots">${chips}${items.length > mostListed && markup`<li>and ${items.length - mostListed} more</li>`}</ol>`;
}

function steps(solution: Solution, details: RoundingDetails): Content {
  // The rows keep the file's order, so that only the α-points move from one draw to the next.
  const [x, drawn] = scheduleMaps(details, details.vertices);
  const z = { ...drawn, marks: drawn.marks.slice(0, -1), legend: drawn.legend?.slice(0, -1) };
  const rows = solutionRows(solution);
  const shown = (...names: string[]): Content =>
    facts(names.map((name) => [name[0].toUpperCase() + name.slice(1), rows[name]]));
  const times = details.vertices.map((label, v) => `${shortened(label, 40)}: ${Number(details.tau[v].toPrecision(4))}`);
  return [
    step(
      '1. Solve the linear program',
      'The LP may split a vertex between slots. Each slot holds one vertex in all, and no true order costs less than this schedule.',
      x,
      shown('instance', 'LP value'),
    ),
    step(
      '2. Spread it with the kernel',
      'The kernel moves each piece of a vertex to its own slot and to later ones, and makes more of it, until every vertex has a mass of at least 1.',
      z,
      facts([['Kernel', solution.rounding?.kernel]]),
    ),
    step(
      '3. Draw the α-points',
      'Each vertex draws its own α between 0 and 1. Its tentative time τ is the first at which its mass so far reaches α.',
      { ...drawn, title: 'τ, the α-points', caption: 'Each dot is the tentative time of one vertex in this draw.' },
      labelled(times),
    ),
    step(
      '4. Read off the order',
      'The vertices go in the order of τ, and ties are broken at random. The guarantee bounds the expected cost over the LP value, so one draw may exceed it.',
      sampledCosts(solution, solution.sampledCosts ?? [solution.cost]),
      [
        labelled(solution.order.map((label) => shortened(label, 40))),
        shown('cost', 'expected cost', 'LP value', 'guarantee', 'checked'),
      ],
    ),
  ];
}

export async function* round({ fields, file }: Request): AsyncIterable<Reply> {
  if (!file) return;
  const bytes = await unzipped(file);
  const options = { format: (fields.format || undefined) as Format | undefined, transpose: 'transpose' in fields };
  const { instance, subject, notices } = within(file.name, () => readInstance(bytes, options));
  if (instance.edges.length === 0) throw new InputError(`${file.name}: it has no edges, so there is nothing to round`);
  const kernel = fields.kernel.startsWith('{') ? readKernel(fields.kernel) : fields.kernel || undefined;
  const seed = Number(fields.seed);
  const solution = await solveByRounding(instance, 1, { kernel, seed, random: true, details: true, samples: true });
  const { cost, guarantee, 'LP value': lp } = solutionRows(solution);
  const remarks = [`ordering ${subject.summary}`, ...notices, ...solution.notices].slice(0, 30);
  yield fill({
    status: markup`Draw ${seed} for ${shortened(file.name, 80)} costs <b>${cost}</b>. The LP value is ${lp}, and the guarantee is ${guarantee}.`,
    plots: solution.details && steps(solution, solution.details),
    result: markup`<div class="aside">${list(remarks.map((remark) => shortened(remark, 1000)))}<p>The LP and the plots are in floating point, and are for the eye.</p></div>`,
  });
}
