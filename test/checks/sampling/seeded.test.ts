import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { sample, shrink } from '../../../checks/sampling/sample.js';
import { atMost } from '../../../checks/sampling/slack.js';

afterEach(() => fc.resetConfigureGlobal());

async function drawnCases() {
  vi.resetModules();
  const { statements } = await import('../../../checks/statements/list.js');
  const { seededValues } = await import('../../../checks/sampling/seeded.js');
  const properties = statements.flatMap(({ properties = [] }) => properties);
  return JSON.stringify(
    properties.map(({ cases }) => seededValues(cases.arbitrary, { seed: 1, numRuns: 8, unbiased: true })),
  );
}

test("a host's settings change no property's cases, even when they are made before minsum is loaded", async () => {
  const expected = await drawnCases();
  for (const settings of [{ baseSize: 'xsmall', randomType: 'mersenne' }, { defaultSizeToMaxWhenMaxSpecified: true }]) {
    fc.configureGlobal(settings);
    expect((await drawnCases()) === expected).toBe(true);
    expect(fc.readConfigureGlobal()).toBe(settings);
  }
}, 60_000);

test("shrinking neither follows a host's settings nor runs its hooks", async () => {
  const property = { name: 'small', cases: { arbitrary: fc.nat(1000) }, slacks: (n) => ({ step: atMost(n, 10) }) };
  const settings = { endOnFailure: true, examples: [[3]], beforeEach: vi.fn() };
  fc.configureGlobal(settings);
  const { failure } = await sample(property, 'stream', { first: 0, end: 5, stride: 1 });
  expect((await shrink(property, 'stream', failure)).input).toBe(11);
  expect(settings.beforeEach).not.toHaveBeenCalled();
  expect(fc.readConfigureGlobal()).toBe(settings);
});
