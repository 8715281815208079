import { describe, expect, test } from 'vitest';
import { greedyDual, orderCost, scoreOrder, solve, solveRelaxation } from '../../../solver/index.js';
import { instanceOf } from '../helpers.js';

const calls = {
  auto: (instance) => solve(instance),
  greedy: (instance) => solve(instance, { method: 'greedy' }),
  exact: (instance) => solve(instance, { method: 'exact' }),
  round: (instance) => solve(instance, { method: 'round' }),
  scoreOrder: (instance) => scoreOrder(instance, ['v0', 'v1', 'v2']),
  orderCost: async (instance) => orderCost(instance, [0, 1, 2]),
  greedyDual: async (instance) => greedyDual(instance),
  solveRelaxation: (instance) => solveRelaxation(instance),
};

describe.each(Object.entries(calls))('%s, on an instance that has changed since the last call', (_, call) => {
  const used = async () => {
    const instance = instanceOf(3, [[[0]], [[1], 1, 5]]);
    return { instance, before: await call(instance) };
  };

  test('answers for the instance as it now is', async () => {
    const { instance, before } = await used();
    instance.edges[1].members = [0];
    const after = await call(instance);
    expect(after).toEqual(await call(structuredClone(instance)));
    expect(after).not.toEqual(before);
  });

  test('refuses it if it is no longer valid', async () => {
    const { instance } = await used();
    instance.edges[1].requirement = 2;
    await expect(call(instance)).rejects.toThrow(/k = 2 is above/);
  });
});
