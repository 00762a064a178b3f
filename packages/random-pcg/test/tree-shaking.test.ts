import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect, test } from 'vitest';

const INDEX = fileURLToPath(new URL('../src/index.ts', import.meta.url));

/** The source files that leave code in a bundle of one export. */
async function filesBehind(name: string): Promise<string[]> {
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    resolve: { conditions: ['@ndkit/source'] },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === 'entry' ? id : undefined),
        load: (id) =>
          id === 'entry' ? `export { ${name} } from ${JSON.stringify(INDEX)};` : undefined,
      },
    ],
    build: {
      write: false,
      minify: false,
      rollupOptions: { input: 'entry', preserveEntrySignatures: 'strict' },
    },
  });
  const { modules } = output[0];
  return Object.keys(modules).filter((file) => modules[file].renderedLength > 0);
}

test('importing only PCG64 pulls in no distribution', async () => {
  const isSampler = (file: string): boolean =>
    /src\/(distributions|generated\/samplers)/.test(file);
  expect((await filesBehind('PCG64')).filter(isSampler)).toEqual([]);
  expect((await filesBehind('defaultRng')).filter(isSampler)).not.toEqual([]);
});
