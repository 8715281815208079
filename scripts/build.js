// Compiles the source to dist/. Types are checked apart, by `npm run typecheck`.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix, relative, resolve, sep } from 'node:path';
import { build } from 'esbuild';

rmSync('dist', { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--noCheck'], { stdio: 'inherit' });

const inPlace = (file, options) =>
  build({ entryPoints: [file], outfile: file, allowOverwrite: true, bundle: true, format: 'esm', ...options });

await inPlace('dist/bounds/expression/mathjs.js', {
  minify: true,
  banner: {
    js: '/*! Contains mathjs (Apache-2.0, © Jos de Jong) and its dependencies; see their packages for the licences. */',
  },
});

// Loading the command files one by one would double the start-up. What they import lazily stays apart,
// and so do the error classes, which must be the library's own.
const lazyPartsApart = {
  name: 'lazy parts apart',
  setup({ onResolve }) {
    onResolve({ filter: /./ }, ({ kind, path, resolveDir }) => {
      if (kind !== 'dynamic-import' && !path.endsWith('bounds/errors.js') && path !== './errors.js') return undefined;
      const fromEntry = () => `./${relative('dist/cli', resolve(resolveDir, path)).replaceAll(sep, posix.sep)}`;
      return { path: path.startsWith('.') ? fromEntry() : path, external: true };
    });
  },
};
await inPlace('dist/cli/main.js', {
  platform: 'node',
  plugins: [lazyPartsApart],
  banner: {
    js: `/*! Contains commander, fastest-levenshtein and get-east-asian-width (MIT); see their packages for the licences. */
const require = (await import('node:module')).createRequire(import.meta.url);`,
  },
});

chmodSync('dist/cli/main.js', 0o755);
