import type fc from 'fast-check';
import type { z } from 'zod';
import { enclosures, type Real } from '../../bounds/algebras/numbers.js';
import type { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { quickEnclosures } from '../../bounds/doubles/enclosure.js';
import type { Slack } from './slack.js';

/** A case that one precision leaves open is looked at again with the next. */
export const precisions = [96, 384, 1536] as const;

/** For a long sum. Doubles settle most cases, so they stand in for the first precision. */
export const numbersAt = (bits: number): Real<Enclosure> => (bits > precisions[0] ? enclosures(bits) : quickEnclosures);

/** The same steps for every case, with the claim itself first. */
export type Steps = Readonly<Record<string, Slack>>;

const solverMark = 'solver: ';

/** Marks steps that test minsum's own solver, by sampling or to a tolerance. Their failure refutes nothing in the paper. */
export function ofSolver(steps: Steps): Steps {
  return Object.fromEntries(Object.entries(steps).map(([step, slack]) => [solverMark + step, slack]));
}

export function isOfSolver(step: string): boolean {
  return step.startsWith(solverMark);
}

/** Undefined discards a case that misses a hypothesis. */
export type Slacks<Case> = (input: Case, bits: number) => Steps | undefined | Promise<Steps | undefined>;

/** Cases are plain JSON, so that one can be saved and replayed. */
export interface Cases<Case> {
  readonly arbitrary: fc.Arbitrary<Case>;
  /** Admits a saved case only if the claim is about it. */
  readonly schema: z.ZodType<Case>;
}

export interface Property<Case = unknown> {
  /** Lower case with hyphens, and unique within its statement. */
  readonly name: string;
  readonly cases: Cases<Case>;
  /** A costly property takes one case for this many runs. */
  readonly runsPerCase?: number;
  slacks(...args: Parameters<Slacks<Case>>): ReturnType<Slacks<Case>>;
  /** A deliberately false version, which the same cases must refute. */
  readonly twin: {
    /** What was made false, as in "the factor β is dropped". */
    readonly change: string;
    slacks(...args: Parameters<Slacks<Case>>): ReturnType<Slacks<Case>>;
  };
}

export function caseCount(runs: number, runsPerCase = 1): number {
  return Math.ceil(runs / runsPerCase);
}

/** The property, or its false twin in its place. */
export function versionOf<Case>(property: Property<Case>, twin = false): Property<Case> {
  return twin ? { ...property, slacks: property.twin.slacks } : property;
}
