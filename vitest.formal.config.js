import { defineConfig } from 'vitest/config';

// These tests need Coq, so `npm test` leaves them out.
export default defineConfig({
  test: { include: ['test/formal/**/*.test.ts'], testTimeout: 1_200_000, fileParallelism: false },
});
