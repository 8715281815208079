import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** A folder may import only from the tiers before its own, so the solver and the prover know nothing of each other. */
const tiers = [['bounds'], ['solver', 'prover'], ['checks'], ['reports'], ['cli']];
const layers = tiers.flat();

const outerWorld = {
  regex: '^(node:)?(fs|child_process|tty|readline)(/|$)',
  message: 'Only cli/ touches files and the terminal.',
};

function restrictImports(layer, ...more) {
  const own = tiers.findIndex((tier) => tier.includes(layer));
  const above = [...tiers.slice(own).flat(), 'test', 'bench'].filter((other) => other !== layer);
  const upward = {
    regex: `^(\\.\\./)+(${above.join('|')})/`,
    message: `Imports run one way: ${tiers
      .map((tier) => tier.join(' or '))
      .toReversed()
      .join(' → ')}.`,
  };
  return { 'no-restricted-imports': ['error', { patterns: [upward, ...more] }] };
}

export default defineConfig(
  { ignores: ['dist', 'minsum-report'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } } },
  { rules: { eqeqeq: 'error' } },
  {
    files: layers.map((layer) => `${layer}/**`),
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  layers.slice(0, -1).map((layer) => ({
    files: [`${layer}/**`],
    rules: {
      ...restrictImports(layer, outerWorld),
      'no-console': 'error',
      'no-restricted-globals': ['error', 'process'],
    },
  })),
  { files: ['cli/**'], rules: restrictImports('cli') },
  ['prover/recheck/**', 'prover/recheck/*/*.ts'].map((files, depth) => ({
    files: [files],
    rules: restrictImports('prover', outerWorld, {
      regex: `^(\\.\\./){${depth + 1}}(?!certificate\\.js$|\\.\\./bounds/(errors|expression/(parse|reading|syntax))\\.js$)`,
      message: 'The certificate checker shares the parser and the file format with the prover, and nothing else.',
    }),
  })),
);
