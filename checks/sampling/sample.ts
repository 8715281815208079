// Each case has a seed of its own, made from the run's seed and the case's index. So any thread or machine can run it.
import { createHash } from 'node:crypto';
import fc from 'fast-check';
import type { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { OutOfReachError } from '../../bounds/errors.js';
import type { Failure, Tally } from '../verify/statement.js';
import { precisions, type Property } from './property.js';
import { type Draw, seededValues, withDefaultSettings } from './seeded.js';
import { leastOf } from './slack.js';
import { addTallies, emptyTally } from './tally.js';

export type Judgement =
  | { readonly outcome: 'discarded' }
  | { readonly outcome: 'held'; readonly steps: readonly string[]; readonly slack: Enclosure }
  | ({ readonly outcome: 'failed' | 'open' } & Pick<Failure, 'step' | 'slack'>);

/** The indices from `first` up to but not including `end`, `stride` apart. */
export interface Indices {
  readonly first: number;
  readonly end: number;
  readonly stride: number;
}

const mostDraws = 1000;
const mostShrinks = 500;

export async function judge<Case>(property: Property<Case>, input: Case): Promise<Judgement> {
  let open: Judgement = { outcome: 'discarded' };
  for (const bits of precisions) {
    try {
      const steps = await property.slacks(input, bits);
      if (!steps) return { outcome: 'discarded' };
      const slacks = Object.entries(steps).map(([step, slack]) => ({ step, slack: leastOf(slack) }));
      const failed = slacks.find(({ slack }) => slack.isNegative());
      if (failed) return { outcome: 'failed', step: failed.step, slack: failed.slack.toText(6) };
      const unsure = slacks.find(({ slack }) => !slack.isAtLeast(0));
      if (!unsure) return { outcome: 'held', steps: Object.keys(steps), slack: slacks[0].slack };
      open = { outcome: 'open', step: unsure.step, ...(unsure.slack.isBounded() && { slack: unsure.slack.toText(6) }) };
    } catch (error) {
      // An error refutes nothing, but its case is worth saving.
      open = { outcome: 'open', step: `the check stopped: ${error instanceof Error ? error.message : String(error)}` };
    }
  }
  return open;
}

const asSaved = <Case>(input: Case): Case => JSON.parse(JSON.stringify(input));

interface Drawn<Case> {
  readonly input: Case;
  readonly judgement: Exclude<Judgement, { outcome: 'discarded' }>;
  readonly discarded: number;
  readonly draw: Draw;
}

/** Draws until a case meets the hypotheses. `stream` is the run's seed with the statement's id. */
async function caseAt<Case>(property: Property<Case>, stream: string, index: number): Promise<Drawn<Case>> {
  for (let discarded = 0; discarded < mostDraws; discarded++) {
    const seed = createHash('sha256').update(`${stream}/${property.name}/${index}/${discarded}`).digest().readInt32LE();
    // Every fourth case leans towards small and extreme values.
    const draw = { seed, numRuns: 1, unbiased: index % 4 !== 3 };
    const input = asSaved(seededValues(property.cases.arbitrary, draw)[0]);
    const judgement = await judge(property, input);
    if (judgement.outcome !== 'discarded') return { input, judgement, discarded, draw };
  }
  throw new OutOfReachError(`${mostDraws} draws in a row missed the hypotheses of "${property.name}"`);
}

/** Runs every one of these cases, even after a failure, so that the tally does not depend on how a run is split. */
export async function sample<Case>(property: Property<Case>, stream: string, indices: Indices): Promise<Tally> {
  let tally = emptyTally(property.name);
  for (let index = indices.first; index < indices.end; index += indices.stride) {
    const { input, judgement, discarded } = await caseAt(property, stream, index);
    const found =
      judgement.outcome === 'held'
        ? { cases: 1, steps: judgement.steps, ...marginsOf(judgement.slack) }
        : { [judgement.outcome === 'failed' ? 'failure' : 'open']: failureOf(index, judgement, input) };
    tally = addTallies(tally, { ...emptyTally(property.name), discarded, ...found });
  }
  return tally;
}

function marginsOf(slack: Enclosure): Pick<Tally, 'smallestSlack' | 'nearest'> {
  const { lo, hi } = slack.toText(3);
  return { smallestSlack: lo, ...(slack.isBounded() && { nearest: hi }) };
}

function failureOf(index: number, { step, slack }: Pick<Failure, 'step' | 'slack'>, input: unknown): Failure {
  return { index, step, ...(slack && { slack }), input };
}

/** The simplest case that fast-check reaches from a failed one, on which a step still fails for certain. */
export async function shrink<Case>(property: Property<Case>, stream: string, failure: Failure): Promise<Failure> {
  const { draw } = await caseAt(property, stream, failure.index);
  let [simplest, tried] = [failure, 0];
  const holds = async (candidate: Case): Promise<boolean> => {
    if (tried++ >= mostShrinks) return true;
    const input = asSaved(candidate);
    const judgement = await judge(property, input);
    if (judgement.outcome === 'failed') simplest = failureOf(failure.index, judgement, input);
    return judgement.outcome !== 'failed';
  };
  await withDefaultSettings(() =>
    fc.check(fc.asyncProperty(property.cases.arbitrary, holds), { ...draw, noGlobalPlugins: true }),
  );
  return simplest;
}
