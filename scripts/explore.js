// Bundles the interactive page's script and its workers, from the compiled library in dist/.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { thirdPartyNotices } from './licences.js';

const wasm = createRequire(import.meta.url).resolve('highs/runtime');
const folder = resolve('dist/reports/explore');

/** HiGHS would fetch its WebAssembly, and ignores its own option `wasmBinary`, so the bundle hands over an instance. */
const highs = `
  import load from ${JSON.stringify(join(dirname(wasm), 'highs.mjs'))};
  import packed from 'highs/runtime';
  import { gunzipSync } from 'fflate';
  export default async (options) => {
    const module = await WebAssembly.compile(gunzipSync(packed));
    return load({ ...options, instantiateWasm: (imports, take) => take(new WebAssembly.Instance(module, imports)) });
  };`;

const standIns = {
  name: 'stand-ins',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:(buffer|zlib)$/ }, () => ({ path: join(folder, 'stand-ins.js') }));
    onResolve({ filter: /^(highs|global-buffer)$/ }, ({ path }) => ({ path, namespace: 'stand-in' }));
    // HiGHS imports these only when it runs in Node.
    onResolve({ filter: /^node:/ }, ({ importer }) => (importer.endsWith('highs.mjs') ? { external: true } : null));
    onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({
      contents: path === 'highs' ? highs : "export { Buffer } from 'buffer';",
      resolveDir: folder,
    }));
    onLoad({ filter: /\.wasm$/ }, () => ({ contents: gzipSync(readFileSync(wasm)), loader: 'binary' }));
  },
};

const bundle = (options) =>
  build({ bundle: true, minify: true, write: false, metafile: true, logLevel: 'error', ...options });

function worker(view) {
  const contents = `
    import { serve } from './serve.js';
    import * as jobs from './views/${view}.js';
    onmessage = ({ data }) => serve(jobs, data, (reply) => postMessage(reply));`;
  const inject = view === 'constant' ? [] : ['global-buffer'];
  return bundle({ stdin: { contents, resolveDir: folder }, plugins: [standIns], inject });
}

/** Writes dist/explore.json, and returns the metafiles of esbuild. */
export async function bundleExplore() {
  const views = ['constant', 'prove', 'rounding'];
  const built = await Promise.all([bundle({ entryPoints: ['reports/explore/browser/main.ts'] }), ...views.map(worker)]);
  const [script, ...workers] = built.map(({ outputFiles }) => outputFiles[0]);
  const metafiles = built.map(({ metafile }) => metafile);
  const { exampleFiles } = await import('../dist/reports/explore/examples.js');
  const example = (name) => readFileSync(join('examples', name), 'utf8');
  const parts = {
    script: script.text,
    workers: Object.fromEntries(views.map((view, i) => [view, gzipSync(workers[i].contents).toString('base64')])),
    examples: Object.fromEntries(Object.keys(exampleFiles).map((name) => [name, example(name)])),
    kernel: example('kernel.json'),
    licences: `${readFileSync('LICENSE', 'utf8').replaceAll('\r', '')}\n${thirdPartyNotices(metafiles, 'This page contains')}`,
  };
  writeFileSync('dist/explore.json', JSON.stringify(parts));
  return metafiles;
}
