import { defineConfig } from 'vitest/config';
import usual from './vitest.config.js';

// These tests need Chromium, so `npm test` leaves them out.
export default defineConfig({
  oxc: usual.oxc,
  test: { include: ['test/browser/**/*.test.ts'], testTimeout: 300_000, hookTimeout: 300_000, fileParallelism: false },
});
