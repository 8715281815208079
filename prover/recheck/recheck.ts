// The certificate checker. It searches for nothing, and shares only the parser and the file format with the prover.
import Fraction from 'fraction.js';
import { InputError } from '../../bounds/errors.js';
import { parseChain, parseCondition, parseExpression } from '../../bounds/expression/parse.js';
import { type ClaimReading, claimReading } from '../../bounds/expression/reading.js';
import type { ClaimSyntax } from '../../bounds/expression/syntax.js';
import { type VariableRange, certificateFormat, latestFormat } from '../certificate.js';
import { replayRecurrence, unfolding } from './binders/unfold.js';
import { kernelReading, replayKernel } from './kernel/kernel.js';
import { type Fact, type Span, type Spans, pointValues } from './region.js';
import { Rejection, demand, shown } from './rejection.js';
import { Replay } from './replay.js';
import { Position } from './rules/position.js';
import { type Head, headSchema, shaped } from './schema.js';
import type { Term } from './term.js';
import type { Help } from './terms.js';
import { withBudget } from './work.js';

/** The verdict of `recheck`: what a valid certificate proves, or why an invalid one was rejected. */
export type Recheck =
  | (ClaimReading & {
      readonly valid: true;
      readonly claim: string;
      readonly variables: VariableRange[];
      /** The side conditions. The claim is proved only where all of them hold. */
      readonly given?: string[];
      readonly steps: number;
      /** For a kernel's bound, the theorems and written arguments that the checker's rules rest on. */
      readonly assumes?: string[];
    })
  | { readonly valid: false; readonly reason: string };

/** The effort that `recheck` may spend. */
export interface RecheckOptions {
  /** The work allowed, in steps of about half a millisecond. */
  readonly budget?: number;
  /** Called many times a second, with the steps of the proof that have been reached, and their number. */
  readonly onProgress?: (done: number, total: number) => void;
}

const defaultBudget = 200_000;
const unitSpan = { lo: new Fraction(0), hi: new Fraction(1) };

/** The box, and for a range with an irrational end, the claim's variable in terms of one that starts at 0. */
function readDomain(replay: Replay, variables: readonly VariableRange[]): [Spans, Map<string, Term>] {
  const { terms } = replay;
  const [spans, stretches] = [new Map<string, Span>(), new Map<string, Term>()];
  for (const { name, lo: from, hi: to, integer } of variables) {
    // The claim would read a name such as e as the constant, whatever range is printed beside it.
    const isVariable = /^\p{L}[\p{L}_\d]*$/u.test(name) && parseExpression(name, [name]).kind === 'variable';
    demand(isVariable && !spans.has(name), `"${name}" cannot name a variable`);
    const lo = from === '-inf' ? undefined : replay.read(from);
    const hi = to === 'inf' ? undefined : replay.read(to);
    const ends = [lo, hi].filter((end) => end !== undefined);
    demand(!integer || ends.every(({ value }) => value?.d === 1n), `the ends of ${name} must be whole numbers`);
    demand(!lo?.value || !hi?.value || lo.value.lte(hi.value), `the range of ${name} is empty`);
    if (ends.every(({ value }) => value)) {
      spans.set(name, { lo: lo?.value, hi: hi?.value, integer });
      continue;
    }
    const x = terms.variable(name);
    if (lo && hi) stretches.set(name, terms.of('+', lo, terms.of('*', terms.of('-', hi, lo), x)));
    else if (lo) stretches.set(name, terms.of('+', lo, x));
    else stretches.set(name, terms.of('-', ends[0], x));
    spans.set(name, lo && hi ? unitSpan : { lo: unitSpan.lo });
  }
  return [spans, stretches];
}

