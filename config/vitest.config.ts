import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const fromRoot = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Tests the package in the working directory, against the sources of the packages it imports. */
export default defineConfig({
  root: process.cwd(),
  ssr: { resolve: { conditions: ['@ndkit/source', 'node'] } },
  // An alias, because testkit imports the core: as a dependency it would close a cycle.
  resolve: {
    alias: {
      '@ndkit/testkit/browser': fromRoot('packages/testkit/src/browser.ts'),
      '@ndkit/testkit': fromRoot('packages/testkit/src/index.ts'),
    },
  },
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: fromRoot('config/prepare-tests.ts'),
    testTimeout: 120_000,
    // One process for a package's files: the Wasm modules and the oracle start once.
    isolate: false,
    maxWorkers: 1,
  },
});
