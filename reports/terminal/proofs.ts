import { certainDigits } from '../../bounds/arithmetic/digits.js';
import type { ClaimReading } from '../../bounds/expression/reading.js';
import type { BestConstant } from '../../prover/best/best-constant.js';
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

const rowsOf = (label: string, texts: readonly string[] = []): string[][] =>
  texts.map((text, i) => [i === 0 ? label : '', printable(text)]);

/** The conditions, and whatever in the domain was read otherwise than it was typed. */
function domainRows({ given, rangesReadAs }: ClaimReading & { readonly given?: string[] }): string[][] {
  return [...rowsOf('given', given), ...rowsOf('read as', rangesReadAs)];
}

export function proofText(claim: string, result: ProofResult): string {
  const [head, domain] = [claimRows(result.verdict, claim, result), domainRows(result)];
  if (result.verdict === 'proved') {
    const caveat = result.caveat ? [['but', result.caveat]] : [];
    return columns([...head, ...rangeRows('for', result.certificate.variables), ...domain, ...caveat]);
  }
  if (result.verdict === 'undecided') {
    const seen = result.seen ? [['seen', result.seen]] : [];
    return columns([...head, ...domain, ...rangeRows('open within', result.open), ['because', result.reason], ...seen]);
  }
  const values = Object.entries(result.witness).map(([name, value]) => `${name} = ${value}`);
  return columns([...head, ...domain, ...rowsOf('at', values)]);
}

export function bestConstantText(
  claim: string,
  best: BestConstant,
  goal: 'largest' | 'smallest',
  digits: number,
): string {
  const { constant, holdsAt, failsAt, witness = {} } = best;
  const [safer, bolder] = goal === 'largest' ? ['smaller', 'larger'] : ['larger', 'smaller'];
  const point = Object.entries(witness).map(([name, value]) => `${name} = ${value}`);
  const beyond = best.failsBeyond ? `, and every ${bolder} ${constant} in its range` : '';
  const monotone = best.monotone ? `yes: it is proved for every ${safer} ${constant} in its range too` : 'not known';
  return columns([
    [
      `${goal} ${constant}`,
      failsAt || best.shortfall ? certainDigits(best.value, digits) : `${holdsAt}, the end of its range`,
    ],
    ...claimRows('claim', claim, best),
    ...domainRows(best),
    ['proved at', `${constant} = ${holdsAt}`],
    ...(failsAt ? [['refuted at', `${constant} = ${failsAt}${beyond}`]] : []),
    ...rowsOf('tight near', point),
    ['monotone', monotone],
  ]);
}

export function recheckText(result: Recheck): string {
  if (!result.valid) return wrap(printable(result.reason), 'rejected  ');
  return columns([
    ...claimRows('valid', result.claim, result),
    ...rangeRows('for', result.variables),
    ...domainRows(result),
    ...(result.assumes ?? []).map((premise, i) => [i === 0 ? 'assumes' : '', premise]),
    ['steps', String(result.steps)],
  ]);
}
