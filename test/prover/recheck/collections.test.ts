import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { readSavedCase, replay } from '../../../checks/sampling/saved-case.js';
import { listOf, recordOf } from '../../../prover/recheck/collections.js';
import { readFileSync } from 'node:fs';

test('nothing is looked at after the first fault', () => {
  const isFilled = vi.fn((text) => text !== '');
  const schema = recordOf(listOf(z.string().refine(isFilled, 'empty')));
  const { error } = schema.safeParse({ first: ['a', '', ''], second: [''] });
  expect(error.issues).toMatchObject([{ path: ['first', 1], message: 'empty' }]);
  expect(isFilled).toHaveBeenCalledTimes(2);
});

test('a vast saved case is refused unread', () => {
  const saved = readSavedCase(readFileSync('examples/failed-case.json', 'utf8'));
  expect(() => replay({ ...saved, input: { list: Array(60_000).fill('') } })).toThrow('the limit of 50000');
});
