import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Generous, because a timeout here only ends a hang. Speed is measured by benchmarks.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
    // One more than two cores, as many tests wait for a lease or a heartbeat to lapse.
    maxWorkers: 3,
    // The server has no module-level state, and takes seconds to load for each file.
    isolate: false,
    // Node loads the code itself, as in production. Vite would load a second copy of graphql.
    experimental: { viteModuleRunner: false, nodeLoader: false },
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['{db,server,web}/test/unit/**/*.test.ts'] },
      },
      {
        extends: true,
        test: {
          name: 'integration',
          include: ['server/test/integration/**/*.test.ts'],
          // Its two loaded servers would slow every other test, so `npm run faults` runs it alone.
          exclude: process.env.FAULTS ? [] : ['**/faults/faults.test.ts'],
          globalSetup: 'server/test/support/global-setup.ts',
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['web/test/browser/**/*.test.ts'],
          globalSetup: ['server/test/support/global-setup.ts', 'web/test/support/chromium.ts'],
        },
      },
    ],
  },
});
