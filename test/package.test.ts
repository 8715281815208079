/** @module-tag long */
// The built package as other programs meet it. test/package/ installs it for real, which needs the network.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { version } from '../bounds/version.js';
import { entry, scratchFolder } from './cli/minsum.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const read = (path) => readFileSync(join(root, path), 'utf8');
const manifest = JSON.parse(read('package.json'));
const node = (args, cwd = root) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });

test('the version in the code is that of package.json', () => {
  expect(version).toBe(manifest.version);
});

test.each([
  ['minsum', 'esm', 'app.mjs'],
  ['minsum/checks', 'cjs', 'app.cjs'],
])('an app that bundles prove from %s as %s runs with nothing beside it', async (name, format, file) => {
  const folder = scratchFolder();
  const contents = `import { prove } from '${name}'; console.log(prove('exp(x) >= 1 + x', ['x=0..inf'], { replay: true }).verdict);`;
  await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    platform: 'node',
    format,
    outfile: join(folder, file),
    logLevel: 'silent',
  });
  expect(node([file], folder)).toMatchObject({ status: 0, stdout: 'proved\n' });
});

test('every entry point can be required, and a report then draws its graph', () => {
  const program = `
    for (const path of ${JSON.stringify(Object.keys(manifest.exports))}) require('minsum' + path.slice(1));
    const run = require('minsum/checks').readRun(fs.readFileSync('test/released/0.1.0/results.json', 'utf8'));
    console.log(/class="graph wide"/.exec(require('minsum/reports').runReport(run)['index.html'])[0]);`;
  expect(node(['-e', program])).toMatchObject({ status: 0, stdout: 'class="graph wide"\n' });
});

test('the licences of the bundled packages are shipped', () => {
  const notices = read('dist/THIRD-PARTY-NOTICES.txt');
  for (const file of ['mathjs/LICENSE', 'mathjs/NOTICE', 'commander/LICENSE']) {
    expect(notices).toContain(read(`node_modules/${file}`).replaceAll('\r\n', '\n').trim());
  }
});

const asNode = (release) => [
  '--import',
  `data:text/javascript,Object.defineProperty(process.versions, 'node', { value: '${release}' })`,
];

test.each([
  ['18.20.0', 2],
  ['20.11.0', 0],
  ['22.11.0', 0],
])('on Node %s, the set-up and the command say that it is too old', (release, status) => {
  const stderr = expect.stringMatching(new RegExp(`needs Node 22.12 .* 20.19 .* This is Node ${release}`));
  expect(node([...asNode(release), 'scripts/setup.js'])).toMatchObject({ status: 2, stderr });
  expect(node([...asNode(release), entry, '--version'])).toMatchObject({ status, stderr });
});

test.each(manifest.engines.node.match(/[\d.]+/g))('the command accepts Node %s', (release) => {
  expect(node([...asNode(release), entry, '--version'])).toMatchObject({ status: 0, stderr: '' });
});
