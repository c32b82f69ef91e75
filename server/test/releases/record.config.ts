import { defineConfig } from 'vitest/config';

// The recorder uses the tests' helpers, which work only under vitest.
export default defineConfig({
  test: {
    include: ['server/test/releases/record.ts'],
    globalSetup: 'server/test/support/global-setup.ts',
    testTimeout: 120_000,
    experimental: { viteModuleRunner: false, nodeLoader: false },
  },
});
