import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { statements } from '../../../checks/statements/list.js';

const root = new URL('../../../checks/statements/', import.meta.url);
const files = readdirSync(root)
  .filter((folder) => !['shared', 'list.ts'].includes(folder))
  .flatMap((folder) => readdirSync(new URL(folder, root)).map((file) => [folder, file.replace(/\.ts$/, '')]));

test.each(files)('%s/%s.ts holds the one statement of that id', async (folder, name) => {
  const exported = Object.values(await import(new URL(`${folder}/${name}.ts`, root).href));
  expect(statements.filter((statement) => exported.includes(statement)).map(({ id }) => id)).toEqual([name]);
});

test('every statement has a file', () => {
  expect(files.map(([, name]) => name).sort()).toEqual(statements.map(({ id }) => id).sort());
});
