import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { expectTour } from './jobs.ts';
import { failedImports, missingOneOf } from './support/imports.ts';
import { PACKAGES, specifiersOf, tarballOf } from './support/packages.ts';
import { newProject } from './support/project.ts';
import { run, tool } from './support/run.ts';

const scratch = inject('scratch');
const overrides = readFileSync(join(scratch, 'tarballs/pnpm-overrides.yaml'), 'utf8');
const pnpm = (project, ...args) => run(project, [tool('pnpm'), ...args, '--prefer-offline']);

test('the tarballs, with their overrides, run the tour', async () => {
  const project = newProject(scratch, 'pnpm');
  appendFileSync(join(project, 'pnpm-workspace.yaml'), overrides);
  await pnpm(project, 'add', ...PACKAGES.map((manifest) => tarballOf(scratch, manifest)));
  await expectTour(project);
});

// A project for each package, where nothing is hoisted: it finds only what it declares.
describe('alone', () => {
  const parent = newProject(scratch, 'alone');
  const files = Object.fromEntries(PACKAGES.map((p) => [p.name, `file:${tarballOf(scratch, p)}`]));
  const projectFor = (folder, ranges) => {
    const entries = Object.entries(ranges).map(([name, range]) => [name, files[name] ?? range]);
    return newProject(parent, folder, { dependencies: Object.fromEntries(entries) });
  };
  const cases = PACKAGES.map(({ name, peerDependencies: peers = {} }, i) => ({
    name,
    peers: Object.keys(peers),
    specifiers: specifiersOf(PACKAGES[i]),
    bare: projectFor(basename(name), { [name]: '*' }),
    withPeers: projectFor(`${basename(name)}-with-peers`, { [name]: '*', ...peers }),
  }));

  beforeAll(async () => {
    const settings =
      "packages: ['*']\nhoist: false\ndedupePeerDependents: false\nautoInstallPeers: false\n";
    writeFileSync(join(parent, 'pnpm-workspace.yaml'), settings + overrides);
    await pnpm(parent, 'install', '--no-frozen-lockfile');
  });

  test.each(cases)('$name imports', async ({ name, peers, specifiers, bare, withPeers }) => {
    const failed = await failedImports(bare, specifiers);
    expect(failed[name]).toBeUndefined();
    for (const message of Object.values(failed)) expect(message).toMatch(missingOneOf(peers));
    if (peers.length === 0) return;
    expect(failed).not.toEqual({});
    expect(await failedImports(withPeers, specifiers)).toEqual({});
  });
});
