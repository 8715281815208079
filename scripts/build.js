// Compiles the source to dist/. Types are checked apart, by `npm run typecheck`.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';

rmSync('dist', { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--noCheck'], { stdio: 'inherit' });

const parser = 'dist/bounds/expression/mathjs.js';
buildSync({
  entryPoints: [parser],
  outfile: parser,
  allowOverwrite: true,
  bundle: true,
  minify: true,
  format: 'esm',
  banner: {
    js: '/*! Contains mathjs (Apache-2.0, © Jos de Jong) and its dependencies; see their packages for the licences. */',
  },
});

chmodSync('dist/cli/main.js', 0o755);
