import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { solutionReport } from '../../reports/index.js';
import { profileOf } from '../../reports/solution/profile.js';
import { generate, solve } from '../../solver/index.js';
import { awkward } from './samples.js';

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const pageOf = (files) => parseHTML(files['index.html']).document;
const textsOf = (root, selector) => [...root.querySelectorAll(selector)].map((one) => one.textContent);
const stages = { method: 'round', details: true, samples: true };
const small = generate.random({ vertices: 9, edges: 14, size: [2, 4], k: 'half', seed: 3 });

test.each(['greedy', 'exact', 'round'])('after %s, the area is the cost and the bound is under it', async (method) => {
  const solution = await solve(small, { method });
  const { uncovered, least } = profileOf(small, solution);
  expect(sum(uncovered)).toBe(solution.cost);
  expect(least[0]).toBe(small.edges.length);
  expect(least.filter((bound, t) => bound > uncovered[t])).toEqual([]);
});

test.each([1, 2])('with p = %d, the sampled costs agree with the expected cost and change no order', async (p) => {
  const { sampledCosts, expectedCost, order } = await solve(small, { ...stages, p, random: true });
  expect(sum(sampledCosts.map((cost) => cost ** p)) / sampledCosts.length / expectedCost ** p).toBeCloseTo(1, 1.7);
  expect(order).toEqual((await solve(small, { method: 'round', p, random: true })).order);
});

test('only a rounding has heat maps and a spread', async () => {
  const titles = async (options) => textsOf(pageOf(solutionReport(small, await solve(small, options))), 'figure h3');
  expect(await titles({ method: 'greedy' })).toEqual(['Uncovered weight over time']);
  expect(await titles(stages)).toHaveLength(4);
});

test('labels and the name stay text, in the table and in the plots', async () => {
  const instance = { ...small, labels: small.labels.map((label) => `<i>&${label}${awkward}`) };
  const page = pageOf(solutionReport(instance, await solve(instance, stages), awkward));
  expect(page.querySelectorAll('i, script, #x')).toHaveLength(0);
  expect(textsOf(page, 'td.label').sort()).toEqual(instance.labels);
  expect(textsOf(page, 'svg text')).toContainEqual(expect.stringMatching(/^<i>&1<\/.*…$/));
  expect(page.querySelector('h1').textContent).toContain(awkward);
});

test('an instance without edges has a page without plots', async () => {
  const instance = { labels: ['a'], edges: [] };
  const page = pageOf(solutionReport(instance, await solve(instance, stages)));
  expect([textsOf(page, 'td.label'), textsOf(page, 'figure')]).toEqual([['a'], []]);
});

test(
  'a large rounding with long labels is thinned to under 2 MB, and order.csv has it all',
  { tags: 'long' },
  async () => {
    const path = generate.path(1500);
    const instance = { ...path, labels: path.labels.map((label) => `v${label}${'"'.repeat(1000)}`) };
    // Dense schedules are the most that a heat map can be asked to draw.
    const dense = instance.labels.map(() => instance.labels.map((_, t) => 1 / (7 + (t % 5))));
    const details = { vertices: instance.labels, x: dense, z: dense, tau: dense.map((_, v) => v + 1), edges: [] };
    const files = solutionReport(instance, { ...(await solve(instance, { method: 'greedy' })), details });
    expect(Buffer.byteLength(files['index.html'])).toBeLessThan(2e6);
    expect(files['index.html']).toContain('Each cell averages 25×25.');
    expect(files['order.csv'].trim().split('\n')).toHaveLength(1501);
  },
);
