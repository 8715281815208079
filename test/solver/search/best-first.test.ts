import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { generate, seededRandom } from '../../../solver/index.js';
import { reduceToEssentials } from '../../../solver/instance/essential-part.js';
import { incidenceOf } from '../../../solver/instance/incidence.js';
import { AfterPrefix } from '../../../solver/lower-bounds/after-prefix.js';
import { Separation } from '../../../solver/lower-bounds/cuts/separation.js';
import { sweepBudgets } from '../../../solver/lower-bounds/per-time.js';
import { SlotBounds } from '../../../solver/lower-bounds/slot-bounds.js';
import { BestFirst } from '../../../solver/search/exact/best-first.js';
import { Prefix } from '../../../solver/search/exact/prefix.js';
import { exactOrder } from '../../../solver/search/exact/subsets.js';
import { earlierTwins } from '../../../solver/search/exact/twins.js';
import { instanceOf, naiveCost, range, sum } from '../helpers.js';
import { asInstance, finish, mixedInstances } from './helpers.js';

const wholeWeights = [[1], [1], [1, 2], [1, 2, 7], [1, 1e9]];

function knowledge(instance, p, work) {
  const { essential } = reduceToEssentials(instance);
  const bounds = new SlotBounds(essential);
  const separation = new Separation(essential, seededRandom(1));
  const plan = { ratio: 1, work, horizon: essential.vertexCount, separation, keepsPrices: true };
  const placements = work > 0 ? finish(sweepBudgets(essential, bounds, plan)) : [];
  const prices = [undefined, ...placements.map((placement) => placement.prices)];
  return { essential, p, order: Int32Array.from(range(essential.vertexCount)), uncovered: bounds.uncovered, prices };
}

test('it finds and proves the optimum, and its bound holds at every step', () => {
  const rooms = fc.constantFrom(undefined, undefined, { waiting: 3, sets: 5 });
  const settings = [fc.constantFrom(1, 1, 2, 1.5, 20), fc.constantFrom(0, 1e5), rooms];
  const property = fc.property(mixedInstances(11, wholeWeights), ...settings, (instance, p, work, room) => {
    const known = knowledge(instance, p, work);
    const reduced = asInstance(known.essential);
    const optimum = exactOrder(reduced, p).bound;
    const near = Number((optimum.numerator << 60n) / optimum.denominator) / 2 ** 60;
    const search = new BestFirst(known, room);
    let highest = 0;
    for (; !search.finished; search.step()) highest = Math.max(highest, search.bound);
    expect(optimum.compare(Rational.ofDouble(Math.max(highest, search.bound)))).toBeGreaterThanOrEqual(0);
    const order = [...new Set([...search.order, ...known.order])];
    expect(naiveCost(reduced, order, p) ** p / near).toBeCloseTo(1, 12);
    expect(search.bound / near).toBeCloseTo(1, 12);
    if (p <= 2) expect(search.proved).toBe(true);
  });
  fc.assert(property, { numRuns: 250 });
});

test('it claims no proof between orders that floats cannot tell apart', () => {
  // Taking v0 first leaves less after one slot, and taking it last leaves less after two. With p = 1.5 these slots have
  // the prices √8 − 1 and √27 − √8, and the weights balance them to 15 digits or, for comparison, to 10.
  const alone = 2 ** 50;
  const pair = Math.round((alone * (Math.sqrt(27) - 1)) / (Math.sqrt(27) - Math.sqrt(8)));
  const proofs = [pair, pair + 2 ** 18].map((weight) => {
    const essential = {
      ...incidenceOf(
        instanceOf(3, [
          [[0], 1, alone],
          [[1, 2], 2, weight],
        ]),
      ),
      weightError: 0,
    };
    const search = new BestFirst({ essential, p: 1.5, order: Int32Array.of(0, 1, 2), uncovered: [], prices: [] });
    while (!search.finished) search.step();
    return search.proved;
  });
  expect(proofs).toEqual([false, true]);
});

test('after any prefix, the bounds stay below every way to go on, and often meet the best', () => {
  let met = 0;
  const property = fc.property(mixedInstances(8, wholeWeights), fc.nat(255), (instance, bits) => {
    const { essential, prices } = knowledge(instance, 1, 1e5);
    const { labels, edges } = asInstance(essential);
    const has = (set) => (v) => set & (1 << v);
    const vertices = range(labels.length);
    const placed = vertices.filter(has(bits & (bits >> 1)));
    const next = vertices.filter((v) => !placed.includes(v));
    const sets = range(2 ** labels.length).filter((set) => placed.every(has(set)));
    const left = (set) => sum(edges.map((e) => (e.members.filter(has(set)).length < e.requirement ? e.weight : 0)));
    const prefix = new Prefix(essential, new Float64Array(), 0);
    placed.forEach((v) => prefix.push(v));
    const after = new AfterPrefix(essential, prefix);
    after.refresh();
    for (let slots = 1; slots <= next.length; slots++) {
      const bounds = new Float64Array(next.length);
      for (const list of [undefined, ...prices]) {
        after.pay(slots + (bits % 2), list);
        after.raise(bounds, next, slots);
      }
      const sized = sets.filter((set) => vertices.filter(has(set)).length === placed.length + slots);
      next.forEach((v, i) => {
        const least = Math.min(...sized.filter((set) => has(set)(v)).map(left));
        expect(bounds[i]).toBeLessThanOrEqual(least);
        if (least > 0 && bounds[i] === least) met++;
      });
    }
  });
  fc.assert(property, { numRuns: 100 });
  expect(met).toBeGreaterThan(200);
});

test('twins are the vertices that can trade places, weights and requirements included', () => {
  const twins = (instance) => [...earlierTwins(reduceToEssentials(instance).essential)];
  expect(twins(generate.complete(4))).toEqual([-1, 0, 1, 2]);
  expect(twins(generate.cycle(4))).toEqual([-1, -1, 0, 1]);
  const triangle = (k, weight) => instanceOf(3, [[[0, 1]], [[0, 2]], [[1, 2], k, weight]]);
  expect([twins(triangle(1, 2)), twins(triangle(2, 1))]).toEqual([
    [-1, -1, 1],
    [-1, -1, 1],
  ]);
});
