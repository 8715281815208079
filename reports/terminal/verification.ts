import type { Judgement } from '../../checks/sampling/sample.js';
import type { SavedCase } from '../../checks/sampling/saved-case.js';
import type { Run, RunSettings } from '../../checks/verify/run.js';
import {
  bases,
  type StatementInfo,
  type StatementResult,
  type Tally,
  verdicts,
} from '../../checks/verify/statement.js';
import { counted } from '../../solver/formats/messages.js';
import { isBeyond, slipOf } from '../run/statement-groups.js';
import { basisText, basisWords, nearness, nearnessText, shippedProofText, verdictText } from '../run/verdict-words.js';
import { columns, printable, wrap } from './layout.js';

/** For a statement's id, the commands that replay its failed cases. */
export type Replays = ReadonlyMap<string, readonly string[]>;

/** A run may have come from a file, so all its text is made printable. */
const table = (rows: readonly (readonly string[])[]): string => columns(rows.map((row) => row.map(printable)));
const bullets = (lines: readonly string[]): string[] => lines.map((line) => wrap(printable(line), '  - '));
const section = (title: string, lines: readonly string[]): string =>
  lines.length > 0 ? [title, ...lines].join('\n') : '';
const paragraphs = (parts: readonly string[]): string => parts.filter((part) => part !== '').join('\n\n');
const cases = (count: number): string => counted(count, 'case');

function tallyText({ property, cases: held, discarded, smallestSlack, nearest, failure, open }: Tally): string {
  return [
    `${property}: held on ${cases(held)}${discarded > 0 ? ` (and ${discarded} discarded)` : ''}`,
    ...(nearest ? [`within ${nearness({ nearest })}`] : smallestSlack ? [`smallest slack ${smallestSlack}`] : []),
    ...(failure ? [`first failed at case ${failure.index}`] : []),
    ...(open ? [`left open at case ${open.index}`] : []),
  ].join('; ');
}

