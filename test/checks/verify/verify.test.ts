import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { UndecidedError } from '../../../bounds/errors.js';
import { ofSolver } from '../../../checks/sampling/property.js';
import { readSavedCase, replay, savedCases } from '../../../checks/sampling/saved-case.js';
import { mergeRuns } from '../../../checks/verify/merge.js';
import { workerThreads } from '../../../checks/verify/pool.js';
import { readRun } from '../../../checks/verify/run.js';
import { validated } from '../../../checks/verify/stored.js';
import { verify, verifyRun } from '../../../checks/verify/verify.js';
import { listOf } from '../../../prover/recheck/collections.js';

function statement(
  id,
  verdict,
  { uses = [], assumes = [], most = undefined, basis = undefined, runsPerCase = 1 } = {},
) {
  const slacks = (n) => ({ small: Rational.of(most - n) });
  const cases = { arbitrary: fc.noBias(fc.nat(1000)), schema: z.int() };
  return {
    ...{ id, title: id, claim: id, formula: id, source: id, uses, recorded: verdict },
    check: () => ({ verdict, ...(basis && { basis }), summary: `${id} alone`, assumes, checked: ['a step'] }),
    ...(most !== undefined && { properties: [{ name: 'numbers', cases, slacks, runsPerCase }] }),
  };
}

const among = [
  statement('sampled', 'tested', { most: 1000 }),
  statement('rarely-false', 'tested', { most: 970 }),
  statement('on-sampled', 'proved', { uses: ['sampled'], basis: 'machine' }),
  statement('two-up', 'proved', { uses: ['on-sampled'] }),
  statement('assuming', 'proved', { uses: ['rarely-false'], assumes: ['rarely-false: a premise'] }),
  statement('on-false', 'tested', { uses: ['rarely-false'], most: 1000 }),
  statement('costly', 'tested', { most: 1000, runsPerCase: 25 }),
  statement('prose', 'proved', { basis: 'argument' }),
  statement('on-prose', 'proved', { basis: 'machine', uses: ['prose'] }),
  statement('naming-prose', 'proved', { basis: 'machine', uses: ['prose'], assumes: ['prose: a premise'] }),
  statement('formal', 'proved', { basis: 'formal', uses: ['prose'] }),
  statement('false-prose', 'proved', { basis: 'argument', most: 900 }),
  statement('counterexample', 'refuted', { uses: ['rarely-false'] }),
];
const stored = (run) => readRun(JSON.stringify(run));
const shardsOf = (count, ids = [], options = {}) =>
  Promise.all(
    Array.from({ length: count }, async (_, i) =>
      stored(await verifyRun(ids, { runs: 101, ...options, shard: { index: i + 1, count } }, among)),
    ),
  );

test.each([
  ['on-sampled', 'tested'],
  ['two-up', 'tested'],
  ['assuming', 'proved'],
  ['on-false', 'undecided'],
  ['counterexample', 'refuted'],
])('%s is %s, whether it is asked for alone or with all', async (id, verdict) => {
  const alone = await verify([id], { runs: 101 }, among);
  expect(alone).toMatchObject([{ id, verdict }]);
  expect(await verify([], { runs: 101 }, among)).toContainEqual(alone[0]);
});

test.each([
  ['on-prose', 'proved', 'argument'],
  ['naming-prose', 'proved', 'machine'],
  ['formal', 'proved', 'formal'],
  ['on-sampled', 'tested', undefined],
  ['false-prose', 'refuted', 'machine'],
])('%s is %s, with the basis %s', async (id, verdict, basis) => {
  const [result] = stored(await verifyRun([id], { runs: 101 }, among)).results;
  expect([result.verdict, result.basis]).toEqual([verdict, basis]);
});

test('a costly property takes its part of the runs, and the nearest case is recorded', async () => {
  const [{ sampling }] = await verify(['costly'], { runs: 101 }, among);
  expect(sampling).toMatchObject({ cases: 5, nearest: sampling.smallestSlack });
});

test('the failure of a statement that was only relied on is saved, and replays', async () => {
  const [saved, ...others] = savedCases(await verifyRun(['on-false'], { runs: 101 }, among));
  expect([saved, others]).toMatchObject([{ statement: 'rarely-false', input: 971 }, []]);
  const read = readSavedCase(JSON.stringify(saved));
  expect(await replay(read, among)).toMatchObject({ outcome: 'failed' });
  expect(await replay({ ...read, input: 970 }, among)).toMatchObject({ outcome: 'held' });
  expect(() => replay({ ...read, input: 'text' }, among)).toThrow(/at input/);
});

