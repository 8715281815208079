// The lint rule for what may import what. It resolves each path, so no spelling of an import slips past it.
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const fromRoot = (path) => relative(root, path).replaceAll(sep, '/');

/** A folder may import only from the tiers before its own, so the solver and the prover know nothing of each other. */
const tiers = [['bounds'], ['solver', 'prover'], ['checks'], ['reports'], ['cli', 'index.ts']];
export const layers = tiers.flat();
const layerOf = (path) => path.split('/')[0];
const tierOf = (path) => tiers.findIndex((tier) => tier.includes(layerOf(path)));

/** Each takes the importing file, and the imported file or else the imported package. */
const faults = {
  'Imports run one way: cli → reports → checks → solver or prover → bounds.': (from, file, name) =>
    file === undefined
      ? /^minsum(\/|$)/.test(name)
      : layerOf(file) !== layerOf(from) && !(tierOf(file) >= 0 && tierOf(file) < tierOf(from)),
  'Only cli/ touches files, other programs and the terminal.': (from, _, name = '') =>
    layerOf(from) !== 'cli' && /^(node:)?(fs|child_process|tty|readline|process)(\/|$)/.test(name),
  'The certificate checker shares the parser and the file format with the prover, and nothing else.': (from, file) =>
    from.startsWith('prover/recheck/') &&
    file !== undefined &&
    !/^(prover\/(recheck\/.*|certificate)|bounds\/(errors|expression\/(parse|reading|syntax)))\.js$/.test(file),
  "The prover's search knows nothing of the paper.": (from, file = '') =>
    /^prover\/(algebra|goals|rules|search)\//.test(from) &&
    /^bounds\/(index|functions|tails\/|kernels\/|expression\/functions\/(elementary|special))/.test(file),
};

const isRequire = ({ callee }) => callee.name === 'require' || callee.callee?.name === 'createRequire';

export const importRule = {
  create(context) {
    const from = fromRoot(context.filename);
    function check(node) {
      const { value } = node;
      if (typeof value !== 'string') return context.report({ node, message: 'Name the module by a plain string.' });
      const isPath = /^[./]/.test(value);
      const [file, name] = isPath ? [fromRoot(resolve(dirname(context.filename), value))] : [undefined, value];
      for (const [message, isFault] of Object.entries(faults)) {
        if (isFault(from, file, name)) context.report({ node, message });
      }
    }
    return {
      'ImportDeclaration, ExportAllDeclaration, ExportNamedDeclaration, ImportExpression, TSImportType': ({ source }) =>
        source && check(source),
      CallExpression: (call) => isRequire(call) && check(call.arguments[0]),
    };
  },
};
