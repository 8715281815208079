import { expect, test } from 'vitest';
import { columns, wrap } from '../../../reports/terminal/layout.js';

test('columns line up after wide characters and accents', () => {
  const rows = ['検索', 'e\u0301', '🙂', 'abc'].map((label) => [label, 'x']);
  expect(columns(rows).split('\n')).toEqual(['検索  x', 'e\u0301     x', '🙂    x', 'abc   x']);
});

test('wide characters count twice towards the 80 columns', () => {
  const lines = wrap(Array(20).fill('検索').join(' ')).split('\n');
  expect(lines.map((line) => line.split(' ').length)).toEqual([16, 4]);
});

test('a line breaks before a short relation, and not inside it', () => {
  const filler = 'x'.repeat(70);
  expect(wrap(`${filler} Pr[S < k] = 0.5 holds`, '- ')).toBe(`- ${filler}\n  Pr[S < k] = 0.5 holds`);
});

test('a long number stays whole', () => {
  expect(wrap('1'.repeat(100))).toBe('1'.repeat(100));
});