test('a failure of the solver refutes nothing, but its case is saved', async () => {
  const [property] = among[1].properties;
  const ofOurs = [{ ...among[1], properties: [{ ...property, slacks: (n) => ofSolver(property.slacks(n)) }] }];
  const run = await verifyRun([], { runs: 101 }, ofOurs);
  expect(run.results).toMatchObject([{ verdict: 'undecided', summary: expect.stringContaining('not at the paper') }]);
  expect(run.results[0].witness).toBeUndefined();
  expect(savedCases(run)).toMatchObject([{ step: 'solver: small', input: 971 }]);
});

test('another seed gives other cases', async () => {
  const [[a], [b]] = await Promise.all([1, 2].map((seed) => verify(['sampled'], { seed, runs: 5 }, among)));
  expect(a.sampling.smallestSlack).not.toBe(b.sampling.smallestSlack);
});

describe('merging', () => {
  test.each([
    [1, []],
    [3, []],
    [20, []],
    [20, ['on-false', 'two-up']],
  ])('%d shards of %j, in any order, give the whole run', async (count, ids) => {
    const [whole, shards] = [await verifyRun(ids, { runs: 101 }, among), await shardsOf(count, ids)];
    expect(mergeRuns(shards)).toEqual(whole);
    expect(mergeRuns(shards.toReversed())).toEqual(whole);
  });

  test('refuses what is not exactly one set of shards', async () => {
    const [a, b] = await shardsOf(2);
    const second = async (...args) => (await shardsOf(...args))[1];
    const edited = (change) => ({ ...b, results: [{ ...b.results[0], ...change }, ...b.results.slice(1)] });
    const refusals = [
      [[], /no shards/],
      [[a], /missing 1 of 2 shards: 2/],
      [[a, b, a], /shard 1\/2 is given twice: as run 1 and as run 3/],
      [[mergeRuns([a, b])], /whole run/],
      [[a, await second(3)], /number of shards differs: 2 in run 1, but 3 in run 2/],
      [[a, await second(2, [], { seed: 2 })], /seed differs/],
      [[a, await second(2, [], { runs: 100 })], /number of runs differs/],
      [[a, await second(2, ['sampled'])], /choice of statements differs/],
      [[a, { ...b, minsum: '9.0.0' }], /version of minsum differs/],
      [[a, edited({ claim: 'another' })], /same check of sampled/],
      [
        [a, edited({ tallies: [{ ...b.results[0].tallies[0], cases: 7 }] })],
        /has 7 cases of sampled, but its share is 50/,
      ],
    ];
    for (const [shards, message] of refusals) expect(() => mergeRuns(shards)).toThrow(message);
  });

  test('a shard with no case to run is refused', async () => {
    await expect(shardsOf(3, [], { runs: 2 })).rejects.toThrow(/number of shards must be a whole number from 1 to 2/);
  });
});

test('the reader names what is wrong with a run', async () => {
  const run = await verifyRun(['sampled'], { runs: 1 }, among);
  expect(() => readRun('')).toThrow(/it is empty/);
  expect(() => readRun(JSON.stringify(run).slice(0, 50))).toThrow(/not a run of minsum verify in JSON/);
  let reads = 0;
  const faults = Array(1000).fill({
    get id() {
      return reads++;
    },
  });
  expect(() => validated(faults, 'a list', listOf(z.object({ id: z.string() })))).toThrow(/at \[0\]\.id/);
  expect(reads).toBeLessThan(10);
  expect(() => stored(null)).toThrow(/not a run of minsum verify/);
  expect(() => stored({ ...run, format: 2 })).toThrow(/format 2.*upgrade/);
  expect(() => stored({ ...run, results: [{ ...run.results[0], verdict: 'true' }] })).toThrow(
    /at results\[0\]\.verdict/,
  );
});

test.each([
  ['exits', 'process.exit(1)'],
  ['crashes', 'new Promise(() => setTimeout(() => { throw new Error("crash"); }))'],
])('a worker that %s ends the task as undecided', async (_, body) => {
  const pool = workerThreads(1, new URL(`data:text/javascript,export default () => ${body}`));
  const error = await pool.perform({ kind: 'check', id: 'lemma-10' }).catch((thrown) => thrown);
  await pool.close();
  expect(error).toBeInstanceOf(UndecidedError);
  expect(error.message).toMatch(/worker thread died while checking lemma-10/);
});
