import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { PACKAGES, SPECIFIERS } from './support/packages.ts';
import { importing, typeCheck } from './support/type-check.ts';

const NEEDS_OTHER_LIBRARIES = 'interop.test-d.ts';

/** A package's own type tests, importing what is installed in place of the sources. */
function typeTestsOf({ name, directory }) {
  return readdirSync(join(directory, 'test'))
    .filter((file) => file.endsWith('.test-d.ts') && file !== NEEDS_OTHER_LIBRARIES)
    .map((file) => [
      `${basename(name)}-${file}`,
      readFileSync(join(directory, 'test', file), 'utf8')
        .replaceAll("'vitest'", "'expect-type'")
        .replace(/'\.\.\/src\/(.*)\.ts'/g, `'./node_modules/${name}/dist/$1.js'`),
    ]);
}

test('the installed declarations compile, and pass the type tests of the sources', async () => {
  const onKernel = `
    import { arange } from '@ndkit/ndarray-core';
    import { heap } from '@ndkit/ndarray-core/kernel';
    export const count: number = heap('int64').length / arange(3).info.lanes;`;
  const files = {
    ...Object.fromEntries(PACKAGES.flatMap(typeTestsOf)),
    'all.ts': importing(SPECIFIERS),
    'on-kernel.ts': onKernel,
  };
  expect(await typeCheck(inject('installed'), files)).toBe('');
});
