import type { StatementResult, Verdict } from '../../checks/verify/statement.js';
import { columns, wrap } from './layout.js';

const verdicts: Verdict[] = ['proved', 'refuted', 'tested', 'cited', 'undecided'];

function section(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : ['', title, ...lines.map((line) => wrap(line, '  - '))];
}

/** One statement in full. */
export function statementText(result: StatementResult): string {
  const { id, title, verdict, summary, claim, source, uses, witness, sampling } = result;
  const rows = [
    [verdict, summary],
    ['claim', claim],
    ['source', source],
    ...(uses.length > 0 ? [['uses', uses.join(', ')]] : []),
    ...(witness
      ? [
          [
            'witness',
            Object.entries(witness)
              .map(([name, value]) => `${name} = ${value}`)
              .join(', '),
          ],
        ]
      : []),
    ...(sampling
      ? [['sampled', `${sampling.cases} cases from seed ${sampling.seed}; smallest slack ${sampling.smallestSlack}`]]
      : []),
  ];
  return [
    `${id}: ${title}`,
    '',
    columns(rows),
    ...section('Checked', result.checked),
    ...section('Assumed', result.assumes),
  ].join('\n');
}

/** The findings first, and then every statement under its verdict. */
export function verificationText(results: readonly StatementResult[]): string {
  if (results.length === 1) return statementText(results[0]);
  const surprises = results.filter(({ verdict, recorded }) => verdict !== recorded);
  const groups = verdicts.map((verdict) => ({
    verdict,
    ids: results.filter((result) => result.verdict === verdict).map(({ id }) => id),
  }));
  return [
    ...section(
      'Not as recorded',
      surprises.map(({ id, verdict, recorded, summary }) => `${id} is ${verdict}, not ${recorded}. ${summary}`),
    ),
    ...section(
      'Findings',
      results.filter((result) => result.headline && !surprises.includes(result)).map(({ summary }) => summary),
    ),
    '',
    columns(
      groups
        .filter(({ ids }) => ids.length > 0)
        .map(({ verdict, ids }) => [`${String(ids.length).padStart(2)} ${verdict}`, ids.join(', ')]),
    ),
    '',
    'For what a verdict checked and assumes, run: minsum verify ID',
  ]
    .slice(1)
    .join('\n');
}
