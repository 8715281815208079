// The results of a file of claims, for the terminal, for JSON and for JUnit.
import type { ClaimOutcome } from '../../prover/claim-file/check.js';
import { counted } from '../../solver/formats/messages.js';
import { suiteXml } from '../junit.js';
import { columns, printable } from '../terminal/layout.js';
import { proofText } from '../terminal/proofs.js';

const isExpected = ({ claim, result }: ClaimOutcome): boolean => result.verdict === claim.expected;

export function tally(outcomes: readonly ClaimOutcome[]): string {
  const wrong = outcomes.filter((one) => !isExpected(one) && one.result.verdict !== 'undecided').length;
  const open = outcomes.filter(({ result }) => result.verdict === 'undecided').length;
  const parts = [
    `${outcomes.length - wrong - open} as expected`,
    wrong > 0 && `${wrong} not as expected`,
    open > 0 && `${open} undecided`,
  ];
  return `${counted(outcomes.length, 'claim')}: ${parts.filter(Boolean).join(', ')}.`;
}

/** The claim as it was read, with its definitions written out. */
export const readingOf = ({ claim, result }: ClaimOutcome): string => result.readAs ?? claim.claim;

/** What is worth saying beside the verdict. */
export function remark({ claim, result }: ClaimOutcome): string {
  if (result.verdict === 'undecided') return result.reason;
  const point =
    result.verdict === 'refuted' ? Object.entries(result.witness).map(([name, value]) => `${name} = ${value}`) : [];
  const expectation =
    claim.expected === 'refuted' && (result.verdict === 'refuted' ? 'as expected' : 'but expected to be false');
  const caveat = result.verdict === 'proved' && result.caveat && `but ${result.caveat}`;
  return [point.length > 0 && `at ${point.join(', ')}`, expectation, caveat].filter(Boolean).join(', ');
}

/** A line for each claim, and then in full those that are not as expected. */
export function claimsText(outcomes: readonly ClaimOutcome[]): string {
  const rows = outcomes.map((one) => [one.result.verdict, printable(one.claim.name), printable(remark(one))]);
  const details = outcomes
    .filter((one) => !isExpected(one))
    .map(({ claim, result }) => `${printable(claim.name)} (line ${claim.line})\n${proofText(claim.claim, result)}`);
  const readings = outcomes
    .filter((one) => readingOf(one) !== one.claim.typed)
    .map((one) => [printable(one.claim.name), printable(readingOf(one))]);
  return [
    columns(rows),
    ...(readings.length > 0 ? [`Read as\n${columns(readings, '  ')}`] : []),
    ...details,
    tally(outcomes),
  ].join('\n\n');
}

/** The version of the JSON below. */
const resultsFormat = 1;

export function claimsJson(outcomes: readonly ClaimOutcome[]): object {
  const results = outcomes.map(({ claim: { name, line, typed, claim, expected }, result }) => ({
    name,
    line,
    claim: typed,
    expected,
    ...(claim !== typed && { readAs: claim }),
    ...result,
    certificate: undefined,
  }));
  return { format: resultsFormat, results };
}

export function claimsJunit(outcomes: readonly ClaimOutcome[], file: string): string {
  const cases = outcomes.map((one) => {
    const { claim, result } = one;
    const status = isExpected(one)
      ? undefined
      : result.verdict === 'undecided'
        ? ('error' as const)
        : ('failure' as const);
    const message = `line ${claim.line}: ${result.verdict} ${remark(one)}`.trim();
    return { name: claim.name, status, type: result.verdict, message, details: proofText(claim.claim, result) };
  });
  return suiteXml('prove', { file }, cases);
}
