import { test } from '@fast-check/vitest';
import fc from 'fast-check';
import { expect } from 'vitest';
import { generators } from '../../../checks/index.js';
import { validateInstance } from '../../../solver/instance/instance.js';

const seeded = { seed: 1 };
const sum = (terms) => terms.reduce((a, b) => a + b, 0);

test.prop([generators.instances({ maxVertices: 4, minEdges: 2, maxEdges: 3, maxEdgeSize: 9 })], seeded)(
  'instances are valid, and keep to their shape',
  (instance) => {
    expect(validateInstance(instance).labels.length).toBeLessThanOrEqual(4);
    expect([2, 3]).toContain(instance.edges.length);
  },
);

test.prop([fc.integer({ min: 1, max: 20 }).chain(generators.schedules)], seeded)(
  'every row and every slot of a schedule adds up to exactly 1',
  (x) => {
    expect(new Set([...x.map(sum), ...x.map((_, t) => sum(x.map((row) => row[t])))])).toEqual(new Set([1]));
    expect(Math.min(...x.flat())).toBeGreaterThanOrEqual(0);
  },
);

test('Bernoulli vectors reach 0 and 1, and go no further', () => {
  const all = fc.sample(generators.bernoulliVectors(), seeded).flat().map(Number);
  expect([Math.min(...all), Math.max(...all)]).toEqual([0, 1]);
});

test('a bad shape is refused by name', () => {
  expect(() => generators.instances({ problem: 'setcover' })).toThrow(/did you mean "set-cover"/);
  expect(() => generators.instances({ maxVertices: 1 })).toThrow(/maxVertices/);
  expect(() => generators.schedules(0.5)).toThrow(/number of vertices/);
});
