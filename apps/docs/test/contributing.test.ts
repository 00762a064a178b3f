import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { numpy } from '@ndkit/testkit';
import { expect, test } from 'vitest';
import { buildKernels } from '../../../scripts/kernels/build-kernels.ts';
import { readMember } from '../../../scripts/workspace.ts';
import { ROOT } from '../.vitepress/workspace.ts';
import { blocksOf, pages } from './samples/markdown.ts';
import { typeChecker } from './samples/type-check.ts';
import { OUTPUT, writeFile } from './samples/write-sample.ts';

test("the files shown for adding a ufunc give NumPy's heaviside, in a copy of the core", async () => {
  const core = readMember(join(ROOT, 'packages/ndarray-core'));
  const directory = join(OUTPUT, 'core');
  rmSync(directory, { recursive: true, force: true });
  for (const part of ['src', 'kernels/lib']) {
    cpSync(join(core.directory, part), join(directory, part), { recursive: true });
  }
  const files = pages
    .flatMap(blocksOf)
    .filter(({ info }) => info === 'ts core-file')
    .map(({ code }) => writeFile(`core/${/^\/\/ (\S+)/.exec(code)[1]}`, code));
  expect(files).toHaveLength(2);
  const [, row] = files;

  // The copy compiles the new module alone, so it needs a region apart from the core's others.
  await buildKernels({ directory, manifest: { ...core.manifest, ndkit: { kernelRegion: 1 } } });
  expect(typeChecker([row])(row)).toEqual([]);

  await import(join(directory, 'src/index.ts'));
  const { heaviside } = await import(row);
  const x = [-1.5, 0, 2, Number.NaN];
  expect(heaviside(x, 0.5).tolist()).toEqual(await numpy('np.heaviside(x, 0.5).tolist()', { x }));
});
