import { gzipSync } from 'node:zlib';
import { expect, inject, test } from 'vitest';
import { SPECIFIERS } from './support/packages.ts';
import { bundleForBrowser } from './support/programs.ts';
import { evaluate } from './support/run.ts';

const installed = inject('installed');

// In kB of 1,000 bytes: minified and gzipped, with the Wasm and all dependencies.
test.each([
  ['array, add', '@ndkit/ndarray-core', 20],
  ['get, set', '@ndkit/indexing', 45],
  ['MultidimView', '@ndkit/multidim-view', 45],
  ['histogram', '@ndkit/histogram', 45],
  ['defaultRng', '@ndkit/random-pcg', 60],
])('{ %s } from %s is within %i kB', async (names, specifier, budget) => {
  const bundle = await bundleForBrowser(installed, `export { ${names} } from '${specifier}';`);
  const size = gzipSync(bundle, { level: 9 }).length / 1000;
  console.log(`${names}: ${size.toFixed(1)} of ${budget} kB`);
  expect(size).toBeLessThanOrEqual(budget);
});

test('importing a package compiles no Wasm, and reserves no memory for it', async () => {
  const code = `
    const uses = [];
    let step;
    const note = (call) => (...args) => (uses.push(step), call(...args));
    for (const name of ['Module', 'Memory', 'compile', 'compileStreaming', 'instantiate', 'instantiateStreaming']) {
      const spy = { apply: note(Reflect.apply), construct: note(Reflect.construct) };
      Object.defineProperty(WebAssembly, name, { value: new Proxy(WebAssembly[name], spy) });
    }
    for (step of ${JSON.stringify(SPECIFIERS)}) await import(step);
    step = 'the first call';
    const { sin, ones } = await import('@ndkit/ndarray-core');
    sin(ones([1000]));
    console.log(JSON.stringify([...new Set(uses)]));`;
  expect(JSON.parse(await evaluate(installed, code))).toEqual(['the first call']);
});
