import { build } from 'esbuild';

/** Bundles a module that imports this package, as a user's build would. */
export async function bundle(contents, options = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    format: 'esm',
    conditions: ['@ndkit/source'],
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}
