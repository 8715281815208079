// Makes a clone ready to run: installs what is missing, and builds if the source is newer than dist/.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const filesIn = (path) =>
  statSync(path).isDirectory() ? readdirSync(path, { recursive: true }).map((file) => join(path, file)) : [];
const run = (command) => execSync(command, { stdio: ['ignore', process.stderr, process.stderr] });

const [major, minor] = process.versions.node.split('.').map(Number);
if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19))) {
  console.error(`minsum needs Node 22.12 or later, or Node 20 from 20.19 on. This is Node ${process.versions.node}.`);
  process.exit(2);
}

const { dependencies, devDependencies, bin } = read('package.json');
const locked = read('package-lock.json').packages;
const installed = Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
  const manifest = `node_modules/${name}/package.json`;
  return existsSync(manifest) && read(manifest).version === locked[`node_modules/${name}`].version;
});
if (!installed) run('npm ci --include=dev --ignore-scripts');

const sources = read('tsconfig.json')
  .include.filter(existsSync)
  .flatMap((path) => [path, ...filesIn(path)]);
const built = modified(bin.minsum);
if (!installed || sources.some((file) => modified(file) > built)) run('node scripts/build.js');
