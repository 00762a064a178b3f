import { expect, test } from 'vitest';
import { PageWriter } from '../scripts/reference/page-writer.ts';
import { api } from './samples/api.ts';

const writer = new PageWriter(api);
const pages = Object.fromEntries(api.modules.map((module) => [module.name, writer.page(module)]));

const sectionOf = (page, heading) =>
  pages[page]
    .split(new RegExp(`^(?=#{2,${heading.indexOf(' ')}} )`, 'm'))
    .find((part) => part.startsWith(`${heading} {`));

test.each(Object.keys(pages))('every export of %s has one heading', async (name) => {
  const headings = [...pages[name].matchAll(/^### (\S+)/gm)].map(([, title]) =>
    title.replaceAll('\\', ''),
  );
  expect(headings).toEqual(expect.arrayContaining(Object.keys(await import(`@ndkit/${name}`))));
  expect(headings).toEqual([...new Set(headings)]);
});

test('a ufunc, which is a constant, reads as a function with its options', () => {
  expect(sectionOf('ndarray-core', '## Functions')).toContain('### add {');
  expect(sectionOf('ndarray-core', '### add')).toMatch(
    /`add\(x1, x2, options\?\)`.*Options: .*`out`/s,
  );
});

test('a distribution names its parameters', () => {
  expect(sectionOf('random-pcg', '#### Generator.gumbel')).toContain(
    '`gumbel(loc?, scale?, options?)`',
  );
});

test('a constructor and the interface of its name read as one class', () => {
  const classes = sectionOf('multidim-view', '## Classes');
  expect(classes).toContain('`new MultidimView(source, options?)`');
  expect(classes).toContain('Throws `ValueError` for an empty source');
  expect(classes).toContain('#### MultidimView.gradient {');
});

test('no class is without members or a way to them', () => {
  const classes = Object.keys(pages).flatMap((page) =>
    (sectionOf(page, '## Classes') ?? '').split(/^(?=### )/m).slice(1),
  );
  const bare = classes.filter(
    (text) => !/^####|"properties"|^It extends|^### \w+(Error|Warning) /m.test(text),
  );
  const linked = /#seriesclass\)|#polynomial\)/;
  expect(bare.filter((text) => !linked.test(text))).toEqual([]);
});

test('a dtype alias is spelled out, and no link is left as a tag', () => {
  expect(sectionOf('ndarray-core', '### FloatDType')).toContain(
    "'float16' | 'float32' | 'float64'",
  );
  expect(Object.keys(pages).filter((page) => pages[page].includes('{@link'))).toEqual([]);
});

test('internal members and constructors are left out, and inherited ones stand once', () => {
  const array = sectionOf('ndarray-core', '### NDArray');
  expect(array).toContain('`strides: ');
  expect(array).not.toMatch(/`storage: |new NDArray/);
  expect(pages['python-bridge'].match(/^#### \w+\.getAttr /gm)).toEqual(['#### PyValue.getAttr ']);
});
