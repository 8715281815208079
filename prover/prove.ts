import { DomainError, InputError } from '../bounds/errors.js';
import { refuseTwoReadings } from '../bounds/expression/ambiguity.js';
import { parseChain } from '../bounds/expression/parse.js';
import { type ClaimReading, claimReading } from '../bounds/expression/reading.js';
import type { ClaimSyntax } from '../bounds/expression/syntax.js';
import type { Certificate, Step, VariableRange } from './certificate.js';
import { type CaseOutcome, byCases } from './claims/cases.js';
import { isSatisfiable, solutions } from './claims/conditions.js';
import { type Domain, readDomain, userValues } from './claims/domain.js';
import { describeRegion, region } from './claims/places.js';
import { parseRanges } from './claims/ranges.js';
import { witnessFor } from './claims/witness.js';
import { formatOf } from './format.js';
import type { Box } from './goals/box.js';
import { confirmed } from './search/confirm.js';
import { Meter } from './search/meter.js';

/** The integer variables and side conditions of a claim, and the effort that `prove` may spend on it. */
export interface ProveOptions {
  /** Integer ranges, such as "k=2..inf". */
  readonly integers?: readonly string[];
  /** Side conditions, such as "k <= n" or "x != 1". The claim need be defined and true only where all of them hold. */
  readonly given?: readonly string[];
  /** The work allowed, in steps of about one small box each. */
  readonly budget?: number;
  /** The highest working precision, in bits. */
  readonly precision?: number;
  /** Whether the independent checker must accept a proof before it is returned, as it must in `minsum prove`. */
  readonly replay?: boolean;
  /** Called many times a second: with the steps spent of the budget, and then with those replayed of the proof. */
  readonly onProgress?: (done: number, total: number, stage: 'search' | 'replay') => void;
}

const proverDefaults = { budget: 20_000, precision: 4096 } as const;

type Verdict = { readonly steps: number } & (
  | {
      readonly verdict: 'proved';
      readonly certificate: Certificate;
      /** Present if no point was found that satisfies the conditions, so that the claim may say nothing. */
      readonly caveat?: string;
    }
  /** Each value is exact: a decimal if one will do, and otherwise a fraction or an expression. */
  | { readonly verdict: 'refuted'; readonly witness: Record<string, string> }
  /** `open` holds all of the domain that is not proved, and `seen` says whether any point spoke against the claim. */
  | { readonly verdict: 'undecided'; readonly open: VariableRange[]; readonly reason: string; readonly seen?: string }
);

/** The verdict of `prove`: proved with a certificate, refuted with a witness, or undecided with what is left open. */
export type ProofResult = Verdict &
  ClaimReading & {
    /** The side conditions, if there are any: those that the ranges imply, and then those that were given. */
    readonly given?: string[];
  };

type Settings = Required<Pick<ProveOptions, 'budget' | 'precision' | 'replay'>> & Pick<ProveOptions, 'onProgress'>;

const caveat = 'no point was found that satisfies the conditions, so the claim may hold only because there is none';

/** The verdict on one link of a chain, unless it is proved. */
function failure(
  link: ClaimSyntax,
  domain: Domain,
  outcome: CaseOutcome,
  meter: Meter,
  budget: number,
): Verdict | undefined {
  const steps = Math.ceil(meter.spent);
  if (outcome.kind === 'proved') return undefined;
  if (outcome.kind === 'undefined') {
    const place = describeRegion(region(domain, [outcome.region]));
    throw new DomainError(
      `the claim is undefined${place && ` ${place.includes('..') ? 'somewhere in' : 'at'} ${place}`}: ${outcome.reason}`,
    );
  }
  if (outcome.kind === 'false') {
    const witness = witnessFor(link, domain, userValues(domain, outcome.point), meter.mostBits);
    if (witness) return { verdict: 'refuted', steps, witness };
    const reason = 'the margin is below the accuracy of a series in the claim';
    return {
      verdict: 'undecided',
      steps,
      open: [...domain.variables],
      reason,
      seen: 'a possible counterexample, not confirmed',
    };
  }
  const shortage =
    steps >= budget
      ? `the budget of ${budget} steps ran out; raise --budget`
      : (outcome.obstacle ?? `${meter.mostBits} bits do not separate the two sides; raise --precision`);
  const reason = outcome.doubt ? `${outcome.doubt} may be undefined there, and ${shortage}` : shortage;
  const seen = `no counterexample, at the ${meter.tried} points tried`;
  return { verdict: 'undecided', steps, open: region(domain, outcome.boxes), reason, seen };
}

