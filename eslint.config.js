import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { importRule, layers } from './scripts/import-rule.js';

const source = layers.map((layer) => (layer.endsWith('.ts') ? layer : `${layer}/**`));

export default defineConfig(
  { ignores: ['dist', 'minsum-report', '.stryker'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } } },
  { rules: { eqeqeq: 'error' } },
  {
    files: source,
    plugins: { minsum: { rules: { imports: importRule } } },
    rules: {
      'minsum/imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: source,
    ignores: ['cli/**'],
    rules: { 'no-console': 'error', 'no-restricted-globals': ['error', 'process'] },
  },
  // Trusted code must be the easiest to read.
  {
    files: ['prover/recheck/**'],
    rules: { 'no-sequences': ['error', { allowInParentheses: false }], 'no-nested-ternary': 'error' },
  },
);
