// Mutation tests of the code that a verdict trusts. All of it takes days, so name a part:
// npm run test:mutation -- --mutate FILE --testFiles TEST
export default {
  testRunner: 'vitest',
  vitest: { configFile: 'vitest.mutation.config.js' },
  mutate: [
    'bounds/{algebras,analysis,arithmetic,distributions,kernels,tails}/*.ts',
    'prover/recheck/**/*.ts',
    'checks/verify/{domain,evidence,support}.ts',
    'checks/sampling/slack.ts',
  ],
  // The wording of a message decides nothing.
  mutator: { excludedMutations: ['StringLiteral'] },
  ignorePatterns: ['dist', 'minsum-report'],
  // Stryker is no dependency of the project, so it cannot load TypeScript to rewrite this file. Nothing in it needs that.
  tsconfigFile: 'none',
  ignoreStatic: true,
  tempDirName: '.stryker/sandboxes',
  incremental: true,
  incrementalFile: '.stryker/results.json',
  reporters: ['clear-text', 'progress'],
  clearTextReporter: { reportTests: false, logTests: false },
  dryRunTimeoutMinutes: 30,
};
