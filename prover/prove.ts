import { Enclosure } from '../bounds/arithmetic/enclosure.js';
import { Rational } from '../bounds/arithmetic/rational.js';
import { DomainError, InputError } from '../bounds/errors.js';
import { refuseTwoReadings } from '../bounds/expression/ambiguity.js';
import { parseClaim } from '../bounds/expression/parse.js';
import { print } from '../bounds/expression/print.js';
import { type ClaimReading, claimReading } from '../bounds/expression/reading.js';
import type { ClaimSyntax } from '../bounds/expression/syntax.js';
import { type Certificate, type Step, type VariableRange, certificateFormat } from './certificate.js';
import { type Box, type Range, isBounded, isPoint, splitRange, rangeIn, withRange } from './goals/box.js';
import { countVariables, expand, isUndefinedForEveryShare } from './claims/expand.js';
import { type Domain, parseRange, readDomain } from './claims/domain.js';
import { confirmed } from './search/confirm.js';
import { Meter } from './search/meter.js';
import { type Outcome, search } from './search/search.js';
import { userValue, witnessFor } from './claims/witness.js';

/** The integer variables of a claim, and the effort that `prove` may spend on it. */
export interface ProveOptions {
  /** Integer ranges, such as "k=2..inf". */
  readonly integers?: readonly string[];
  /** The work allowed, in steps of about one small box each. */
  readonly budget?: number;
  /** The highest working precision, in bits. */
  readonly precision?: number;
  /** Whether the independent checker must accept a proof before it is returned, as it must in `minsum prove`. */
  readonly replay?: boolean;
}

const proverDefaults = { budget: 20_000, precision: 4096 } as const;

type Verdict =
  | { readonly verdict: 'proved'; readonly steps: number; readonly certificate: Certificate }
  /** Each value is exact: a decimal if one will do, and otherwise a fraction or an expression. */
  | { readonly verdict: 'refuted'; readonly steps: number; readonly witness: Record<string, string> }
  /** `open` holds all of the domain that is not proved. */
  | { readonly verdict: 'undecided'; readonly steps: number; readonly open: VariableRange[]; readonly reason: string };

/** The verdict of `prove`: proved with a certificate, refuted with a witness, or undecided with what is left open. */
export type ProofResult = Verdict & ClaimReading;

/** How many values of an infinite range are searched for a counterexample. */
const mostCases = 50;

/** Takes the values of a CDF's k and n one at a time, from the lowest. */
function byCases(claim: ClaimSyntax, domain: Domain, box: Box, meter: Meter, budget: number, taken = 0): Outcome {
  const variable = countVariables(claim).find((name) => rangeIn(box, name).integer && !isPoint(rangeIn(box, name)));
  if (variable === undefined) {
    const expanded = expand(claim, box, domain.stretches);
    const outcome = search(expanded.goal, expanded.box, meter, budget);
    if (outcome.kind === 'undefined' && !isUndefinedForEveryShare(expanded, box, outcome.region))
      return { kind: 'open', boxes: [box], doubt: 'a part with r' };
    return outcome.kind === 'proved' ? { kind: 'proved', proof: { rule: 'expand', rest: outcome.proof } } : outcome;
  }
  const range = rangeIn(box, variable);
  const { lo, hi } = range;
  if (!lo || meter.spent >= budget || (!hi && taken > mostCases)) return { kind: 'open', boxes: [box] };
  const at = hi ? Rational.of(lo.add(hi).div(2).floor()) : lo;
  const outcomes: Outcome[] = [];
  for (const part of splitRange(range, at)) {
    const outcome = byCases(claim, domain, withRange(box, variable, part), meter, budget, taken + 1);
    if (outcome.kind === 'false' || outcome.kind === 'undefined') return outcome;
    outcomes.push(outcome);
  }
  const [below, above] = outcomes.map((outcome): Step | undefined =>
    outcome.kind === 'proved' ? outcome.proof : undefined,
  );
  if (below && above) return { kind: 'proved', proof: { rule: 'split', variable, at: String(at), below, above } };
  const open = outcomes.filter((outcome) => outcome.kind === 'open');
  return { kind: 'open', boxes: open.flatMap(({ boxes }) => boxes), doubt: open.find(({ doubt }) => doubt)?.doubt };
}

