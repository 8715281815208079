// The largest or smallest value of a constant for which a claim holds. Every step is a call of `prove`.
import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { bitsFor, checkDigits, defaultDigits } from '../../bounds/arithmetic/precision.js';
import { Rational } from '../../bounds/arithmetic/rational.js';
import { InputError, UndecidedError } from '../../bounds/errors.js';
import type { ClaimReading } from '../../bounds/expression/reading.js';
import type { Certificate } from '../certificate.js';
import { type Bracket, guess, inside, isNarrow } from './bracket.js';
import { type BestOptions, Trials } from './trials.js';

/** The best constant of a claim, with the proof on one side of it and the counterexample on the other. */
export interface BestConstant extends ClaimReading {
  readonly constant: string;
  /** It runs from `holdsAt` to `failsAt`. It holds the best constant if `failsBeyond` is true. */
  readonly value: Enclosure;
  readonly holdsAt: string;
  /** Absent if the claim holds at the far end of the constant's range. */
  readonly failsAt?: string;
  /** Where the claim fails at `failsAt`, and so about where it is tight. */
  readonly witness?: Record<string, string>;
  /** Whether the claim was shown to fail from `failsAt` to the far end of the range. */
  readonly failsBeyond: boolean;
  /** Whether, besides, it was proved from the near end up to `holdsAt`. False means that this is not known. */
  readonly monotone: boolean;
  /** The proof up to `holdsAt` if there is one, and otherwise the proof at it. */
  readonly certificate: Certificate;
  /** Why the digits were not reached, if they were not. */
  readonly shortfall?: string;
}

const mostUndecided = 5;
const mostTrialsWithNoProof = 14;
const largestTried = Rational.of('1e40');

interface Findings {
  /** The values at which the claim was proved, rising. */
  readonly proved: Rational[];
  refuted?: { readonly at: Rational; readonly witness: Record<string, string> };
  readonly undecided: Map<string, string>;
}

function bracketOf({ proved, refuted }: Findings, range: Bracket): Bracket {
  return { lo: proved.at(-1) ?? range.lo, hi: refuted?.at ?? range.hi };
}

/** Narrows the bracket until it has the digits, and returns why not if it cannot. */
function narrow(trials: Trials, found: Findings, digits: number, { onTrial }: BestOptions): string | undefined {
  const { range } = trials;
  const decided = (t?: Rational): boolean => {
    if (!t || found.undecided.has(String(t)) || found.undecided.size >= mostUndecided) return false;
    onTrial?.(String(trials.valueAt(t)));
    const result = trials.over({ lo: t, hi: t }, { replay: false });
    if (typeof result === 'string')
      found.undecided.set(String(t), `at ${trials.name} = ${trials.valueAt(t)}, ${result}`);
    else if (result.verdict === 'refuted') found.refuted = { at: t, witness: result.witness };
    else found.proved.push(t);
    return typeof result !== 'string';
  };
  if (decided(range.hi) && !found.refuted) return undefined;
  const guessed = new Set<string>();
  for (let count = 1; ; count++) {
    const bracket = bracketOf(found, range);
    if (found.proved.length > 0 && found.refuted && isNarrow(bracket, digits)) return undefined;
    if (bracket.lo && bracket.hi?.equals(bracket.lo)) return [...found.undecided.values()].at(-1) ?? 'it fails there';
    const middle = inside(bracket);
    const stuck = isNarrow(bracket, digits + 1) || middle.abs().compare(largestTried) > 0;
    const lost = found.proved.length === 0 && (stuck || count > mostTrialsWithNoProof);
    if (lost && decided(range.lo) && found.proved.length > 0) continue;
    if (lost || stuck) {
      return `the claim was never ${found.refuted ? 'proved' : 'refuted'}, as far as ${trials.name} = ${trials.valueAt(middle)}`;
    }
    const simple = guess(bracket, digits);
    if (simple && !guessed.has(String(simple)) && guessed.add(String(simple)) && decided(simple)) continue;
    // Just at the best constant the prover may be stuck, and yet not on either side of it.
    if (decided(middle)) continue;
    const sides = [inside({ lo: bracket.lo, hi: middle }), inside({ lo: middle, hi: bracket.hi })];
    const below = decided(sides[0]);
    if (!(found.refuted?.at.equals(sides[0]) || decided(sides[1])) && !below)
      return [...found.undecided.values()].at(-1);
  }
}

