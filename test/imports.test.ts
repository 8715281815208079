import { fileURLToPath } from 'node:url';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({ cwd: fileURLToPath(new URL('..', import.meta.url)) });

async function complaints(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ message }) => message).join('\n');
}

test.each([
  ['bounds/a.ts', "import '../solver/solve.js';", /one way/],
  ['solver/lp/a.ts', "export * from '../../prover/prove.js';", /one way/],
  ['prover/a.ts', "await import('../checks/index.js');", /one way/],
  ['checks/a.ts', "export type A = import('../reports/index.js').ReportFiles;", /one way/],
  ['reports/a.ts', "export { tell } from '../cli/io/output.js';", /one way/],
  ['solver/a.ts', "import '../index.js';", /one way/],
  ['solver/a.ts', "import 'minsum/checks';", /one way/],
  ['cli/a.ts', "import '../test/setup.js';", /one way/],
  ['solver/a.ts', "await import('../' + 'cli/main.js');", /plain string/],
  ['checks/a.ts', "await import('node:fs/promises');", /Only cli/],
  ['checks/a.ts', "createRequire(import.meta.url)('fs');", /Only cli/],
  ['prover/recheck/a.ts', "import '../goals/box.js';", /checker shares/],
  ['prover/recheck/kernel/deep/a.ts', "await import('../../../../bounds/arithmetic/float.js');", /checker shares/],
  ['prover/search/a.ts', "import '../../bounds/tails/envelope.js';", /nothing of the paper/],
  ['prover/rules/a.ts', "import '../../bounds/expression/functions/special.js';", /nothing of the paper/],
  ['prover/recheck/a.ts', 'export const a = (Math.abs(1), 2);', /comma operator/],
])('the linter refuses in %s: %s', async (file, code, message) => {
  expect(await complaints(file, code)).toMatch(message);
});

test.each([
  ['cli/a.ts', "await import('../reports/index.js'); await import('node:fs');"],
  ['checks/a.ts', "import '../solver/solve.js'; import '../prover/prove.js';"],
  ['prover/recheck/kernel/a.ts', "import '../../certificate.js'; import '../../../bounds/expression/parse.js';"],
])('the linter accepts in %s: %s', async (file, code) => {
  expect(await complaints(file, code)).toBe('');
});