function replayInequality(replay: Replay, { claim, variables, given = [], proof }: Head): void {
  const [domain, stretches] = readDomain(replay, variables);
  const { terms } = replay;
  const links = parseChain(claim, [...domain.keys()]);
  const conditions = given.flatMap((text) => parseCondition(text, [...domain.keys()]));
  const byCases = (link: ClaimSyntax, next: unknown, spans: Spans): void => {
    const step = replay.enter(next, spans);
    if (step.rule === 'split') return replay.split(step, spans).forEach(([rest, part]) => byCases(link, rest, part));
    const values = new Map([...pointValues(terms, spans), ...stretches]);
    const read = ({ larger, smaller, strict }: ClaimSyntax, help?: Help): Fact => ({
      term: terms.of('-', terms.read(larger, values, help), terms.read(smaller, values, help)),
      strict,
    });
    const facts = conditions.map((condition) => ({ ...read(condition), given: true }));
    const at = new Position(replay, { term: terms.of('neg', 1), strict: false }, spans, facts, step.digits);
    // Where nothing satisfies the conditions, the claim need not even have a meaning.
    if (step.rule === 'empty') return at.prove(next);
    if (step.rule === 'recurrence') {
      replayRecurrence(step, link, values, at);
      return byCases(link, step.base, at.face(step.variable, 'lo'));
    }
    demand(step.rule === 'expand', 'the claim must be expanded first');
    const widened = new Map(spans);
    const fresh = (): Term => {
      const name = `_${widened.size - spans.size + 1}`;
      widened.set(name, unitSpan);
      return terms.variable(name);
    };
    replay.check(step.rest, read(link, unfolding(step.unfoldings ?? [], fresh, at)), widened, facts);
  };
  if (links.length === 1) return byCases(links[0], proof, domain);
  const step = replay.enter(proof, domain);
  demand(step.rule === 'chain' && step.links.length === links.length, 'each link of the chain needs a proof');
  links.forEach((link, i) => byCases(link, step.links[i], domain));
}

function replayAll(replay: Replay, certificate: unknown, format: number): Recheck {
  const head = shaped(headSchema, certificate, 'the claim, its variables or its proof');
  const { claim, variables, given = [], proof } = head;
  demand(given.length === 0 || format > certificateFormat, `format ${format} has no conditions`);
  const assumes = given.length === 0 && claim.includes('kernelRatio(') && replayKernel(replay, claim, variables, proof);
  if (!assumes) replayInequality(replay, head);
  const reading = assumes ? kernelReading(claim) : claimReading(claim, variables, given);
  const domain = { variables, ...(given.length > 0 && { given }) };
  return { valid: true, claim, ...reading, ...domain, steps: replay.steps, ...(assumes && { assumes }) };
}

function placeText(place: Replay['place']): string {
  if (!place) return '';
  const box = [...place.spans].map(
    ([name, { lo, hi }]) => `${name} = ${lo ? shown(lo) : '-inf'}..${hi ? shown(hi) : 'inf'}`,
  );
  return box.length > 0 ? `at a ${place.rule} over ${box.join(', ')}: ` : `at a ${place.rule}: `;
}

/**
 * Replays a certificate, given as parsed JSON. One in a format that this version does not know throws InputError,
 * and one that outlasts the budget throws UndecidedError.
 *
 * @example
 * import { prove, recheck } from 'minsum';
 * const { certificate } = prove('log(x) <= x - 1', ['x=1..inf']);
 * console.log(recheck(certificate).valid); // true
 * console.log(recheck({ ...certificate, claim: 'log(x) <= x - 2' }).valid); // false
 */
export function recheck(certificate: unknown, { budget = defaultBudget, onProgress }: RecheckOptions = {}): Recheck {
  if (!(budget >= 1)) throw new InputError('the budget must be at least 1');
  const format = (certificate as { format?: unknown } | null)?.format;
  if (format === undefined) throw new InputError('this is not a certificate: it has no "format"');
  if (typeof format !== 'number') throw new InputError('this is not a certificate: its "format" is not a number');
  if (format !== certificateFormat && format !== latestFormat) {
    throw new InputError(
      `the certificate has format ${format}, and this version of minsum reads formats ${certificateFormat} and ${latestFormat}`,
    );
  }
  const replay = new Replay();
  try {
    const total = onProgress ? JSON.stringify(certificate).split('"rule":').length - 1 : 0;
    const tick = (): void => onProgress?.(Math.min(replay.steps, total), total);
    return withBudget(budget, () => replayAll(replay, certificate, format), tick);
  } catch (error) {
    // A RangeError is a proof too deep for the stack, or a number too long for BigInt.
    if (!(error instanceof Rejection || error instanceof InputError || error instanceof RangeError)) throw error;
    // A syntax error goes on to draw its column, which has no place in a reason of one line.
    const [message] = error.message.split('\n');
    return { valid: false, reason: `${placeText(replay.place)}${message}` };
  }
}
