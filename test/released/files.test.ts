// Each folder here holds files as that release wrote them; results.json is cut down to a few statements.
// They must open whole in every later release, so never rewrite them.
import { readFileSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { mergeRuns, readRun, recheck } from '../../checks/index.js';
import { readSavedCase, replay } from '../../checks/sampling/saved-case.js';
import { runReport } from '../../reports/index.js';
import { readInstance, readKernel, writeJson } from '../../solver/index.js';

describe.each(['0.1.0'])('the files of release %s', (release) => {
  const folder = new URL(`${release}/`, import.meta.url);
  const text = (name) => readFileSync(new URL(name, folder), 'utf8');
  const json = (name) => JSON.parse(text(name));

  test('an instance keeps its vertices, edges, requirements and weights', () => {
    const { vertices, edges } = JSON.parse(writeJson(readInstance(text('instance.json')).instance));
    expect({ format: 1, vertices, edges }).toEqual(json('instance.json'));
  });

  test('a kernel keeps its knots and slopes', () => {
    const { knots, slopes } = readKernel(text('kernel.json'));
    expect({ format: 1, knots: knots.map(Number), slopes: slopes.map(Number) }).toEqual(json('kernel.json'));
  });

  test.each(readdirSync(new URL('certificates', folder)))('the certificate %s is accepted', (name) => {
    const certificate = json(`certificates/${name}`);
    expect(recheck(certificate)).toMatchObject({ valid: true, claim: certificate.claim });
  });

  test('results keep every field, and make a report', () => {
    const run = readRun(text('results.json'));
    expect(run).toMatchObject(json('results.json'));
    const page = runReport(run)['index.html'];
    for (const { id } of run.results) expect(page).toContain(`id="${id}"`);
    const certificates = run.results.flatMap(({ certificates = [] }) => certificates);
    expect(new Set(certificates.map((certificate) => recheck(certificate).valid))).toEqual(new Set([true]));
  });

  test('shards merge', () => {
    const { results } = mergeRuns(['shard-1.json', 'shard-2.json'].map((name) => readRun(text(name))));
    expect(results).toMatchObject([{ id: 'lemma-28', verdict: 'tested', sampling: { cases: 10 } }]);
  });

  test('a saved case still fails', async () => {
    const saved = readSavedCase(text('failed-case.json'));
    expect(saved).toEqual(json('failed-case.json'));
    expect(await replay(saved)).toMatchObject({ outcome: 'failed' });
  });
});
