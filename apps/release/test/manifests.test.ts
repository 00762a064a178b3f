import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { readMember } from '../../../scripts/workspace.ts';
import { lintTarball } from './support/lint-tarball.ts';
import { PACKAGES, ROOT, tarballOf } from './support/packages.ts';

const pythonIn = (folder) =>
  readdirSync(folder).includes('python')
    ? readdirSync(join(folder, 'python'), { recursive: true }).filter((name) =>
        name.endsWith('.py'),
      )
    : [];

test('this package depends on all that are published, so that turbo builds them first', () => {
  const { dependencies } = readMember(join(ROOT, 'apps/release')).manifest;
  expect(Object.keys(dependencies).sort()).toEqual(PACKAGES.map(({ name }) => name).sort());
});

describe.each(PACKAGES)('$name', (manifest) => {
  test('has its licence, README and Python files, and nothing stray', () => {
    const folder = join(inject('installed'), 'node_modules', manifest.name);
    const text = (...path) => readFileSync(join(...path), 'utf8');
    expect(text(folder, 'LICENSE')).toBe(text(ROOT, 'LICENSE'));
    expect(text(folder, 'README.md')).toContain(`# ${manifest.name}\n`);
    expect(pythonIn(folder).sort()).toEqual(pythonIn(manifest.directory).sort());
    const expected = /^(LICENSE|(README|CHANGELOG)\.md|package\.json|dist|src|python)$/;
    expect(readdirSync(folder).filter((name) => !expected.test(name))).toEqual([]);
  });

  test('passes publint and are-the-types-wrong', async () => {
    const tarball = tarballOf(inject('scratch'), manifest);
    expect(await lintTarball(tarball, Object.keys(manifest.exports))).toEqual([]);
  });
});
