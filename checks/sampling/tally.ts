import { Decimal } from 'decimal.js';
import type { Failure, StatementResult, Tally } from '../verify/statement.js';
import { isOfSolver } from './property.js';

export function emptyTally(property: string): Tally {
  return { property, steps: [], cases: 0, discarded: 0 };
}

const earlier = (a?: Failure, b?: Failure): Failure | undefined => (a && b ? (a.index < b.index ? a : b) : (a ?? b));
const smaller = (a?: string, b?: string): string | undefined => (a && b ? (new Decimal(a).lt(b) ? a : b) : (a ?? b));

/** The order and the grouping of a sum do not matter. */
export function addTallies(a: Tally, b: Tally): Tally {
  const [smallestSlack, nearest] = [smaller(a.smallestSlack, b.smallestSlack), smaller(a.nearest, b.nearest)];
  const [failure, open] = [earlier(a.failure, b.failure), earlier(a.open, b.open)];
  return {
    property: a.property,
    steps: a.cases > 0 ? a.steps : b.steps,
    cases: a.cases + b.cases,
    discarded: a.discarded + b.discarded,
    ...(smallestSlack && { smallestSlack }),
    ...(nearest && { nearest }),
    ...(a.runsPerCase && { runsPerCase: a.runsPerCase }),
    ...(failure && { failure }),
    ...(open && { open }),
  };
}

/** Replaces a result's verdict, and keeps the one that its own check gave. */
export function overrule(
  { basis, ...result }: StatementResult,
  by: NonNullable<StatementResult['overruled']>,
): StatementResult {
  const { verdict, summary, overruled = { verdict, ...(basis && { basis }), summary } } = result;
  return { ...result, ...by, overruled };
}

const sampledSteps = (tallies: readonly Tally[]): Set<string> =>
  new Set(tallies.flatMap(({ steps }) => steps.map((step) => `${step} (sampled)`)));

function witnessOf(input: unknown): Record<string, string> {
  const fields = typeof input === 'object' && input !== null && !Array.isArray(input) ? input : { input };
  return Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [name, typeof value === 'string' ? value : JSON.stringify(value)]),
  );
}

/** Joins what a statement's own check found with what its sampled cases showed. */
export function withTallies(own: StatementResult, tallies: readonly Tally[], seed: number): StatementResult {
  if (tallies.length === 0) return own;
  const { cases, smallestSlack, nearest } = tallies.reduce(addTallies);
  const result = {
    ...own,
    ...(smallestSlack && { sampling: { seed, cases, smallestSlack, ...(nearest && { nearest }) } }),
    tallies,
  };
  const failures = tallies.flatMap((tally) => tally.failure ?? []);
  const failure = failures.find(({ step }) => !isOfSolver(step));
  if (failure) {
    const summary = `The step "${failure.step}" fails on a sampled case.`;
    return overrule(
      { ...result, witness: witnessOf(failure.input) },
      { verdict: 'refuted', basis: 'machine', summary },
    );
  }
  if (failures.length > 0) {
    const summary = `The step "${failures[0].step}" fails on a sampled case. That points at minsum, not at the paper.`;
    return overrule(result, { verdict: 'undecided', summary });
  }
  const open = tallies.find((tally) => tally.open)?.open;
  if (open && own.verdict !== 'refuted') {
    return overrule(result, { verdict: 'undecided', summary: `No precision settled a sampled case: ${open.step}.` });
  }
  return { ...result, checked: [...own.checked, ...sampledSteps(tallies)] };
}

/** Undoes `withTallies` and `overrule`. */
export function ownFinding({ tallies, overruled, ...result }: StatementResult): StatementResult {
  if (overruled) delete result.basis;
  if (!tallies) return { ...result, ...overruled };
  const sampled = sampledSteps(tallies);
  const own = { ...result, ...overruled, checked: result.checked.filter((step) => !sampled.has(step)) };
  delete own.sampling;
  if (tallies.some(({ failure }) => failure && !isOfSolver(failure.step))) delete own.witness;
  return own;
}
