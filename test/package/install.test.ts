// Installs the package outside the checkout, as a user would. It needs the npm registry: npm run test:package
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { scratchFolder } from '../cli/minsum.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
// npm passes its own settings to scripts, and they would send the inner npm back to this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local|config_prefix)/.test(name)),
);
const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 });

const sources = {
  'the tarball'(folder) {
    const [{ filename }] = JSON.parse(run(root, 'npm', 'pack', '--json', '--pack-destination', folder));
    return join(folder, filename);
  },
  'a git URL'(folder) {
    const repository = join(folder, 'repository');
    const files = run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
    for (const file of files.filter((file) => file && existsSync(join(root, file))))
      cpSync(join(root, file), join(repository, file));
    run(repository, 'git', 'init', '--quiet');
    run(repository, 'git', 'add', '.');
    run(
      repository,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.invalid',
      'commit',
      '--quiet',
      '--message=test',
    );
    return `git+${pathToFileURL(repository)}`;
  },
};

const program = `
import { prove } from 'minsum';
import { type Enclosure, poissonCdf } from 'minsum/bounds';
import { recheck } from 'minsum/checks';
import { orderLines } from 'minsum/reports';
import { type Solution, generate, solve } from 'minsum/solver';

const half: Enclosure = poissonCdf(9, 10);
// @ts-expect-error The types are really there.
const wrong: string = half;
const solution: Solution = await solve(generate.random({ vertices: 8, edges: 9, size: [2, 3] }), { method: 'round' });
console.log(JSON.stringify([half.isBelow('0.5'), prove('e < pi').verdict, solution.order.length, typeof orderLines, typeof recheck, typeof wrong]));
`;

it.each(Object.keys(sources))('runs when installed from %s', (name) => {
  const folder = scratchFolder();
  const project = join(folder, 'project');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module", "private": true }');
  run(project, 'npm', 'install', '--prefer-offline', sources[name](folder), '@types/node@20');
  expect(existsSync(join(project, 'node_modules/minsum/dist/THIRD-PARTY-NOTICES.txt'))).toBe(true);
  const minsum = (...args) => JSON.parse(run(project, 'npx', '--no', 'minsum', ...args, '--json'));

  // Several statements run on worker threads, and theorem-9 solves LPs in WebAssembly.
  const { results } = minsum('verify', 'theorem-5', 'conjecture-13.3', 'theorem-9', '--runs', '5', '--out', 'report');
  expect(results.map(({ verdict, recorded }) => verdict === recorded)).toEqual([true, true, true]);
  expect(readFileSync(join(project, 'report', 'index.html'), 'utf8')).toContain('<svg');

  const { page } = minsum('explore', '--out', 'site');
  expect(readFileSync(page, 'utf8')).toMatch(/=== highs .*id="worker-rounding">H4sI/s);

  writeFileSync(join(project, 'instance.json'), JSON.stringify(minsum('generate', 'random', '40', '120')));
  const { cost, lowerBound, notices } = minsum('solve', 'instance.json', '--effort', '0.2');
  expect([lowerBound > 0.8 * cost, lowerBound <= cost, notices.join()]).toEqual([
    true,
    true,
    expect.not.stringMatching(/worker|thread/),
  ]);

  writeFileSync(join(project, 'use.ts'), program);
  const tsc = join(root, 'node_modules', 'typescript', 'bin', 'tsc');
  run(
    project,
    process.execPath,
    tsc,
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2023',
    '--types',
    'node',
    'use.ts',
  );
  expect(JSON.parse(run(project, process.execPath, 'use.js'))).toEqual([
    true,
    'proved',
    8,
    'function',
    'function',
    'object',
  ]);
});
