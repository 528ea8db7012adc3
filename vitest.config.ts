import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Files named *.ci.test.ts are slow or need more than Node (databases, Chromium), so only `.ci/run` includes them.
    exclude: ['**/node_modules/**', '**/dist/**', ...(process.env.FULL_SUITE ? [] : ['**/*.ci.test.ts'])],
    // Vitest leaves one core free, which on a machine with two doubles the time. The full suite's servers need it.
    ...(process.env.FULL_SUITE ? {} : { maxWorkers: '100%' }),
    testTimeout: 30_000,
    hookTimeout: 60_000,
    coverage: {
      enabled: Boolean(process.env.COVERAGE),
      include: ['packages/core/src/**/*.ts'],
      exclude: ['**/*.test-d.ts'],
      reporter: ['text-summary'],
      thresholds: { lines: 95 },
    },
  },
});
