import { Decimal } from 'decimal.js';
import { counted } from '../../solver/formats/messages.js';
import type { Subject } from '../../solver/formats/subject.js';
import type { Score } from '../../solver/score.js';
import type { RoundingDetails, Solution } from '../../solver/instance/solution.js';
import { shortened } from '../markup/html.js';
import { columns, printable, wrap } from './layout.js';

/** Whole numbers in full, and others to ten digits. A bound is rounded on its safe side. */
function figure(value: number, rounding: Decimal.Rounding = Decimal.ROUND_HALF_EVEN, digits = 10): string {
  return Number.isSafeInteger(value)
    ? String(value)
    : new Decimal(value).toSignificantDigits(digits, rounding).toString();
}

/** Quotes a label that would not read as one word. */
function word(label: string): string {
  return printable(/^[^\s"]+$/.test(label) ? label : JSON.stringify(label));
}

function gapText({ cost, lowerBound, optimal }: Solution | Score): string {
  if (optimal) return 'none: this order is proved optimal';
  const percent = new Decimal(cost).minus(lowerBound).div(lowerBound).times(100);
  return `at most ${percent.toSignificantDigits(3, Decimal.ROUND_UP).toString()}% above the optimum`;
}

const boundSources = {
  greedy: "greedy's prices",
  'per-time-lp': 'the per-time LP',
  components: 'the per-time LP and the small components',
  spectral: 'the spectral bound',
  'branch-and-bound': 'branch and bound',
  lp: "the paper's LP",
  exact: 'the exact method',
};

/** The rows that a solution and a score share. */
function costAndGap(result: Solution | Score): Record<string, string> {
  const { cost, lowerBound, optimal, p } = result;
  return {
    cost: figure(cost) + (p === 1 ? '' : ` (the ${p}-norm of the cover times)`),
    'lower bound': optimal ? figure(cost) : figure(lowerBound, Decimal.ROUND_DOWN),
    gap: gapText(result),
  };
}

/** What the command line knows besides. */
export interface FileFacts {
  readonly format?: string;
  readonly subject?: Subject;
  readonly apfd?: number;
}

function examples(labels: readonly string[]): string {
  return labels.map((label) => printable(shortened(label, 40))).join(', ');
}

/** What is ordered and against what, with a few labels of each side. */
export function subjectText({ summary, vertices, edges }: Subject): string {
  return edges.length === 0 ? summary : `${summary}, such as ${examples(vertices)} against ${examples(edges)}`;
}

function instanceText({ instance, format }: (Solution | Score) & FileFacts): string {
  const size = `${counted(instance.vertices, 'vertex', 'vertices')}, ${counted(instance.edges, 'edge', 'edges')}`;
  return format === undefined ? size : `${size} (${format})`;
}

function rowsText(rows: Record<string, string | undefined>): string {
  return columns(Object.entries(rows).filter((row): row is [string, string] => row[1] !== undefined));
}

export function scoreText(score: Score & FileFacts): string {
  const { cost, bestCost, optimal, apfd } = score;
  const saving = `${figure((100 * (cost - bestCost)) / cost, undefined, 3)}% less`;
  const best = bestCost < cost ? `${figure(bestCost)}, which is ${saving}` : 'nothing cheaper';
  return rowsText({
    ...costAndGap(score),
    APFD: apfd?.toFixed(6),
    'solve finds': optimal ? undefined : best,
    instance: instanceText(score),
    ordering: score.subject && subjectText(score.subject),
  });
}

function methodText({ method, rounding, search }: Solution): string {
  if (search) return `${method}, with the bound from ${boundSources[search.bound]}`;
  if (rounding === undefined) return method;
  const choices = {
    derandomised: 'derandomised',
    random: 'one random draw',
    'best-of-draws': `best of ${counted(rounding.draws ?? 0, 'draw', 'draws')}`,
  };
  return `${method}, kernel ${printable(rounding.kernel)}, ${choices[rounding.choice]}`;
}

/** The last link of the chain, for an LP that was solved approximately. */
function approximationText({ lpValue = NaN, lowerBound, rounding }: Solution): string {
  if (!rounding?.grid) return '';
  const ratio = lpValue > lowerBound ? figure(lpValue / lowerBound, Decimal.ROUND_UP, 5) : 1;
  return ` (approximate; at most ${ratio} × the lower bound)`;
}

/** cost ≤ expected cost ≤ guarantee × LP value, with the links that this run has. */
function guaranteeText({ cost, expectedCost, guarantee, lpValue = NaN, rounding }: Solution): string | undefined {
  const links = [];
  const promised = (guarantee ?? NaN) * lpValue;
  if (rounding?.choice === 'derandomised' || (expectedCost === undefined && cost <= promised)) {
    links.push(`cost ${figure(cost, undefined, 7)}`);
  }
  if (expectedCost !== undefined) links.push(`expected ${figure(expectedCost, undefined, 7)}`);
  if (guarantee !== undefined && (expectedCost ?? cost) <= promised) {
    links.push(`${figure(guarantee, Decimal.ROUND_UP, 5)} × LP ${figure(lpValue, undefined, 7)}`);
  }
  return links.length > 1 ? links.join(' ≤ ') : undefined;
}

const mostRows = 40;

function table(head: string[], rows: string[][]): string {
  const more = rows.length > mostRows ? `\n… and ${rows.length - mostRows} more; --json has them all` : '';
  return columns([head, ...rows.slice(0, mostRows)]) + more;
}

function detailsText({ vertices, x, tau, edges }: RoundingDetails): string {
  const short = (value?: number): string => (value === undefined ? '-' : figure(value, undefined, 5));
  const masses = (row: readonly number[]): string =>
    row.flatMap((mass, t) => (mass > 1e-9 ? `${t + 1}:${figure(mass, undefined, 3)}` : [])).join(' ');
  const vertexRows = vertices.map((label, v) => [shortened(word(label), 24), short(tau[v]), masses(x[v])]);
  const edgeRows = edges.map((edge, e) => [
    `edges[${e}]`,
    ...[edge.lpCost, edge.kernelCost, edge.expectedTentative, edge.expectedFinal].map(short),
  ]);
  const vertexTable = table(['vertex', 'τ', 'x, as slot:mass'], vertexRows);
  return `${vertexTable}\n\n${table(['edge', 'c_x', 'c_z', 'E[Cov_τ]', 'E[Cov_σ]'], edgeRows)}`;
}

const mostLabels = 200;

/** The figures of a solution by name, starting with its cost, its bound and the gap. */
export function solutionRows(solution: Solution & FileFacts): Record<string, string | undefined> {
  const { lpValue, expectedCost, guarantee, rounding, search } = solution;
  const theorem = (rounding ?? search)?.theorem;
  const source = theorem === undefined ? '' : ` (${theorem})`;
  return {
    ...costAndGap(solution),
    APFD: solution.apfd?.toFixed(6),
    method: methodText(solution),
    'LP value': lpValue === undefined ? undefined : figure(lpValue) + approximationText(solution),
    'expected cost': expectedCost === undefined ? undefined : figure(expectedCost),
    guarantee: guarantee === undefined ? rounding && 'none' : figure(guarantee, Decimal.ROUND_UP, 5) + source,
    checked: rounding && guaranteeText(solution),
    instance: instanceText(solution),
    ordering: solution.subject && subjectText(solution.subject),
  };
}

export function solutionText(solution: Solution & FileFacts): string {
  const { order } = solution;
  const more =
    order.length > mostLabels ? ` … and ${order.length - mostLabels} more; --order FILE writes them all` : '';
  return [
    rowsText(solutionRows(solution)),
    ...(order.length > 0 ? [wrap(order.slice(0, mostLabels).map(word).join(' ') + more, 'order  ')] : []),
    ...(solution.details ? [detailsText(solution.details)] : []),
  ].join('\n\n');
}
