import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Vite leaves .cts files as they are by default.
  oxc: { include: /\.c?ts$/ },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/browser/**', 'test/formal/**', 'test/package/**'],
    tags: [{ name: 'long', description: 'Campaigns and slow examples, which `npm run test:long` runs.' }],
    setupFiles: ['test/setup.ts'],
    // No test is timed: this only ends one that hangs.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // Tests share no state, so a worker loads the large dependencies once.
    isolate: false,
    maxWorkers: '100%',
  },
});
