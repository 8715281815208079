import { defineConfig } from 'vitest/config';
import usual from './vitest.config.js';

export default defineConfig({
  oxc: usual.oxc,
  test: { include: ['test/package/**/*.test.ts'], testTimeout: 1_200_000, hookTimeout: 300_000 },
});
