import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { serve } from '@ndkit/testkit/browser';
import { beforeAll, expect, inject, onTestFinished, test } from 'vitest';
import { readMember } from '../../../scripts/workspace.ts';
import { PACKAGES, ROOT } from './support/packages.ts';
import { commitWorkingTree } from './support/project.ts';
import { run, tool } from './support/run.ts';

let clone = '';
const inClone = (directory) => join(clone, relative(ROOT, directory));
const versionOf = (directory) => readMember(inClone(directory)).manifest.version;

function versionWithMinorChange() {
  const changeset = "---\n'@ndkit/linalg': minor\n---\n\nTry a release.\n";
  writeFileSync(join(clone, '.changeset/trial.md'), changeset);
  return run(clone, ['npm', 'run', 'version-packages']);
}

beforeAll(async () => {
  clone = await commitWorkingTree(inject('scratch'), 'publish');
  const filters = ['--filter=ndkit', '--filter=./packages/*'];
  await run(clone, [tool('pnpm'), 'install', '--frozen-lockfile', '--prefer-offline', ...filters]);
  // Just after a release, there is no other changeset.
  await versionWithMinorChange();
});

test('the changesets become one new version of every package, and changelogs', () => {
  expect(versionOf(ROOT)).not.toBe(PACKAGES[0].version);
  for (const { directory } of PACKAGES) {
    expect(versionOf(directory)).toBe(versionOf(ROOT));
    const changelog = readFileSync(join(inClone(directory), 'CHANGELOG.md'), 'utf8');
    expect(changelog).toContain(`## ${versionOf(ROOT)}`);
  }
  expect(readdirSync(join(clone, '.changeset'))).toEqual(['config.json']);
});

test('a dry run would publish each of them, and nothing else', async () => {
  // Even a dry run asks the registry which versions it has. This one has none, and takes none.
  const registry = await serve({});
  onTestFinished(registry.close);
  // The build is copied, and `prerelease` skipped, to save building the same code again.
  for (const { directory } of PACKAGES) {
    cpSync(join(directory, 'dist'), join(inClone(directory), 'dist'), { recursive: true });
  }
  const flags = ['--dry-run', '--no-git-checks', `--registry=${registry.url}`];
  const printed = await run(clone, ['npm', 'run', '--ignore-scripts', 'release', '--', ...flags]);
  const expected = PACKAGES.map(({ name }) => `+ ${name}@${versionOf(ROOT)}`);
  expect(printed.match(/^\+ .*/gm).sort()).toEqual(expected.sort());
});

// Left to itself, Changesets makes a major version whenever a peer, such as linalg, has a minor one.
test('a later minor change makes a minor version', async () => {
  const [major, minor] = versionOf(ROOT).split('.').map(Number);
  await versionWithMinorChange();
  expect(versionOf(ROOT)).toBe(`${major}.${minor + 1}.0`);
});
