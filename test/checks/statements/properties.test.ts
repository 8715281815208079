// Every sampled property of the statement list, from the same definitions that `minsum verify` runs.
import { test as propertyTest } from '@fast-check/vitest';
import { describe, expect, test } from 'vitest';
import { caseCount, versionOf } from '../../../checks/sampling/property.js';
import { judge } from '../../../checks/sampling/sample.js';
import { statements } from '../../../checks/statements/list.js';
import { firstFailure } from './helpers.js';

const sampled = statements.flatMap(({ id, properties = [] }) =>
  properties.map((property) => ({ id, name: property.name, property })),
);

describe.each(sampled)('$id, $name', ({ id, property }) => {
  propertyTest.prop([property.cases.arbitrary], { seed: 2021, numRuns: caseCount(4, property.runsPerCase) })(
    'holds, on cases that its schema admits',
    async (input) => {
      const saved = JSON.parse(JSON.stringify(input));
      expect(property.cases.schema.parse(saved)).toEqual(saved);
      expect(['held', 'discarded']).toContain((await judge(property, saved)).outcome);
    },
  );

  test('has a false twin that a default run refutes, on a case that the true claim survives', async () => {
    const failure = await firstFailure(versionOf(property, true), id);
    expect(failure, property.twin.change).toBeDefined();
    expect(['held', 'discarded']).toContain((await judge(property, failure.input)).outcome);
  });
});

test('every tested statement samples something', () => {
  expect(statements.filter(({ recorded, properties }) => recorded === 'tested' && !properties?.length)).toEqual([]);
});

test('ids and the names of properties are unique, and every use names a statement', () => {
  const ids = statements.map(({ id }) => id);
  const names = sampled.map(({ id, name }) => `${id}/${name}`);
  expect([new Set(ids).size, new Set(names).size]).toEqual([ids.length, names.length]);
  expect(statements.flatMap(({ uses }) => uses).filter((id) => !ids.includes(id))).toEqual([]);
});
