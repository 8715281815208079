import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { formalProofs } from '../../checks/formal/list.js';
import { Coq } from '../../cli/coq.js';
import { shippedSources } from '../../cli/formal.js';
import { minsumJson, scratchFolder } from '../cli/minsum.js';

test('verify --formal gives a formal basis to the listed statements, and to no other', () => {
  const [out, temporary] = [scratchFolder(), scratchFolder()];
  const env = { ...process.env, TMPDIR: temporary };
  const { status, json } = minsumJson(['verify', '--formal', '--runs', '2', '--out', out], { env });
  const formal = json.results.filter(({ basis }) => basis === 'formal');
  const verdicts = (all) => Object.fromEntries(all.map(({ id, verdict }) => [id, verdict]));
  expect(status).toBe(0);
  expect(verdicts(formal)).toEqual(verdicts(formalProofs));
  expect(formal.filter(({ assumes }) => assumes.length > 0).map(({ id }) => id)).toEqual(['theorem-1']);
  expect(formal.filter(({ summary }) => /tested|sampled/.test(summary))).toEqual([]);
  expect(readFileSync(join(out, 'report.md'), 'utf8')).toContain('Definition theorem_5 : Prop := valid_tail (tail 1).');
  expect(readdirSync(temporary)).toEqual([]);
});

test('with a hole in the package, it exits 1 and no verdict is formal', () => {
  const copy = scratchFolder();
  for (const part of ['package.json', 'dist', 'checks/formal']) cpSync(part, join(copy, part), { recursive: true });
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'));
  const file = join(copy, 'checks/formal/tail/Poisson.v');
  writeFileSync(file, readFileSync(file, 'utf8').replace(/Qed\.\s*$/, 'Admitted.'));
  const args = [join(copy, 'dist/cli/main.js'), 'verify', 'median-fact', '--formal', '--json'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect(status).toBe(1);
  expect(stderr).toContain('the proofs assume Minsum.tail.Poisson.equation_21_holds');
  expect(JSON.parse(stdout).results[0].basis).not.toBe('formal');
});

test("each theorem's hypotheses are met by an example", async () => {
  const examples = readFileSync(new URL('Examples.v', import.meta.url), 'utf8');
  const sources = new Map(shippedSources()).set('Examples.v', examples);
  await expect(Coq.using((coq) => coq.build(sources, ['Examples.v'], 2))).resolves.toBeUndefined();
});
