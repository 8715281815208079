import { defineConfig } from 'vitest/config';
import usual from './vitest.config.js';

// These tests need Coq, so `npm test` leaves them out.
export default defineConfig({
  oxc: usual.oxc,
  test: { include: ['test/formal/**/*.test.ts'], testTimeout: 1_200_000, fileParallelism: false },
});
