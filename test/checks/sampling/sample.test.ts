import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { judge, sample, shrink } from '../../../checks/sampling/sample.js';
import { agree, atMost } from '../../../checks/sampling/slack.js';

const onNumbers = (slacks) => ({ name: 'numbers', cases: { arbitrary: fc.nat(1000) }, slacks });
const outcomeOf = async (slack) =>
  (
    await judge(
      onNumbers((_, bits) => ({ step: slack(bits) })),
      0,
    )
  ).outcome;
const first = (end) => ({ first: 0, end, stride: 1 });
const root = (bits) => Enclosure.of(2, bits).sqrt();

test.each([
  ['an exact equality', 'held', () => atMost(Rational.of('1/3'), Rational.of('1/3'))],
  ['an exact excess of 10^−900', 'failed', () => atMost(Rational.of('1e-900').add(1), Rational.one)],
  ['an irrational excess of 10^−300', 'failed', (bits) => atMost(root(bits).add('1e-300'), root(bits))],
  ['an irrational margin of 10^−300', 'held', (bits) => atMost(root(bits), root(bits).add('1e-300'))],
  ['an excess below every precision', 'open', (bits) => atMost(root(bits).add('1e-900'), root(bits))],
  ['1 ≤ −1', 'failed', () => atMost(Rational.one, Rational.of(-1))],
  ['√2 ≤ −1', 'failed', (bits) => atMost(root(bits), Rational.of(-1))],
  ['−2 ≤ −√2', 'held', (bits) => atMost(Rational.of(-2), root(bits).neg())],
  ['a bound of unknown sign', 'open', (bits) => atMost(Rational.one, root(bits).sub(root(bits)))],
  ['a true identity', 'held', (bits) => agree(root(bits).pow(2), Rational.of(2))],
  ['a false identity', 'failed', (bits) => agree(root(bits), Rational.of('1.41421356237'))],
  ['one false part of several', 'failed', () => [Rational.one, [true, false]]],
  ['an error', 'open', () => Enclosure.of(-1).log()],
])('%s: %s', async (_, outcome, slack) => expect(await outcomeOf(slack)).toBe(outcome));

test('discarded draws are replaced and not counted, and the least slack is kept', async () => {
  const seen = [];
  const even = onNumbers((n) => (seen.push(n), n % 2 === 0 ? { step: Rational.of(n + 1) } : undefined));
  const tally = await sample(even, 'stream', first(40));
  const kept = seen.filter((n) => n % 2 === 0);
  expect(kept).toHaveLength(40);
  expect(tally).toMatchObject({ cases: 40, discarded: seen.length - 40, smallestSlack: String(Math.min(...kept) + 1) });
});

test('a property that discards everything is undecided, not tested', async () => {
  await expect(
    sample(
      onNumbers(() => undefined),
      'stream',
      first(1),
    ),
  ).rejects.toThrow(/missed the hypotheses/);
});

test('a failure shrinks to the boundary', async () => {
  const small = onNumbers((n) => ({ small: Rational.of(316 - n) }));
  const { failure } = await sample(small, 'stream', first(20));
  expect(failure.input).toBeGreaterThan(317);
  expect(await shrink(small, 'stream', failure)).toMatchObject({ index: failure.index, step: 'small', input: 317 });
});
