import { ReflectionKind } from 'typedoc';
import { expect, test } from 'vitest';
import { api } from './samples/api.ts';
import { freeNames } from './samples/free-names.ts';
import { GIVEN } from './samples/given-names.ts';
import { blocksOf } from './samples/markdown.ts';
import { parse, recordPromises } from './samples/promises.ts';
import { typeChecker } from './samples/type-check.ts';
import { writeSample } from './samples/write-sample.ts';

const { modules } = api;

const packageOf = (module) => module.name.split('/')[0];

function examplesUnder(reflection) {
  const texts = (reflection.comment?.getTags('@example') ?? []).map(({ content }) =>
    content.map(({ text }) => text).join(''),
  );
  const examples = texts
    .flatMap((text) => blocksOf({ text }))
    .map(({ code }) => [reflection, code]);
  reflection.traverse((child) => void examples.push(...examplesUnder(child)));
  return examples;
}

/** Imports each name from the example's own module if it can, then its package, then the core. */
function importsFor(code, home) {
  const rank = (module) =>
    [module === home, packageOf(module) === packageOf(home), module.name === 'ndarray-core']
      .concat(!['cluster', 'sparse'].includes(packageOf(module)), true)
      .indexOf(true);
  const nearestFirst = modules.toSorted((a, b) => rank(a) - rank(b));
  return freeNames(code).flatMap((name) => {
    const module = nearestFirst.find((each) => each.getChildByName([name]));
    const isValue = module?.children.some(
      (c) => c.name === name && !c.kindOf(ReflectionKind.SomeType),
    );
    return module
      ? `import ${isValue ? '' : 'type '}{ ${name} } from '@ndkit/${module.name}';`
      : [];
  });
}

const examples = modules.flatMap((module) => {
  const given = { ...GIVEN.everywhere, ...GIVEN[packageOf(module)] };
  // A member that is inherited shows its example again.
  const distinct = new Map(examplesUnder(module).map(([reflection, code]) => [code, reflection]));
  return [...distinct].map(([code, reflection], i) => {
    const declared = freeNames(code)
      .filter((name) => Object.hasOwn(given, name))
      .map((name) => `declare const ${name}: ${given[name]};`);
    const imports = importsFor([...declared, code].join('\n'), module).join('\n');
    const name = `${reflection.getFriendlyFullName()} ${i}`;
    const file = writeSample('tsdoc', name, [imports, ...declared, code].join('\n'));
    return { name, code, imports, file, module, isWhole: declared.length === 0 };
  });
});

test('every TSDoc example type-checks', () => {
  expect(examples.length).toBeGreaterThan(400);
  const errorsOf = typeChecker(examples.map(({ file }) => file));
  const errors = examples.flatMap(({ name, file }) => errorsOf(file).map((e) => `${name}: ${e}`));
  expect(errors).toEqual([]);
});

/** Whether a comment is a value in JavaScript, such as `[1, NaN]`, and not prose. */
function isLiteral(comment) {
  const { statements, parseDiagnostics } = parse(`(${comment})`);
  const isPlain = freeNames(`(${comment})`).every((name) =>
    /^(NaN|Infinity|undefined)$/.test(name),
  );
  return statements.length === 1 && parseDiagnostics.length === 0 && isPlain;
}

/** Arrays and columns as lists. A comment need not show a last-digit error, nor the sign of 0. */
function plain(value) {
  if (typeof value?.tolist === 'function') return plain(value.tolist());
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value, plain);
  if (typeof value === 'number') return Number(value.toPrecision(15));
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, plain(each)]));
}

test('those that stand alone give the values in their comments', async () => {
  let checked = 0;
  for (const { name, code, imports, isWhole, module } of examples) {
    // These would write files or join a cluster.
    if (!isWhole || /^cluster$|\/node$/.test(module.name)) continue;
    const { promised, head, body } = recordPromises(code, (expression, comment) =>
      isLiteral(comment) ? `[${expression.getText()}, ${comment}]` : undefined,
    );
    if (promised.length === 0) continue;
    const { seen } = await import(writeSample('tsdoc-run', name, [imports, head, body].join('\n')));
    for (const [[value, expected]] of seen)
      expect.soft(plain(value), name).toEqual(plain(expected));
    checked += promised.length;
  }
  expect(checked).toBeGreaterThan(200);
});
