import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { emitDeclarations } from './emit-declarations.ts';

type Exports = Record<string, { '@ndkit/source': string }>;

const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as { exports: Exports };
const entry = Object.values(exports).map((conditions) => conditions['@ndkit/source']);

/**
 * esbuild writes `var X = class _X` for a class that refers to itself, and users would see `_X` in
 * `console.log` and errors. A space takes the underscore's place, so the source map stays right.
 */
function restoreClassNames(code: string): string {
  const names = new Set(
    Array.from(code.matchAll(/\bvar (\w+) = class _\1\b/g), ([, name]) => name),
  );
  return code.replace(/\b_(\w+)/g, (word, name: string) => (names.has(name) ? ` ${name}` : word));
}

/** Builds the package in the working directory: one entry for each subpath in its `exports`. */
export default defineConfig({
  entry,
  format: 'esm',
  target: 'es2022',
  platform: 'neutral',
  external: [/^node:/],
  removeNodeProtocol: false,
  // tsup's own `dts` checks and bundles the declarations, which takes several times as long.
  onSuccess: async () => emitDeclarations(entry),
  plugins: [{ name: 'class-names', renderChunk: (code) => ({ code: restoreClassNames(code) }) }],
  sourcemap: true,
  clean: true,
  silent: true,
});
