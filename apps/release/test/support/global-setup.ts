import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import type {} from 'vitest';
import type { TestProject } from 'vitest/node';
import { librariesIn, PACKAGES, ROOT, tarballOf } from './packages.ts';
import { newProject, npmInstall } from './project.ts';
import { run, tool } from './run.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** A temporary folder outside the checkout, with the tarballs in it. */
    scratch: string;
    /** A project there with every tarball, every optional library, and what type tests need. */
    installed: string;
  }
}

const FOR_TYPE_TESTS = { '@types/node': '^20.19.0', 'expect-type': '^1.2.0' };

export default async function packAndInstall({ provide }: TestProject): Promise<() => void> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'ndkit-release-')));
  const remove = (): void => rmSync(scratch, { recursive: true, force: true });
  const installed = newProject(scratch, 'installed');
  try {
    const env = { PATH: [tool(''), process.env.PATH].join(delimiter) };
    const isBuiltByTurbo = 'TURBO_HASH' in process.env;
    if (!isBuiltByTurbo)
      await run(ROOT, [tool('turbo'), 'run', 'build', '--filter=./packages/*'], env);
    await run(ROOT, [tool('tsx'), 'scripts/release/pack.ts', join(scratch, 'tarballs')], env);
    const tarballs = PACKAGES.map((manifest) => tarballOf(scratch, manifest));
    await npmInstall(installed, tarballs, {
      ...librariesIn('peerDependencies'),
      ...FOR_TYPE_TESTS,
    });
  } catch (error) {
    remove();
    throw error;
  }
  provide('scratch', scratch);
  provide('installed', installed);
  return remove;
}
