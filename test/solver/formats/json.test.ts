import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../bounds/errors.js';
import { readJson, writeJson } from '../../../solver/formats/json.js';
import { smallInstances } from '../helpers.js';

const withEdge = (edge) => `{"edges": [{"vertices": ["a"]}, ${edge}]}`;

test('what is written reads back the same', () => {
  const labels = fc.uniqueArray(fc.string({ unit: 'binary' }), { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(smallInstances({ weights: [1, 0.1, 1 / 3, 1e22] }), labels, ({ edges }, names) => {
      const instance = { labels: names, edges };
      expect(readJson(writeJson(instance))).toEqual({ instance, notices: [] });
    }),
  );
});

test.each([
  ['', /line 1, column 1: value expected, but the text ends/],
  ['{"edges": [\n {"vertices": ["a",]}]}', /line 2, column 20/],
  ['{"edges": [', /text ends/],
  ['['.repeat(100_000), /broken JSON/],
  ['[]', /top level: expected an object/],
  ['{}', /^edges: expected a list, but found nothing/],
  ['{"format": 2, "hyperedges": 1}', /format 2, but this minsum reads up to 1/],
  ['{"format": "1", "edges": []}', /^format: /],
  ['{"vertices": 3, "edges": []}', /^vertices: expected a list/],
  ['{"vertices": ["a", "a"], "edges": []}', /^vertices\[1\]: "a" is listed twice/],
  ['{"vertices": ["a"], "edges": [{"vertices": ["a", "b"]}]}', /^edges\[0\].vertices\[1\]: unknown vertex "b"/],
  ['{"edges": [{"vertices": []}, {"vertices": ["a"], "k": 2}]}', /^edges\[1\]: k = 2 is above/],
  [withEdge('["a"]'), /^edges\[1\]: expected an object/],
  [withEdge('{"vertices": [null]}'), /^edges\[1\].vertices\[0\]: expected a label/],
  [withEdge('{"vertices": ["a", "a"], "k": 2}'), /^edges\[1\]: k = 2 is above the edge's size, 1/],
  [withEdge('{"vertices": [], "k": 2}'), /^edges\[1\]: k = 2 is above the edge's size, 0/],
  [withEdge('{"vertices": ["a"], "k": 0.5}'), /^edges\[1\]: k must be a whole number/],
  [withEdge('{"vertices": ["a"], "weight": -1}'), /^edges\[1\]: the weight must be positive/],
  [withEdge('{"vertices": ["a"], "weight": 1e999}'), /^edges\[1\]: the weight .* outside the range/],
  [withEdge('{"vertices": ["a"], "weight": "2"}'), /^edges\[1\].weight: expected a number, but found "2"/],
  [withEdge('{"vertices": ["a"], "Weight": 2}'), /^edges\[1\]: unknown field "Weight"; did you mean "weight"/],
  [withEdge('{"vertices": ["a"], "wieght": 2}'), /did you mean "weight"/],
])('bad input %# is refused with its place', (text, message) => {
  expect(() => readJson(text)).toThrow(InputError);
  expect(() => readJson(text)).toThrow(message);
});

test('what is dropped or ignored gets one notice a kind', () => {
  const edges = [{ vertices: [1, '1', '__proto__'], id: 1 }, { vertices: [] }, { vertices: [], id: 2 }];
  expect(readJson(JSON.stringify({ edges }))).toEqual({
    instance: { labels: ['1', '__proto__'], edges: [{ members: [0, 1], requirement: 1, weight: 1 }] },
    notices: [
      'ignored the unknown field "id" (edges[0] and 1 more)',
      'counted a repeated vertex once (edges[0])',
      'dropped an edge with no vertices (edges[1] and 1 more)',
    ],
  });
});

test('a weight with too many digits marks the instance', () => {
  const read = (weight) => readJson(withEdge(`{"vertices": ["a"], "weight": ${weight}}`));
  expect(read('0.10000000000000000001')).toMatchObject({
    instance: { roundedWeights: true },
    notices: [expect.stringMatching(/rounded/)],
  });
  expect(read('0.10000000000000000000').notices).toEqual([]);
});

test('any JSON gives an instance or an InputError', () => {
  const edge = fc.record(
    { vertices: fc.array(fc.jsonValue()), k: fc.jsonValue(), weight: fc.jsonValue() },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(fc.oneof(fc.jsonValue(), fc.record({ edges: fc.array(edge) })), (value) => {
      try {
        return Array.isArray(readJson(JSON.stringify(value)).instance.labels);
      } catch (error) {
        return error instanceof InputError;
      }
    }),
  );
});
