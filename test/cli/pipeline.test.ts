import { expect, test } from 'vitest';
import { minsum, minsumJson } from './minsum.js';

const petersen = () => minsum(['generate', 'petersen']).stdout;

test('a generated graph is rounded, and the chain is printed', () => {
  const { status, stdout } = minsum(['solve', '-', '--method', 'round', '--details'], { input: petersen() });
  expect(status).toBe(0);
  expect(stdout).toMatch(/cost \d+ ≤ expected [\d.]+ ≤ 1\.7778 × LP 45\n/);
  expect(stdout).toMatch(/edge +c_x +c_z +E\[Cov_τ\] +E\[Cov_σ\]/);
  expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
});

test('flags override the kernel, and a missing guarantee is said', { tags: 'long' }, () => {
  const round = (...flags) => minsumJson(['solve', 'examples/triangle.json', '--method', 'round', ...flags]);
  expect(round('--beta', '3').json).toMatchObject({
    guarantee: 4.5,
    rounding: { kernel: '3/t', theorem: 'Theorem 9' },
  });
  const { json, stderr } = round('--k', 'all', '--p', '2');
  expect(json).not.toHaveProperty('guarantee');
  expect(stderr).toMatch(/no guarantee/);
});

test('greedy is not optimal on the test suite example', () => {
  const cost = (method) => minsumJson(['solve', 'examples/test-suite.json', '--method', method]).json.cost;
  expect([cost('exact'), cost('greedy')]).toEqual([39.5, 46]);
});

test('generate passes on its options', () => {
  const { json } = minsumJson(['generate', 'random', '6', '2', '--size', '4', '--k', 'half', '--weights', '7']);
  expect(json).toMatchObject({
    format: 1,
    edges: [
      { k: 2, weight: 7 },
      { k: 2, weight: 7 },
    ],
  });
  const copies = minsumJson(['generate', 'copies', '-', '2', '--p', '2'], { input: JSON.stringify(json) }).json;
  expect(copies.edges.map((edge) => edge.weight)).toEqual([56, 56, 7, 7]);
});

test('a rounding that runs out of time still answers, unless the exact LP was asked for', { tags: 'long' }, () => {
  const args = ['solve', 'examples/triangle.json', '--method', 'round', '--time-limit', '1e-9'];
  expect(minsum(args)).toMatchObject({ status: 0, stderr: expect.stringMatching(/stopped by the time limit/) });
  const run = minsum([...args, '--lp', 'exact']);
  expect(run).toMatchObject({ status: 3, stdout: '', stderr: expect.stringMatching(/time limit/) });
});

test('an approximate LP is named, with the last link of the chain', () => {
  const { stdout, stderr } = minsum(['solve', '-', '--method', 'round', '--lp', 'approximate'], { input: petersen() });
  expect(stdout).toMatch(/LP value +45[\d.]* \(approximate; at most 1[\d.]* × the lower bound\)\n/);
  expect(stdout).toMatch(/cost \d+ ≤ expected [\d.]+ ≤ 1\.7778 × LP 45/);
  expect(stderr).toMatch(/the LP was solved approximately/);
});

test.each([
  ['solve - --method round', /edges\[0\]: k = 2 is above/],
  ['solve examples/triangle.json --method exact --p 0.5', /p must be a number from 1/],
  ['solve examples/triangle.json --method greedy --random', /round/],
  ['solve examples/triangle.json --method round --kernel cubik', /did you mean "cubic"/],
  ['generate cycle 2', /at least 3/],
])('%s gives exit 2', (line, message) => {
  const run = minsum(line.split(' '), { input: '{"edges": [{"vertices": ["a"], "k": 2}]}' });
  expect(run).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('an exact run that ends without a proof prints its best and exits 3', { tags: 'long' }, () => {
  const input = minsum('generate random 60 150 --k 2'.split(' ')).stdout;
  const { status, json } = minsumJson('solve - --method exact --effort 0.003'.split(' '), { input });
  expect([status, json.optimal, json.order.length]).toEqual([3, false, 60]);
  expect(json.notices.at(-1)).toMatch(`between ${json.lowerBound} and ${json.cost}`);
});
