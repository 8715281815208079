import type { ClaimReading } from '../../bounds/expression/reading.js';
import type { VariableRange } from '../../prover/certificate.js';
import type { ProofResult } from '../../prover/prove.js';
import type { Recheck } from '../../prover/recheck/recheck.js';
import { columns, printable, wrap } from './layout.js';

function rangeRows(label: string, ranges: readonly VariableRange[]): string[][] {
  return ranges.map(({ name, lo, hi, integer }, i) => [
    i === 0 ? label : '',
    printable(`${name} = ${lo}..${hi}${integer ? ' (integers)' : ''}`),
  ]);
}

/** The verdict stands beside what was checked, which is the claim as it was read. */
function claimRows(verdict: string, claim: string, { readAs }: ClaimReading): string[][] {
  return [[verdict, printable(readAs ?? claim)], ...(readAs ? [['typed as', printable(claim)]] : [])];
}

function rangeReadings({ rangesReadAs = [] }: ClaimReading): string[][] {
  return rangesReadAs.map((range, i) => [i === 0 ? 'read as' : '', printable(range)]);
}

export function proofText(claim: string, result: ProofResult): string {
  const [head, readings] = [claimRows(result.verdict, claim, result), rangeReadings(result)];
  if (result.verdict === 'proved')
    return columns([...head, ...rangeRows('for', result.certificate.variables), ...readings]);
  if (result.verdict === 'undecided')
    return columns([...head, ...readings, ...rangeRows('open within', result.open), ['because', result.reason]]);
  return columns([
    ...head,
    ...readings,
    ...Object.entries(result.witness).map(([name, value], i) => [i === 0 ? 'at' : '', `${name} = ${value}`]),
  ]);
}

export function recheckText(result: Recheck): string {
  if (!result.valid) return wrap(printable(result.reason), 'rejected  ');
  return columns([
    ...claimRows('valid', result.claim, result),
    ...rangeRows('for', result.variables),
    ...rangeReadings(result),
    ...(result.assumes ?? []).map((premise, i) => [i === 0 ? 'assumes' : '', premise]),
    ['steps', String(result.steps)],
  ]);
}
