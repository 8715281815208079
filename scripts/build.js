// Compiles the source to dist/. Types are checked apart, by `npm run typecheck`.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix, relative, resolve, sep } from 'node:path';
import { build } from 'esbuild';
import { bundleExplore } from './explore.js';
import { thirdPartyNotices } from './licences.js';

rmSync('dist', { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--noCheck'], { stdio: 'inherit' });

const notices = 'THIRD-PARTY-NOTICES.txt';
// This comes first, while dist/ still imports each package by its name, which shows whose licences the page needs.
const metafiles = await bundleExplore();

async function bundleInPlace(file, { banner = '', ...options }) {
  const { metafile } = await build({
    entryPoints: [file],
    outfile: file,
    allowOverwrite: true,
    bundle: true,
    format: 'esm',
    metafile: true,
    banner: { js: `/*! Contains other packages. Their licences are in minsum's dist/${notices}. */${banner}` },
    ...options,
  });
  metafiles.push(metafile);
}

await bundleInPlace('dist/bounds/expression/mathjs.js', { minify: true });

// Loading the command files one by one would double the start-up. What they import lazily stays apart,
// and so do the error classes, which must be the library's own.
const lazyPartsApart = {
  name: 'lazy parts apart',
  setup({ onResolve }) {
    onResolve({ filter: /./ }, ({ kind, path, resolveDir }) => {
      if (kind !== 'dynamic-import' && resolve(resolveDir, path) !== resolve('dist/bounds/errors.js')) return undefined;
      const fromEntry = () => `./${relative('dist/cli', resolve(resolveDir, path)).replaceAll(sep, posix.sep)}`;
      return { path: path.startsWith('.') ? fromEntry() : path, external: true };
    });
  },
};
await bundleInPlace('dist/cli/main.js', {
  platform: 'node',
  plugins: [lazyPartsApart],
  banner: "\nconst require = (await import('node:module')).createRequire(import.meta.url);",
});
await bundleInPlace('dist/cli/prover.js', { platform: 'node', plugins: [lazyPartsApart], minifyWhitespace: true });
// The command and the library draw the same cases from a seed only if they share one fast-check.
await bundleInPlace('dist/cli/verifier.js', { platform: 'node', plugins: [lazyPartsApart], external: ['fast-check'] });

writeFileSync(`dist/${notices}`, thirdPartyNotices(metafiles));
chmodSync('dist/cli/main.js', 0o755);
