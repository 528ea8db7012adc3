import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Files named *.ci.test.ts need more than Node (databases, Redis, Chromium), so only `.ci/run` includes them.
    exclude: ['**/node_modules/**', '**/dist/**', ...(process.env.FULL_SUITE ? [] : ['**/*.ci.test.ts'])],
    testTimeout: 30_000,
    hookTimeout: 60_000,
    coverage: {
      include: ['packages/core/src/**/*.ts'],
      exclude: ['**/*.test-d.ts'],
      reporter: ['text-summary'],
      thresholds: { lines: 95 },
    },
  },
});
