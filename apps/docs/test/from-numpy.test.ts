import { array } from '@ndkit/ndarray-core';
import { defaultRng } from '@ndkit/random-pcg';
import { expectSame, numpy } from '@ndkit/testkit';
import { expect, test } from 'vitest';
import { freeNames } from './samples/free-names.ts';
import { pages } from './samples/markdown.ts';
import { typeChecker } from './samples/type-check.ts';
import { writeSample } from './samples/write-sample.ts';

const { text } = pages.find(({ path }) => path === 'apps/docs/from-numpy.md');

const arrays = () => ({
  a: array([
    [3, 1, 4, 1],
    [5, 9, 2, 6],
    [5, 3, 5, 8],
  ]),
  m: array([
    [4, 1, 0],
    [1, 3, 1],
    [0, 1, 2],
  ]),
  x: array([2, -1.5, 7, 2, 4]),
  y: array([1, 4, 9, 3, 5]),
});

/** A section's rows as functions. Each name comes from a package that the section names, or the core. */
async function compile(section) {
  const packages = [
    ...section.match(/^From .*/m)[0].match(/@ndkit\/[\w-]+/g),
    '@ndkit/ndarray-core',
  ];
  const modules = await Promise.all(packages.map((name) => import(name)));
  const rows = [...section.matchAll(/^\| `(.+)` \| `(.+)` \|$/gm)];
  expect(rows).toHaveLength(section.match(/^\|/gm).length - 2);
  const calls = rows.map(([, , ours]) => ours);
  const imports = freeNames(calls.join(';\n')).flatMap((name) => {
    const from = packages[modules.findIndex((module) => name in module)];
    return from ? `import { ${name} } from '${from}';` : [];
  });
  const code = `${imports.join('\n')}
    type Given = Record<'a' | 'm' | 'x' | 'y', import('@ndkit/ndarray-core').NDArray<'float64'>>;
    type Rng = import('@ndkit/random-pcg').Generator;
    export const calls = [${calls.map((call) => `({ a, m, x, y }: Given, rng: Rng) => ${call}`)}];`;
  const file = writeSample('from-numpy', section.split('\n')[0], code);
  return rows.map(([, python, ours], index) => ({ python, ours, file, index }));
}

const rows = (await Promise.all(text.split(/^## /m).slice(1).map(compile))).flat();

test('every call type-checks', () => {
  const files = [...new Set(rows.map(({ file }) => file))];
  expect(files.flatMap(typeChecker(files))).toEqual([]);
});

test.each(rows)('$ours does what $python does', async ({ python, file, index }) => {
  const isStatement = /\S \+?= /.test(python);
  const [theirs, theirArrays] = await numpy(
    `
    rng = np.random.default_rng(42)
    result = None
    ${isStatement ? python : `result = ${python}`}
    [result, [a, m, x, y]]`,
    arrays(),
  );
  const given = arrays();
  const ours = (await import(file)).calls[index](given, defaultRng(42));
  if (theirs !== null) expectSame(ours, theirs, { rtol: 1e-12 });
  expectSame(Object.values(given), theirArrays);
});