function hull(ranges: readonly Range[]): Range {
  const outer = (end: 'lo' | 'hi', sign: number): Rational | undefined =>
    ranges.map((range) => range[end]).reduce((a, b) => a && b && (a.compare(b) === sign ? a : b));
  const [lo, hi] = [outer('lo', -1), outer('hi', 1)];
  if (lo && hi?.equals(lo)) return { lo, hi };
  // An end that bisection has made long is rounded outward.
  const short = (x: Rational | undefined, end: 'lo' | 'hi'): Rational | undefined =>
    x && String(x).length > 24 ? Rational.of(Enclosure.of(x).toText(16)[end]) : x;
  return { lo: short(lo, 'lo'), hi: short(hi, 'hi') };
}

/** The smallest box around these, in the user's variables. */
function region(domain: Domain, boxes: readonly Box[]): VariableRange[] {
  return domain.variables
    .filter(({ name }) => boxes[0].has(name))
    .map((given) => {
      const { lo, hi } = hull(boxes.map((box) => rangeIn(box, given.name)));
      const ends = [lo, hi].map((end) => end && print(userValue(domain, given.name, end), Infinity));
      const [from, to] = domain.stretches.has(given.name) && given.lo === '-inf' ? ends.reverse() : ends;
      return { ...given, lo: from ?? '-inf', hi: to ?? 'inf' };
    });
}

function describeRegion(ranges: readonly VariableRange[]): string {
  return ranges.map(({ name, lo, hi }) => (lo === hi ? `${name} = ${lo}` : `${name} = ${lo}..${hi}`)).join(', ');
}

function decide(
  claim: string,
  syntax: ClaimSyntax,
  domain: Domain,
  { budget, precision, replay }: Required<Omit<ProveOptions, 'integers'>>,
): Verdict {
  const meter = new Meter(precision);
  const outcome = byCases(syntax, domain, domain.box, meter, budget);
  const steps = Math.ceil(meter.spent);

  if (outcome.kind === 'proved') {
    const variables = [...domain.variables];
    const found = { format: certificateFormat, claim, variables, proof: outcome.proof };
    const { certificate, reason = '' } = replay ? confirmed(found, budget) : { certificate: found };
    return certificate
      ? { verdict: 'proved', steps, certificate }
      : { verdict: 'undecided', steps, open: variables, reason };
  }
  if (outcome.kind === 'undefined') {
    const place = describeRegion(region(domain, [outcome.region]));
    throw new DomainError(
      `the claim is undefined${place && ` ${place.includes('..') ? 'somewhere in' : 'at'} ${place}`}: ${outcome.reason}`,
    );
  }
  if (outcome.kind === 'false') {
    const witness = witnessFor(syntax, domain, outcome.point, precision);
    return witness
      ? { verdict: 'refuted', steps, witness }
      : {
          verdict: 'undecided',
          steps,
          open: [...domain.variables],
          reason: 'the margin is below the accuracy of the series for r',
        };
  }
  const shortage =
    steps >= budget
      ? `the budget of ${budget} steps ran out; raise --budget`
      : countVariables(syntax).some((name) => !isBounded(rangeIn(domain.box, name)))
        ? 'the k of a CDF is taken one value at a time, so give it a finite range'
        : `${precision} bits do not separate the two sides; raise --precision`;
  const reason = outcome.doubt ? `${outcome.doubt} may be undefined there, and ${shortage}` : shortage;
  return { verdict: 'undecided', steps, open: region(domain, outcome.boxes), reason };
}

/**
 * Decides a claim such as "exp(x) >= 1 + x" over real ranges such as "x=-5..inf".
 * A claim that is certainly undefined somewhere throws DomainError, which says where.
 *
 * @example
 * import { prove } from 'minsum';
 * console.log(prove('exp(x) >= 1 + x', ['x=-5..inf']).verdict); // proved
 * console.log(prove('x^2 >= x', ['x=0..1']).verdict); // refuted
 */
export function prove(claim: string, ranges: readonly string[] = [], options: ProveOptions = {}): ProofResult {
  const {
    integers = [],
    budget = proverDefaults.budget,
    precision = proverDefaults.precision,
    replay = false,
  } = options;
  if (!(budget >= 1 && precision >= 64))
    throw new InputError('the budget must be at least 1, and the precision at least 64 bits');
  const domain = readDomain([
    ...ranges.map((text) => parseRange(text)),
    ...integers.map((text) => parseRange(text, true)),
  ]);
  const syntax = parseClaim(claim, [...domain.box.keys()]);
  refuseTwoReadings(claim, [...domain.box.keys()]);
  return { ...decide(claim, syntax, domain, { budget, precision, replay }), ...claimReading(claim, domain.variables) };
}
