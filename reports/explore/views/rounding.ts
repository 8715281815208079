// The view that steps through one draw of Algorithm 1.
import { InputError, within } from '../../../bounds/errors.js';
import { readKernel } from '../../../solver/formats/kernel.js';
import type { Format, ReadOptions } from '../../../solver/formats/options.js';
import { readInstance } from '../../../solver/formats/read.js';
import { type RequirementRule, withRequirement } from '../../../solver/instance/instance.js';
import { harmonicKernel } from '../../../solver/rounding/kernels/harmonic.js';
import { type RoundingOptions, solveByRounding } from '../../../solver/rounding/round.js';
import { markup, shortened } from '../../markup/html.js';
import { facts, list } from '../../markup/page.js';
import { solutionRows, subjectText } from '../../terminal/solution.js';
import type { Fields, Reply, Request } from '../messages.js';
import { FieldError, fill } from '../serve.js';
import { commandLine, flagsOf, wholeNumber } from './flags.js';
import { orderAlone, short, steps } from './steps.js';
import { bytesOf } from './upload.js';

const switches = ['transpose', 'weighted', 'bipartite'];
const valued = ['format', 'header-rows', 'ignore-columns', 'sheet', 'topic', 'encoding', 'k'];
const mostNotices = 30;

function readOptionsOf(fields: Fields): ReadOptions {
  const text = (name: string): string | undefined => fields[name].trim() || undefined;
  const columns = text('ignore-columns')?.split(',');
  return {
    ...Object.fromEntries(switches.filter((name) => name in fields).map((name) => [name, true])),
    format: text('format') as Format | undefined,
    headerRows: wholeNumber('header-rows', fields['header-rows'], 0, 1000),
    ignoreColumns: columns?.flatMap((column) => wholeNumber('ignore-columns', column.trim() || '0', 1, 1e7) ?? []),
    sheet: text('sheet'),
    topic: text('topic'),
    encoding: text('encoding'),
  };
}

/** The kernel, and the flags that name it. */
function kernelOf({ kernel, beta, shape }: Fields): [RoundingOptions['kernel'], string[]] {
  if (kernel === '') return [undefined, []];
  if (kernel === 'piecewise') return [readKernel(shape), ['--kernel', 'examples/kernel.json']];
  if (kernel !== 'harmonic' || beta.trim() === '') return [kernel, ['--kernel', kernel]];
  if (!/^\s*\d{0,4}\.?\d{1,10}\s*$/.test(beta))
    throw new FieldError('beta', '--beta must be a positive number, such as 2 or 1.5');
  try {
    return [harmonicKernel(Number(beta)), ['--beta', beta.trim()]];
  } catch (error) {
    throw error instanceof InputError ? new FieldError('beta', error.message) : error;
  }
}

/** Reads the file, solves its LP and draws once. */
export async function* round({ fields, file }: Request): AsyncIterable<Reply> {
  if (!file) return;
  const [options, [kernel, kernelFlags], bytes] = [readOptionsOf(fields), kernelOf(fields), await bytesOf(file)];
  const read = within(file.name, () => readInstance(bytes, options));
  const rule = (Number(fields.k) || fields.k) as RequirementRule | '';
  const instance = rule ? withRequirement(read.instance, rule) : read.instance;
  if (instance.edges.length === 0) throw new InputError(`${file.name}: it has no edges, so there is nothing to round`);
  const seed = Number(fields.seed);
  const solution = await solveByRounding(instance, 1, { kernel, seed, random: true, details: true, samples: true });

  const rows = solutionRows({ ...solution, format: read.format });
  const { cost, lpValue = NaN, guarantee, details } = solution;
  const promise = guarantee
    ? markup`The mean of all draws is guaranteed to be within the factor ${rows.guarantee}.`
    : 'No theorem covers this kernel on this instance.';
  const notices = [...read.notices, ...solution.notices].slice(0, mostNotices);
  const flags = [...flagsOf(fields, valued), ...switches.filter((name) => name in fields).map((name) => `--${name}`)];
  yield fill({
    status: markup`<p>Draw ${seed} costs <b>${rows.cost}</b>, which is <b>${short(cost / lpValue)}</b> times the LP's ${solution.rounding?.grid && 'approximate '}value of ${short(lpValue)}.</p><p>${promise}</p>`,
    plots: details ? steps(instance, solution, details) : orderAlone(solution),
    result: [
      facts([
        ['Instance', rows.instance],
        ['LP value', rows['LP value']],
        ['Lower bound', rows['lower bound']],
        ['Ordering', subjectText(read.subject)],
        ['Notices', list(notices.map((notice) => shortened(notice, 1000)))],
      ]),
      commandLine('solve', file.name, ...flags, '--method', 'round', ...kernelFlags, '--random', '--seed', fields.seed),
    ],
  });
}
