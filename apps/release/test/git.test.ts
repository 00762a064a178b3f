import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { readMember } from '../../../scripts/workspace.ts';
import { expectPython, expectTour } from './jobs.ts';
import { failedImports, missingOneOf } from './support/imports.ts';
import { lintTarball } from './support/lint-tarball.ts';
import { inRoot, librariesIn, ROOT, SPECIFIERS } from './support/packages.ts';
import { commitWorkingTree, newProject, npmInstall } from './support/project.ts';
import { evaluate, run } from './support/run.ts';
import { importing, typeCheck } from './support/type-check.ts';

const scratch = inject('scratch');
const project = newProject(scratch, 'git');
const specifiers = SPECIFIERS.map(inRoot);
const { koffi, ...required } = librariesIn('dependencies');
const optional = { koffi, ...librariesIn('peerDependencies') };

test('the root needs what the packages need, but native code is optional', () => {
  const { manifest } = readMember(ROOT);
  expect(manifest.dependencies).toEqual(required);
  expect(manifest.peerDependencies).toEqual(optional);
});

describe('installed from a git URL', () => {
  beforeAll(async () => {
    const url = `git+${pathToFileURL(await commitWorkingTree(scratch, 'repository'))}`;
    await npmInstall(project, [url], {}, { TURBO_CACHE_DIR: join(ROOT, '.turbo/cache') });
  });

  test('runs the tour', () => expectTour(project, inRoot));

  test('has one core, which is also the main export', async () => {
    const code = `
      import { NDArray } from 'ndkit';
      import { histogram } from 'ndkit/histogram';
      import { errstate } from 'ndkit/errstate';
      import { divide } from 'ndkit/ndarray-core';
      console.log(histogram([1, 2]).hist instanceof NDArray);
      try { errstate({ all: 'raise' }, () => divide(1, 0)); } catch (error) { console.log(error.name); }`;
    expect(await evaluate(project, code)).toBe('true\nFloatingPointError\n');
  });

  test('leaves out the optional libraries, and an import that needs one names it', async () => {
    const names = Object.keys(optional);
    expect(names.filter((name) => existsSync(join(project, 'node_modules', name)))).toEqual([]);
    const failed = await failedImports(project, specifiers);
    expect(failed['ndkit/python-bridge']).toMatch(missingOneOf(['koffi']));
    for (const [specifier, message] of Object.entries(failed)) {
      expect(specifier).toMatch(/^ndkit\/(python-bridge|cluster|table-io\/(arrow|parquet))/);
      expect(message).toMatch(missingOneOf(names));
    }
  });

  test('passes publint and are-the-types-wrong', async () => {
    const folder = join(project, 'node_modules/ndkit');
    await run(project, ['tar', '-czf', 'ndkit.tgz', '-C', join(folder, '..'), 'ndkit']);
    const subpaths = ['.', ...specifiers.map((specifier) => specifier.replace('ndkit', '.'))];
    expect(await lintTarball(join(project, 'ndkit.tgz'), subpaths)).toEqual([]);
  });

  describe('with the optional libraries', () => {
    beforeAll(() => npmInstall(project, [], { ...optional, '@types/node': '^20.19.0' }));

    test('imports every subpath', async () => {
      expect(await failedImports(project, specifiers)).toEqual({});
    });

    test('has types for every subpath', async () => {
      const typed = `
        import type { NDArray } from 'ndkit';
        import { histogram } from 'ndkit/histogram';
        const { hist } = histogram([1, 2]);
        hist satisfies NDArray<'int64'>;
        // @ts-expect-error
        hist satisfies NDArray<'float32'>;`;
      const files = { 'all.ts': importing(specifiers), 'typed.ts': typed };
      expect(await typeCheck(project, files)).toBe('');
    });

    test('starts Python', () => expectPython(project, inRoot));
  });
});
