import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generate, seededRandom, withRequirement } from '../../../solver/index.js';
import { reduceToEssentials } from '../../../solver/instance/essential-part.js';
import { SlotBounds } from '../../../solver/lower-bounds/slot-bounds.js';
import { leastOfForm, SpectralCertificate } from '../../../solver/lower-bounds/spectral/certificate.js';
import { sweepSpectrally } from '../../../solver/lower-bounds/spectral/sweep.js';
import { Vectors } from '../../../solver/lower-bounds/spectral/vectors.js';
import { range, sum } from '../helpers.js';
import { asInstance, finish, leastUncovered, mixedInstances } from '../search/helpers.js';

const essentialOf = (instance) => reduceToEssentials(instance).essential;
const wild = fc.oneof(fc.double({ min: -3, max: 3 }), fc.double());

test('no factor, however wrong, lifts the bound on a form above its least value', () => {
  const triangle = (entry) => fc.array(entry, { minLength: 10, maxLength: 10 }).map((list) => Float64Array.from(list));
  const factors = fc.oneof(triangle(wild), triangle(fc.integer({ min: -2, max: 2 })));
  const property = fc.property(triangle(fc.integer({ min: -9, max: 9 })), factors, (matrix, factor) => {
    const values = range(16).map((signs) => {
      const z = range(4).map((i) => (signs & (1 << i) ? 1 : -1));
      const entry = (i, j) => (i < j ? entry(j, i) : matrix[(i * (i + 1)) / 2 + j]);
      return sum(range(4).flatMap((i) => range(4).map((j) => entry(i, j) * z[i] * z[j])));
    });
    expect(leastOfForm(matrix, 4, factor)).toBeLessThanOrEqual(Math.min(...values));
  });
  fc.assert(property, { numRuns: 500 });
  // (z₀ + z₁ + z₂ + z₃)² can be 0.
  expect(leastOfForm(new Float64Array(10).fill(1), 4, Float64Array.of(1, 1, 0, 1, 0, 0, 1, 0, 0, 0))).toBe(0);
});

test('good parabolas and spoilt ones stay below every set, and often meet the best', () => {
  let met = 0;
  const property = fc.property(mixedInstances(8), fc.nat(), wild, (instance, seed, error) => {
    const essential = essentialOf(instance);
    const weights = essential.weights.map((weight) => weight - essential.weightError);
    const least = leastUncovered(asInstance({ ...essential, weights }));
    const [vectors, certificate] = [new Vectors(essential, seededRandom(seed)), new SpectralCertificate(essential)];
    const budget = seed % essential.vertexCount;
    for (let step = 0; step < 150; step++) vectors.step(budget, 0.3);
    vectors.settle(budget, 0.3, 30);
    const bounds = certificate.bounds(vectors);
    if (least[budget] > 0 && bounds[budget] === least[budget]) met++;
    const spoilt = [vectors.linear, vectors.square, vectors.diagonal][seed % 3];
    spoilt[seed % spoilt.length] += error;
    for (const found of [bounds, certificate.bounds(vectors)]) {
      least.forEach((weight, t) => expect(found[t]).toBeLessThanOrEqual(weight));
    }
  });
  fc.assert(property, { numRuns: 300 });
  expect(met).toBeGreaterThan(30);
});

test.each([
  ['a clique', generate.complete(12)],
  ['a clique with k = 2', withRequirement(generate.complete(12), 2)],
  ['a biclique with k = 2', withRequirement(generate.bipartite(6, 6), 2)],
])('it is tight on %s', (_, instance) => {
  const essential = essentialOf(instance);
  const least = leastUncovered(asInstance(essential));
  const bounds = new SlotBounds(essential);
  finish(sweepSpectrally(essential, bounds, Float64Array.from(least), 1e8, seededRandom(1)));
  expect([...bounds.uncovered]).toEqual(least);
});
