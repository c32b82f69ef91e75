import { defineConfig } from 'vitest/config';

// Apart from `npm test`, because these install from the registry and take minutes.
export default defineConfig({
  test: {
    include: ['server/test/package/*.test.ts'],
    globalSetup: 'server/test/support/global-setup.ts',
    testTimeout: 20 * 60_000,
    hookTimeout: 5 * 60_000,
    expect: { poll: { timeout: 60_000 } },
    maxWorkers: 1,
    experimental: { viteModuleRunner: false, nodeLoader: false },
  },
});
