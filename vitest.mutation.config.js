import base from './vitest.config.js';

// The tests that call the trusted code directly. Those that start the built command would not see a mutant.
const include = [
  'test/bounds/**/*.test.ts',
  'test/prover/recheck/*.test.ts',
  'test/checks/verify/{domain,verify}.test.ts',
  'test/checks/sampling/*.test.ts',
];

export default { oxc: base.oxc, test: { ...base.test, include } };
