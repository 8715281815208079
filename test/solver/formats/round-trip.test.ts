/** @module-tag long */
// An instance written in any format reads back the same with no flag, or is refused. It is never read as another.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../bounds/errors.js';
import { readInstance } from '../../../solver/formats/read.js';
import { range } from '../helpers.js';
import { namedGraphWriters, namedWriters, numberedGraphWriters, numberedWriters, refusedWriters } from './writers.js';

const numRuns = Number(process.env.MINSUM_FUZZ_RUNS ?? 4000) / 100;

const words = 'login sync export paging search invoice upload logout billing import backup refund'.split(' ');
const namings = fc.constantFrom(
  [(i) => `test${String.fromCharCode(65 + i)}`, (e) => `m${e + 1}`],
  [(i) => `t${i + 1}`, (e) => `f${e + 1}`],
  [(i) => words[i], (e) => `bug-${e + 1}`],
  [(i) => `pkg.Suite::test_${words[i]}`, (e) => `a.c:${10 + e}`],
);

const named = (memberLists) =>
  fc.tuple(namings, fc.integer({ min: 3, max: 12 })).chain(([[vertexName, edgeName], n]) =>
    memberLists(n).map((lists) => ({
      vertices: range(n).map(vertexName),
      edges: lists.map((members, e) => ({ name: edgeName(e), members: members.map(vertexName) })),
    })),
  );
const hypergraphs = named((n) =>
  fc.array(fc.shuffledSubarray(range(n), { minLength: 1 }), { minLength: 2, maxLength: 14 }),
);
const graphs = named((n) =>
  fc.shuffledSubarray(
    range(n).flatMap((v) => range(v).map((u) => [u, v])),
    { minLength: 2 },
  ),
);

/** The edges as text. A vertex in no edge changes no cost, and some formats cannot hold one. */
const canonical = (memberLists) => memberLists.map((members) => members.toSorted().join('+')).sort();

/** The share of the cases that were read. */
function roundTrips(instances, write, numbered) {
  let [read, all] = [0, 0];
  const property = fc.property(instances, (written) => {
    const labelOf = (v) => (numbered ? String(written.vertices.indexOf(v) + 1) : v);
    all++;
    let instance;
    try {
      ({ instance } = readInstance(write(written)));
    } catch (error) {
      if (error instanceof InputError) return;
      throw error;
    }
    read++;
    expect(
      canonical(instance.edges.map(({ members }) => members.map((v) => instance.labels[v]))),
      String(write(written)),
    ).toEqual(canonical(written.edges.map(({ members }) => members.map(labelOf))));
    expect(written.vertices.map(labelOf)).toEqual(expect.arrayContaining([...instance.labels]));
  });
  fc.assert(property, { numRuns });
  return read / all;
}

// Small files of these kinds often have a second reading.
const oftenRefused = /^(sets|lists in cells|edgelist|edge list under counts|counts by columns.*)$/;

test.each([
  ...Object.entries(namedWriters).map(([name, write]) => [name, hypergraphs, write, false]),
  ...Object.entries(numberedWriters).map(([name, write]) => [name, hypergraphs, write, true]),
  ...Object.entries(namedGraphWriters).map(([name, write]) => [name, graphs, write, false]),
  ...Object.entries(numberedGraphWriters).map(([name, write]) => [name, graphs, write, true]),
])('%s reads back the same, or is refused', (name, instances, write, numbered) => {
  expect(roundTrips(instances, write, numbered)).toBeGreaterThan(oftenRefused.test(name) ? 0.2 : 0.7);
});

test.each(Object.entries(refusedWriters))('%s is never read as something else', (_, write) => {
  expect(roundTrips(hypergraphs, write, true)).toBeLessThan(0.1);
});
