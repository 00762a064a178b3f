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

// The declarations lack the internal members, so they could infer other types than the sources.
test('the installed declarations compile, and pass the type tests of the sources', async () => {
  const internal = `
    import { arange } from '@ndkit/ndarray-core';
    // @ts-expect-error
    arange(3).info;`;
  const files = {
    ...Object.fromEntries(PACKAGES.flatMap(typeTestsOf)),
    'all.ts': importing(SPECIFIERS),
    'internal.ts': internal,
  };
  expect(await typeCheck(inject('installed'), files)).toBe('');
});