/** The last value whose proof the checker accepts, if it is asked to. */
function certified(trials: Trials, { proved }: Findings, options: BestOptions): [Rational, Certificate] | undefined {
  for (const t of proved.slice(-3).reverse()) {
    const result = trials.over({ lo: t, hi: t }, { replay: options.replay });
    if (typeof result !== 'string' && result.verdict === 'proved') return [t, result.certificate];
  }
  return undefined;
}

/**
 * Finds the largest or the smallest constant for which a claim holds over the ranges. It throws UndecidedError if it
 * proves the claim for no value, and InputError if it shows that there is none.
 *
 * @example
 * import { searchBest } from 'minsum/checks';
 * const best = searchBest('exp(x) >= 1 + x + a*x^2', ['x=0..1'], { largest: 'a=0..1', digits: 6 });
 * console.log(best.holdsAt, best.monotone); // 0.5 true
 */
export function searchBest(claim: string, ranges: readonly string[], options: BestOptions): BestConstant {
  const { digits = defaultDigits } = options;
  checkDigits(digits);
  const trials = new Trials(claim, ranges, options);
  const { name, range } = trials;
  const found: Findings = { proved: [], undecided: new Map() };
  let shortfall = narrow(trials, found, digits, options);
  const beyond = (): boolean | Rational =>
    found.refuted ? trials.failsFrom(found.refuted.at, found.refuted.witness) : !shortfall;
  let failsBeyond = beyond();
  // Where the counterexample stops working, the claim may hold again.
  for (let round = 0; round < 5 && failsBeyond instanceof Rational; round++) {
    const result = trials.over({ lo: failsBeyond, hi: failsBeyond }, { replay: false });
    if (typeof result === 'string' || result.verdict !== 'proved') break;
    found.proved.push(failsBeyond);
    found.refuted = undefined;
    shortfall = narrow(trials, found, digits, options);
    failsBeyond = beyond();
  }

  const { refuted } = found;
  const [best, proof] = certified(trials, found, options) ?? [];
  if (!best || !proof) {
    if (failsBeyond === true && range.lo && refuted?.at.equals(range.lo)) {
      const place = Object.entries(refuted.witness).flatMap(([other, value]) =>
        other === name ? [] : `${other} = ${value}`,
      );
      throw new InputError(
        `the claim holds for no ${name} in its range${place.length > 0 ? `: it fails at ${place.join(', ')}` : ''}`,
      );
    }
    throw new UndecidedError(
      `the claim was proved for no value of ${name}: ${shortfall ?? 'the checker did not confirm a proof'}`,
    );
  }
  if (!best.equals(found.proved[found.proved.length - 1]))
    shortfall ??= 'the checker did not confirm the closest proof';
  const upTo = trials.over({ lo: range.lo, hi: best }, { budget: options.budget ?? 5000 });
  const whole = typeof upTo !== 'string' && upTo.verdict === 'proved' ? upTo.certificate : undefined;
  const far = refuted?.at ?? (shortfall ? range.hi : best);
  if (!far) throw new UndecidedError(`no ${name} is known to be the best: ${shortfall}`);
  const ends = [best, far].map((t) => Enclosure.of(trials.valueAt(t), bitsFor(digits + 10)));
  return {
    constant: name,
    value: ends[0].hull(ends[1]),
    holdsAt: String(trials.valueAt(best)),
    ...(refuted && {
      failsAt: String(trials.valueAt(refuted.at)),
      witness: Object.fromEntries(Object.entries(refuted.witness).filter(([other]) => other !== name)),
    }),
    failsBeyond: failsBeyond === true,
    monotone: failsBeyond === true && whole !== undefined,
    certificate: whole ?? proof,
    ...(shortfall && { shortfall }),
    ...trials.reading,
  };
}