/** Breaks JSON between its parts, which lets a long witness wrap. */
function witnessText(witness: Readonly<Record<string, string>>): string {
  const spaced = (value: string): string => (/^[[{]/.test(value) ? value.replace(/[,:]/g, '$& ') : value);
  return Object.entries(witness)
    .map(([name, value]) => `${name} = ${spaced(value)}`)
    .join(', ');
}

/** One statement in full. */
export function statementText(result: StatementResult): string {
  const { id, title, verdict, summary, claim, domain, source, uses, witness, sampling, tallies = [] } = result;
  const optional = (name: string, text?: string): string[][] => (text ? [[name, text]] : []);
  const rows = [
    [verdict, summary],
    ...optional('basis', basisText(result)),
    ...optional('formal', shippedProofText(result)),
    ['claim', claim],
    ...optional('domain', domain?.join(', ')),
    ['source', source],
    ...optional('uses', uses.join(', ')),
    ...optional('witness', witness && witnessText(witness)),
    ...optional('nearest', nearnessText(sampling)),
    ...(sampling
      ? [['sampled', `${cases(sampling.cases)} from seed ${sampling.seed}; smallest slack ${sampling.smallestSlack}`]]
      : []),
    ...(tallies.length > 1 || tallies.some(({ discarded, failure, open }) => discarded > 0 || failure || open)
      ? tallies.map((tally) => ['', tallyText(tally)])
      : []),
  ];
  return paragraphs([
    wrap(printable(`${id}: ${title}`)),
    table(rows),
    section('Checked', bullets(result.checked)),
    section('Assumed', bullets(result.assumes)),
  ]);
}

function caveats({ shard, twins }: RunSettings): string[] {
  return [
    twins
      ? 'False twins were checked in place of the sampled claims. Each should be refuted, and that says nothing about the paper.'
      : '',
    shard
      ? `Shard ${shard.index}/${shard.count}: only a part of the cases was run. Save each shard with --json, and join them with minsum merge.`
      : '',
  ].map((text) => wrap(text));
}

function surprises(results: readonly StatementResult[]): string {
  const lines = results
    .filter(({ verdict, recorded }) => verdict !== recorded)
    .map(({ id, verdict, recorded, summary }) => `${id} is ${verdict}, but recorded as ${recorded}. ${summary}`);
  return section('Not as recorded', bullets(lines));
}

/** Lists lemma-10 and lemma-11 as "lemma-{10, 11}", for a terminal that is too short for the whole ids. */
function abbreviated(ids: readonly string[]): string {
  const families = new Map<string, string[]>();
  for (const id of ids) {
    const family = id.slice(0, id.indexOf('-') + 1);
    families.set(family, [...(families.get(family) ?? []), id.slice(family.length)]);
  }
  return [...families]
    .map(([family, members]) => {
      const sorted = members.sort((a, b) => (parseFloat(a) || Infinity) - (parseFloat(b) || Infinity) || 0).join(', ');
      return members.length > 1 && family !== '' ? `${family}{${sorted}}` : family + sorted;
    })
    .join(', ');
}

/** Proofs go by their basis, and slips in the text apart from the false claims. */
function groupOf(result: StatementResult): string {
  const slip = slipOf(result);
  if (slip) return slip === 'misprint' ? 'misprinted' : 'remarked on';
  return result.verdict === 'proved' ? verdictText(result) : result.verdict;
}

const groupNames = [
  ...bases.map((basis) => `proved ${basisWords[basis].short}`),
  ...verdicts,
  'misprinted',
  'remarked on',
];

function wholeIds(results: readonly StatementResult[]): string {
  const near = ({ verdict, sampling }: StatementResult): string | undefined =>
    verdict === 'tested' ? nearness(sampling) : undefined;
  return results.map((result) => (near(result) ? `${result.id} (${near(result)})` : result.id)).join(', ');
}

/** The findings first, and then every statement under its verdict. */
function overview({ settings, results, support = [] }: Run, isShort: boolean): string[] {
  const [own, beyond] = [false, true].map((apart) => results.filter((result) => isBeyond(result) === apart));
  const findings = own.filter(({ headline, verdict, recorded }) => headline && verdict === recorded);
  const groups = groupNames.flatMap((name) => {
    const found = own.filter((result) => groupOf(result) === name);
    const ids = isShort ? abbreviated(found.map(({ id }) => id)) : wholeIds(found);
    return found.length > 0 ? [[`${String(found.length).padStart(2)} ${name}`, ids]] : [];
  });
  const sampled = results.reduce((sum, { sampling }) => sum + (sampling?.cases ?? 0), 0);
  const shipped = results.filter(shippedProofText).length;
  const brackets = !isShort && results.some(({ verdict, sampling }) => verdict === 'tested' && sampling?.nearest);
  return [
    surprises([...results, ...support]),
    section('Findings', bullets(findings.map(({ summary }) => summary))),
    table(groups),
    section('Beyond the paper', [
      ...bullets(
        beyond.flatMap(({ headline, verdict, recorded, summary }) => (headline && verdict === recorded ? summary : [])),
      ),
      ...(beyond.length > 0
        ? [wrap(printable(beyond.map((result) => `${wholeIds([result])}: ${verdictText(result)}`).join('; ')), '  ')]
        : []),
    ]),
    [
      ...(sampled > 0 ? [`${cases(sampled)} held, from seed ${settings.seed}.`] : []),
      ...(brackets ? ['In brackets: how near the nearest case came to its bound.'] : []),
      ...(shipped > 0 && !settings.formal
        ? [`Formal proofs ship for ${shipped} of these: minsum verify --formal`]
        : []),
      'For what a verdict checked and assumes, run: minsum verify ID',
    ].join('\n'),
  ];
}

/** `screenLines` is the height of the terminal, if there is one. */
export function verificationText(run: Run, replays: Replays = new Map(), screenLines = Infinity): string {
  const { settings, results, support = [] } = run;
  // A command is never wrapped, so that it can be pasted.
  const commands = [...replays.values()].flat().map((command) => `  ${printable(command)}`);
  const text = (isShort: boolean): string =>
    paragraphs([
      ...caveats(settings),
      ...(results.length === 1 ? [statementText(results[0]), surprises(support)] : overview(run, isShort)),
      section('To replay a failed case', commands),
    ]);
  const whole = text(false);
  const fits = results.length === 1 || whole.split('\n').length < screenLines;
  return fits ? whole : text(true).replaceAll('\n\n', '\n');
}

export function statementList(statements: readonly StatementInfo[]): string {
  return table([['id', 'recorded', 'title'], ...statements.map(({ id, recorded, title }) => [id, recorded, title])]);
}

export function replayText(
  { statement, property, twin }: SavedCase,
  judgement: Exclude<Judgement, { outcome: 'discarded' }>,
): string {
  const subject = ['case', `of ${statement}, ${twin ? 'the false twin of ' : ''}property "${property}"`];
  if (judgement.outcome === 'held') {
    return table([
      ['held', 'every step holds on this case'],
      ['slack', `at least ${judgement.slack.toText(3).lo}`],
      subject,
    ]);
  }
  const { outcome, step, slack } = judgement;
  return table([[outcome, step], ...(slack ? [['slack', `from ${slack.lo} to ${slack.hi}`]] : []), subject]);
}
