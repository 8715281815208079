import { defineConfig } from 'vitest/config';

// These tests need Chromium, so `npm test` leaves them out.
export default defineConfig({
  test: { include: ['test/browser/**/*.test.ts'], testTimeout: 300_000, hookTimeout: 300_000, fileParallelism: false },
});
