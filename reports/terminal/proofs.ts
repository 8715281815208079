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

export function proofText(claim: string, result: ProofResult): string {
  const head = [result.verdict, printable(claim)];
  if (result.verdict === 'proved') return columns([head, ...rangeRows('for', result.certificate.variables)]);
  if (result.verdict === 'undecided')
    return columns([head, ...rangeRows('open within', result.open), ['because', result.reason]]);
  return columns([
    head,
    ...Object.entries(result.witness).map(([name, value], i) => [i === 0 ? 'at' : '', `${name} = ${value}`]),
  ]);
}

export function recheckText(result: Recheck): string {
  if (!result.valid) return wrap(printable(result.reason), 'rejected  ');
  return columns([
    ['valid', printable(result.claim)],
    ...rangeRows('for', result.variables),
    ...(result.assumes ?? []).map((premise, i) => [i === 0 ? 'assumes' : '', premise]),
    ['steps', String(result.steps)],
  ]);
}