function decide(claim: string, links: ClaimSyntax[], domain: Domain, settings: Settings): Verdict {
  const { budget, precision, replay, onProgress } = settings;
  const isInhabited = isSatisfiable(domain, precision);
  const meter = new Meter(precision, onProgress && ((spent) => onProgress(Math.min(spent, budget), budget, 'search')));
  const refutedOnEquation = (link: ClaimSyntax, boxes: readonly Box[]): Verdict | undefined => {
    for (const values of solutions(domain, boxes)) {
      const witness = witnessFor(link, domain, values, precision);
      if (witness) return { verdict: 'refuted', steps: Math.ceil(meter.spent), witness };
    }
    return undefined;
  };
  const proofs: Step[] = [];
  const unsettled: Verdict[] = [];
  for (const [i, link] of links.entries()) {
    const early = refutedOnEquation(link, [domain.box]);
    if (early) return early;
    // A hard link leaves the later ones their share, since one of them may be false.
    const limit = Math.ceil((budget * (i + 1)) / links.length);
    const outcome = byCases(link, domain, domain.box, meter, limit);
    const verdict =
      (outcome.kind === 'open' && refutedOnEquation(link, outcome.boxes)) ||
      failure(link, domain, outcome, meter, limit);
    if (verdict?.verdict === 'refuted') return verdict;
    if (verdict) unsettled.push(verdict);
    if (outcome.kind === 'proved') proofs.push(outcome.proof);
  }
  const [steps, variables] = [Math.ceil(meter.spent), [...domain.variables]];
  if (unsettled.length > 0) return { ...unsettled[0], steps, ...(unsettled.length > 1 && { open: variables }) };

  const proof: Step = proofs.length === 1 ? proofs[0] : { rule: 'chain', links: proofs };
  const content = { claim, variables, ...(domain.given.length > 0 && { given: [...domain.given] }), proof };
  const found = { format: formatOf(content), ...content };
  const onReplay = onProgress && ((done: number, total: number): void => onProgress(done, total, 'replay'));
  const { certificate, reason = '' } = replay ? confirmed(found, budget, onReplay) : { certificate: found };
  return certificate
    ? { verdict: 'proved', steps, certificate, ...(!isInhabited && { caveat }) }
    : { verdict: 'undecided', steps, open: variables, reason, seen: 'no counterexample' };
}

/**
 * Decides a claim such as "exp(x) >= 1 + x" over real ranges such as "x=-5..inf", "x in (0,1]" or "y=0..x".
 * A claim that is certainly undefined somewhere throws DomainError, which says where. Conditions that nothing
 * satisfies throw InputError.
 *
 * @example
 * import { prove } from 'minsum';
 * console.log(prove('exp(x) >= 1 + x', ['x=-5..inf']).verdict); // proved
 * console.log(prove('x^2 >= x', ['x=0..1']).verdict); // refuted
 */
export function prove(claim: string, ranges: readonly string[] = [], options: ProveOptions = {}): ProofResult {
  const {
    integers = [],
    given = [],
    budget = proverDefaults.budget,
    precision = proverDefaults.precision,
    replay = false,
  } = options;
  if (!(budget >= 1 && precision >= 64))
    throw new InputError('the budget must be at least 1, and the precision at least 64 bits');
  const typed = parseRanges(ranges, integers);
  const conditions = [...typed.given, ...given];
  const domain = readDomain(typed.variables, conditions);
  const links = parseChain(claim, [...domain.box.keys()]);
  refuseTwoReadings(claim, [...domain.box.keys()]);
  return {
    ...decide(claim, links, domain, { budget, precision, replay, onProgress: options.onProgress }),
    ...(conditions.length > 0 && { given: conditions }),
    ...claimReading(claim, domain.variables, conditions, links),
  };
}
