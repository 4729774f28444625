import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Tests import the packages' sources; the hosts and commands that they spawn use the build.
  ssr: { resolve: { conditions: ['inlinery-source', 'node'] } },
  test: {
    include: ['packages/*/test/**/*.test.{js,ts}', 'test/**/*.test.{js,ts}'],
    exclude: ['**/node_modules/**', 'test/fixtures/**'],
    globalSetup: ['test/support/global-setup.js'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
