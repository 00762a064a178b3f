import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './packages.ts';
import { run } from './run.ts';

/** Makes a project that has nothing but a `package.json`, and gives its folder. */
export function newProject(parent: string, name: string, fields: object = {}): string {
  const project = join(parent, name);
  mkdirSync(project, { recursive: true });
  const manifest = { name, private: true, type: 'module', ...fields };
  writeFileSync(join(project, 'package.json'), JSON.stringify(manifest));
  return project;
}

/** Installs files, URLs, and `libraries` by their ranges. */
export function npmInstall(
  project: string,
  sources: readonly string[],
  libraries: Record<string, string> = {},
  env: NodeJS.ProcessEnv = {},
): Promise<string> {
  const named = Object.entries(libraries).map(([name, range]) => `${name}@${range}`);
  const flags = ['--prefer-offline', '--no-audit', '--no-fund'];
  return run(project, ['npm', 'install', ...flags, ...sources, ...named], env);
}

/** Makes a git repository whose one commit is the working tree, and gives its folder. */
export async function commitWorkingTree(parent: string, name: string): Promise<string> {
  const repository = join(parent, name);
  const git = (...args: string[]): Promise<string> => run(repository, ['git', ...args]);
  mkdirSync(repository);
  await git('init', '--initial-branch=main');
  await git(`--work-tree=${ROOT}`, 'add', '--all');
  const settings = ['user.name=test', 'user.email=', 'commit.gpgSign=false'];
  await git(
    ...settings.flatMap((setting) => ['-c', setting]),
    'commit',
    '--no-verify',
    '-qm',
    'Test',
  );
  await git('reset', '--hard');
  return repository;
}
