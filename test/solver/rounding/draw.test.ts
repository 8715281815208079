import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shuffle } from '../../../solver/generate/seeded-random.js';
import { breakTies, drawTentative, seededRandom } from '../../../solver/index.js';

test('a vertex takes the first slot by which its mass is above α', () => {
  const z = [[0.25, 0.25, 0, 0.25], [0, 1], [0.5, -1e-17, 0.5], []];
  const at = (alpha) => drawTentative(z, () => alpha);
  expect([0, 0.25, 0.5, 0.75].map(at)).toEqual([
    [1, 2, 1, 1],
    [2, 2, 1, 1],
    [4, 2, 3, 1],
    [5, 2, 3, 1],
  ]);
});

test('ties fall as a shuffle and a stable sort leave them, whatever the slots are', () => {
  const slots = fc.oneof(fc.array(fc.nat(6)), fc.array(fc.constantFrom(-1, 0, 1.5, 2, 1e9)));
  fc.assert(
    fc.property(slots, fc.nat(), (tentative, seed) => {
      const sorted = shuffle([...tentative.keys()], seededRandom(seed)).sort((a, b) => tentative[a] - tentative[b]);
      expect(breakTies(tentative, seededRandom(seed))).toEqual(sorted);
    }),
  );
});

test('an α-point is the one that a walk along the row finds', () => {
  const part = fc.oneof(
    fc.double({ min: 0, max: 0.3, noNaN: true }),
    fc.nat(8).map((n) => n / 64),
  );
  fc.assert(
    fc.property(fc.array(part, { maxLength: 70, size: 'max' }), fc.nat(255), (row, n) => {
      let mass = 0;
      const passed = row.findIndex((entry) => (mass += entry) > n / 256);
      expect(drawTentative([row], () => n / 256)).toEqual([1 + (passed < 0 ? row.length : passed)]);
    }),
  );
});
