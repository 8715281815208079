import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generate, seededRandom, withRequirement } from '../../../solver/index.js';
import { reduceToEssentials } from '../../../solver/instance/essential-part.js';
import { SmallComponents } from '../../../solver/lower-bounds/components.js';
import { Cliques } from '../../../solver/lower-bounds/cuts/cliques.js';
import { Clusters } from '../../../solver/lower-bounds/cuts/clusters.js';
import { shortfall } from '../../../solver/lower-bounds/cuts/cut.js';
import { OddCycles } from '../../../solver/lower-bounds/cuts/odd-cycles.js';
import { Separation } from '../../../solver/lower-bounds/cuts/separation.js';
import { sweepBudgets } from '../../../solver/lower-bounds/per-time.js';
import { SlotBounds } from '../../../solver/lower-bounds/slot-bounds.js';
import { instanceOf, range, sum } from '../helpers.js';
import { asInstance, disjointUnion, finish, leastUncovered, mixedInstances } from '../search/helpers.js';

const essentialOf = (instance) => reduceToEssentials(instance).essential;

/** For each set of vertices, which of them are placed and then which edges are uncovered. */
function corners({ labels, edges }) {
  return range(2 ** labels.length).map((set) => [
    ...labels.map((_, v) => (set >> v) & 1),
    ...edges.map(({ members, requirement }) => +(members.filter((v) => set & (1 << v)).length < requirement)),
  ]);
}

const finders = { cliques: Cliques, 'odd cycles': OddCycles, clusters: Clusters };

function cutsNear(essential, Finder, seed) {
  const random = seededRandom(seed);
  const finder = new Finder(essential, random);
  const { vertexCount, edgeCount } = essential;
  return range(4 * vertexCount).flatMap((i) => {
    const placed = range(vertexCount).map(() => [0, 0.2, 0.4, 0.5, 0.5, 0.7, 1][Math.floor(7 * random())]);
    const point = Float64Array.of(...placed, ...range(edgeCount).map(() => 0.3 * random() ** 4));
    return finder.near(i % vertexCount, point) ?? [];
  });
}

test.each(Object.keys(finders))('every set obeys the cuts from %s, and many are met with equality', (name) => {
  const shortfalls = fc.sample(mixedInstances(8), { numRuns: 120, seed: 1 }).flatMap((instance, seed) => {
    const essential = essentialOf(instance);
    const sets = corners(asInstance(essential));
    return cutsNear(essential, finders[name], seed).map((cut) => {
      expect(cut.factors.every((factor) => Number.isInteger(factor) && factor > 0)).toBe(true);
      expect(cut.least).toBeLessThanOrEqual(sum(cut.factors));
      return Math.max(...sets.map((set) => shortfall(cut, set)));
    });
  });
  expect(Math.max(...shortfalls)).toBe(0);
  expect(shortfalls.filter((short) => short === 0).length).toBeGreaterThan(100);
});

test('no prices of cuts, however wrong, give a wrong bound', () => {
  const price = fc.oneof(fc.double({ min: 0, max: 2 }), fc.constantFrom(0, 0, 1, 30, 1e6), fc.double());
  const prices = fc.array(price, { minLength: 40, maxLength: 40 });
  const property = fc.property(mixedInstances(7), prices, fc.nat(), (instance, edge, seed) => {
    const essential = essentialOf(instance);
    const cuts = Object.values(finders).flatMap((Finder) => cutsNear(essential, Finder, seed).slice(0, 2));
    const bounds = new SlotBounds(essential);
    const discount = new Float64Array(essential.members.length);
    const priced = cuts.map((cut, i) => ({ ...cut, price: edge.at(-1 - i) }));
    for (const scale of [0, 1]) bounds.offer({ edge: edge.map((value) => scale * value), discount }, priced, 1);
    leastUncovered(asInstance(essential)).forEach((least, t) => expect(bounds.uncovered[t]).toBeLessThanOrEqual(least));
  });
  fc.assert(property, { numRuns: 200 });
});

function swept(essential, { cuts = true, components = false, work = 3e6 } = {}) {
  const bounds = new SlotBounds(essential);
  const small = components ? SmallComponents.of(essential, components) : undefined;
  const separation = cuts ? new Separation(essential, seededRandom(1)) : undefined;
  const horizon = essential.vertexCount;
  finish(sweepBudgets(essential, bounds, { ratio: 1, work, horizon, separation, alsoRaised: small?.rest }));
  small?.raise(bounds);
  return [...bounds.uncovered];
}

/** The least uncovered weights, counting a weight that was rounded up at its least. */
function truth(essential) {
  return leastUncovered(asInstance({ ...essential, weights: essential.weights.map((w) => w - essential.weightError) }));
}

test('the sweep with cuts and components stays below every set', () => {
  const instances = fc.oneof(mixedInstances(9), fc.tuple(mixedInstances(4), mixedInstances(6)).map(disjointUnion));
  // The middle allowance solves one component and leaves the other to the prices.
  const property = fc.property(instances, fc.constantFrom(0, 2500, 1e6), (instance, components) => {
    const essential = essentialOf(instance);
    const bounds = swept(essential, { components, work: 3e5 });
    truth(essential).forEach((least, t) => expect(bounds[t]).toBeLessThanOrEqual(least));
  });
  fc.assert(property, { numRuns: 120 });
});

const thrice = (instance) => disjointUnion([instance, instance, instance]);
const triplesOfFour = instanceOf(
  4,
  range(4).map((v) => [range(4).filter((u) => u !== v), 2]),
);

test.each([
  ['a clique', generate.complete(11)],
  ['odd cycles', disjointUnion([generate.cycle(9), generate.cycle(5)])],
  ['clusters with k = 2', thrice(triplesOfFour)],
])('cuts are tight on %s at the last slot, where the plain LP is not', (_, instance) => {
  const essential = essentialOf(instance);
  const [least, bounds] = [truth(essential), swept(essential, { work: 2e7 })];
  const last = least.indexOf(0) - 1;
  expect(bounds[last]).toBe(least[last]);
  expect(swept(essential, { cuts: false })[last]).toBeLessThan(least[last]);
});

test('small components are shared out exactly', () => {
  const parts = [generate.complete(5), generate.cycle(5), generate.path(3)];
  const essential = essentialOf(withRequirement(disjointUnion(parts), 'all'));
  expect(swept(essential, { cuts: false, components: 1e6 })).toEqual(truth(essential));
  expect(sum(swept(essential, { cuts: false }))).toBeLessThan(sum(truth(essential)));
});
