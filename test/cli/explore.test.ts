import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { minsum, minsumJson, scratchFolder } from './minsum.js';

test('explore writes one file, which holds the licences of what it bundles and forbids requests', () => {
  const out = join(scratchFolder(), 'site');
  const { status, json } = minsumJson(['explore', '--out', out]);
  expect([status, readdirSync(out)]).toEqual([0, ['index.html']]);
  const page = readFileSync(json.page, 'utf8');
  for (const name of ['highs', 'mathjs', 'decimal.js', '@observablehq/plot']) expect(page).toContain(`=== ${name} `);
  expect(page).toContain(`content="default-src 'none';`);
  expect(page.match(/ (?:src|href)="(?!#|data:)[^"]*"/g)).toBeNull();
});

test('explore does not replace a report', () => {
  const out = scratchFolder();
  for (const file of ['index.html', 'results.json']) writeFileSync(join(out, file), 'kept');
  expect(minsum(['explore', '--out', out])).toMatchObject({ status: 2, stderr: expect.stringContaining('try --out') });
  expect(readFileSync(join(out, 'index.html'), 'utf8')).toBe('kept');
});

test('verify --explore needs a folder', () => {
  expect(minsum(['verify', '--explore'])).toMatchObject({ status: 2, stderr: 'error: --explore goes with --out\n' });
});
