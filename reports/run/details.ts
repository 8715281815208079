// What a statement's section says, for the page and for Markdown alike.
import type { Certificate } from '../../prover/certificate.js';
import type { Run } from '../../checks/verify/run.js';
import type { Failure, StatementResult, Tally } from '../../checks/verify/statement.js';
import { counted } from '../../solver/formats/messages.js';
import { shortened } from '../markup/html.js';
import { digitsOf } from './results.js';
import { basisText, nearnessText, shippedProofText } from './verdict-words.js';

/** A piece of a line. A `link` is made here from checked ids, and is never a run's own text. */
export type Span = string | { readonly text: string; readonly link: string } | { readonly code: string };
export type Line = readonly Span[];

export interface Detail {
  readonly name: string;
  readonly lines: readonly Line[];
  /** If given, a page shows these words, and the lines on request. */
  readonly folded?: string;
}

export function certificateFile(id: string, index: number): string {
  return `certificates/${id}-${index + 1}.json`;
}

export function commandOf({ seed, runs, twins, shard, formal }: Run['settings'], ids: readonly string[]): string {
  const flags = [`--seed ${seed} --runs ${runs}`, twins && '--twins', shard && `--shard ${shard.index}/${shard.count}`];
  return ['minsum verify', ...ids, formal && '--formal', ...flags].filter(Boolean).join(' ');
}

function separated(spans: readonly Span[]): Line[] {
  return spans.length > 0 ? [spans.flatMap((span, i) => (i > 0 ? [', ', span] : [span]))] : [];
}

function stepLine({ id, certificates = [] }: StatementResult, step: string): Line {
  const [, text, number] = /^(.*) \(certificate ([1-9]\d{0,5})\)$/s.exec(step) ?? [];
  if (!certificates[Number(number) - 1]) return [step];
  return [`${text} (`, { text: `certificate ${number}`, link: certificateFile(id, Number(number) - 1) }, ')'];
}

function certificateLine(id: string, { claim, variables }: Certificate, index: number): Line {
  const ranges = variables.map(({ name, lo, hi, integer }) => `${integer ? 'integer ' : ''}${name} = ${lo}..${hi}`);
  const link = certificateFile(id, index);
  return [
    { text: `${id}-${index + 1}.json`, link },
    ': ',
    { code: claim },
    ranges.length > 0 ? ` for ${ranges.join(', ')}` : '',
  ];
}

function tallyLine({ property, cases, discarded, smallestSlack, nearest }: Tally): Line {
  const extras = [
    smallestSlack !== undefined && `smallest slack ${smallestSlack}`,
    nearnessText({ nearest }),
    discarded > 0 && `${discarded} more discarded`,
  ];
  return [[`${property}: ${counted(cases, 'case')}`, ...extras].filter(Boolean).join(', ')];
}

function failureLines(outcome: string, failure?: Failure): Line[] {
  if (!failure) return [];
  const input = shortened(JSON.stringify(failure.input) ?? '', 2000);
  const slack = failure.slack ? `, with a slack of ${digitsOf(failure.slack, 4)},` : '';
  return [[`“${failure.step}” ${outcome}${slack} on `, { code: input }]];
}

/** For a reader who comes straight to a section, past the warnings at the top. */
export function caveatOf({ tallies = [] }: StatementResult, { settings: { twins, shard } }: Run): string | undefined {
  if (twins) return 'This run checked false twins, so this verdict says nothing about the paper.';
  return shard && tallies.length > 0
    ? `Shard ${shard.index} of ${shard.count} ran only a part of the cases.`
    : undefined;
}

export function detailsOf(result: StatementResult, run: Run): Detail[] {
  const { id, verdict, witness = {}, sampling, tallies = [], certificates = [], figures = {} } = result;
  const reference = (other: string): Span =>
    run.results.some((one) => one.id === other) ? { text: other, link: `#${other}` } : `${other} (not in this run)`;
  const premiseLine = (premise: string): Line => {
    const named = run.results.find((one) => premise.startsWith(`${one.id}:`));
    return named ? [reference(named.id), premise.slice(named.id.length)] : [premise];
  };
  const isSettled = verdict === 'proved' || verdict === 'tested';
  const users = run.results.filter(({ uses }) => uses.includes(id));
  const figureLines = Object.entries(figures).map(([name, value]) => [`${name} = ${digitsOf(value, 20)}`]);
  const recheck = ['Check one apart from the prover: ', { code: `minsum recheck ${certificateFile(id, 0)}` }];
  const failures = tallies.flatMap(({ failure }) => failureLines('fails', failure));
  const optional = (text?: string): Line[] => (text ? [[text]] : []);
  const details: Detail[] = [
    { name: 'Domain', lines: optional(result.domain?.join(', ')) },
    { name: 'Basis', lines: optional(basisText(result)) },
    { name: 'Formal proof', lines: optional(shippedProofText(result)) },
    // The witness of a failed property is its failed case.
    {
      name: 'Witness',
      lines:
        failures.length > 0
          ? failures
          : separated(Object.entries(witness).map(([name, value]) => `${name} = ${value}`)),
    },
    { name: 'Left open', lines: tallies.flatMap(({ open }) => failureLines('is undecided', open)) },
    {
      name: 'Checked',
      lines:
        result.checked.length === 0 && verdict === 'cited'
          ? [['Nothing.']]
          : result.checked.map((step) => stepLine(result, step)),
    },
    {
      name: 'Assumed',
      lines: result.assumes.length === 0 && isSettled ? [['No further premise.']] : result.assumes.map(premiseLine),
    },
    { name: 'Nearest case', lines: optional(nearnessText(sampling)) },
    {
      name: 'Smallest slack',
      lines: sampling
        ? [[`${sampling.smallestSlack}, over ${counted(sampling.cases, 'case')} that held, from seed ${sampling.seed}`]]
        : [],
    },
    {
      name: 'Samples',
      lines: tallies.length > 1 ? tallies.map(tallyLine) : [],
      folded: `${tallies.length} properties`,
    },
    {
      name: 'Figures',
      lines: figureLines,
      folded: figureLines.length > 5 ? `${figureLines.length} figures` : undefined,
    },
    {
      name: 'Certificates',
      lines: certificates.length > 0 ? [...certificates.map((one, i) => certificateLine(id, one, i)), recheck] : [],
      folded: counted(certificates.length, 'file'),
    },
    { name: 'Uses', lines: separated(result.uses.map(reference)) },
    { name: 'Used by', lines: separated(users.map((user) => reference(user.id))) },
    { name: 'Reproduce', lines: [[{ code: commandOf(run.settings, [id]) }]] },
  ];
  return details.filter(({ lines }) => lines.length > 0);
}
