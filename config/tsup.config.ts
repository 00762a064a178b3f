import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

type Exports = Record<string, { '@ndkit/source': string }>;

const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as { exports: Exports };

/** Builds the package in the working directory: one entry for each subpath in its `exports`. */
export default defineConfig({
  entry: Object.values(exports).map((conditions) => conditions['@ndkit/source']),
  format: 'esm',
  target: 'es2022',
  platform: 'neutral',
  external: [/^node:/],
  removeNodeProtocol: false,
  dts: {
    // The declarations name `Disposable`, which a user's `lib` may lack.
    banner: '/// <reference lib="esnext.disposable" />',
    compilerOptions: { customConditions: [] },
  },
  sourcemap: true,
  clean: true,
  silent: true,
});
