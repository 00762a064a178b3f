import { execFileSync, spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'tsup';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { VENV_PYTHON } from '../../testkit/src/venv.ts';
import { locatePython } from '../src/embed/locate.ts';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ndkit-python-')));

// Bundled once, so that each child starts at once. The layout is that of the installed package.
beforeAll(async () => {
  for (const name of ['python', 'node_modules'])
    symlinkSync(here(`../${name}`), join(folder, name), 'junction');
  await build({
    entry: [here('scenarios/*.ts').replaceAll('\\', '/')],
    outDir: join(folder, 'dist'),
    outExtension: () => ({ js: '.mjs' }),
    format: 'esm',
    target: 'es2022',
    noExternal: [/^@ndkit/],
    removeNodeProtocol: false,
    esbuildOptions: (options) => Object.assign(options, { conditions: ['@ndkit/source'] }),
    config: false,
    silent: true,
  });
});
afterAll(() => rmSync(folder, { recursive: true }));

function run(command: string, env = {}, cwd = folder) {
  const [scenario, ...args] = command.split(' ');
  return spawnSync(
    process.execPath,
    ['--expose-gc', join(folder, 'dist', `${scenario}.mjs`), ...args],
    {
      cwd,
      env: { ...process.env, NDKIT_PYTHON: VENV_PYTHON, VIRTUAL_ENV: '', CONDA_PREFIX: '', ...env },
      encoding: 'utf8',
      timeout: 60_000,
      killSignal: 'SIGKILL',
    },
  );
}

const list = (path: string) =>
  existsSync(path) ? readdirSync(path).map((name) => join(path, name)) : [];

/** Every Python on PATH or under pyenv that can be embedded, after the workspace's own. */
function installedPythons() {
  const pyenv = process.env.PYENV_ROOT ?? join(homedir(), '.pyenv');
  const onPath = process.env.PATH.split(delimiter)
    .filter((path) => !path.startsWith(pyenv))
    .flatMap(list);
  const commands = onPath
    .filter((path) => /python3(\.\d+)?$/.test(path) && existsSync(path))
    .map((path) => realpathSync(path));
  const found = new Map([['workspace', locatePython(VENV_PYTHON)]]);
  for (const command of new Set([...commands, ...list(join(pyenv, 'versions'))])) {
    try {
      const installation = locatePython(command);
      found.set(installation.library, installation);
    } catch (error) {
      if (!error.message.startsWith('found no Python')) throw error;
    }
  }
  return [...found.values()].map(({ version, executable }) => [version.join('.'), executable]);
}

test.each(installedPythons())(
  'values, memory and sub-interpreters work on Python %s (%s)',
  (version, python) => {
    // Python's debug allocator overwrites freed memory, and checks that the GIL is held.
    const outcome = run('any-python', { NDKIT_PYTHON: python, PYTHONMALLOC: 'debug' });
    expect(outcome).toMatchObject({ stderr: '', stdout: `passed on ${version}\n`, status: 0 });
  },
);

test('memory stays flat in long synchronous loops', () => {
  const { stdout, stderr } = run('long-loop');
  expect(stderr).toBe('');
  // Megabytes that the second half adds. Unreleased, lists would add over 150, and arrays 800.
  const { numbers, lists, arrays } = JSON.parse(stdout);
  expect(numbers).toBeLessThan(5);
  expect(lists).toBeLessThan(40);
  expect(arrays).toBeLessThan(300);
});

test('the environment is chosen in the documented order', () => {
  const [named, active, conda, local] = ['named é', 'active', 'conda', 'project/.venv'].map(
    (name) => join(folder, name),
  );
  execFileSync(VENV_PYTHON, ['-m', 'venv', '--without-pip', named, active, conda, local]);
  const cwd = join(folder, 'project', 'src');
  mkdirSync(cwd);
  const prefix = (env, where = cwd) =>
    run('guest prefix', { NDKIT_PYTHON: '', ...env }, where).stdout.trim();
  expect(prefix({ NDKIT_PYTHON: named, VIRTUAL_ENV: active })).toBe(named);
  expect(prefix({ VIRTUAL_ENV: active, CONDA_PREFIX: conda })).toBe(active);
  expect(prefix({ CONDA_PREFIX: conda })).toBe(conda);
  expect(prefix({})).toBe(local);
  expect(prefix({ PATH: join(active, 'bin') }, folder)).toBe(active);
});

test('a failure says what was tried and what to do', () => {
  expect(() => locatePython(join(folder, 'none'))).toThrow(
    /none \(from the python option\): not found\n.*NDKIT_PYTHON/,
  );
  expect(() => locatePython(process.execPath)).toThrow(/ended with status 1/);
  expect(run('guest prefix', { NDKIT_PYTHON: '', PATH: folder }).stderr).toMatch(
    /python3 \(from PATH\): not found\n {2}python \(from PATH\)/,
  );
});

test('output keeps its order and arrives whole, in any locale', () => {
  const { stdout } = run('guest output', { LC_ALL: 'C' });
  expect(stdout.slice(0, 15)).toBe('one\ntwö\nthree!\n');
  expect(stdout.length).toBe(500_015);
});

test('Node exits past a running thread, after exit handlers and unwritten files', () => {
  expect(run('guest exit')).toMatchObject({ status: 7, stdout: 'atexit\nlate\n', stderr: '' });
  expect(readFileSync(join(folder, 'unclosed.txt'), 'utf8')).toBe('saved');
});

test('Ctrl-C still ends the process', () => {
  expect(run('guest interrupt').signal).toBe('SIGINT');
});

test('a worker thread is refused', () => {
  expect(run('guest worker')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/main thread only/),
  });
});

test('Node ends cleanly while a thread computes on its memory', () => {
  expect(run('threads end')).toMatchObject({ status: 3, stdout: 'last\n', stderr: '' });
  expect(run('threads fail')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Error: late failure'),
  });
});

test('garbage collection does not stop the event loop while callAsync keeps the GIL', () => {
  expect(run('threads collect')).toMatchObject({ status: 0, stdout: 'true\n', stderr: '' });
});

test('a forked process cannot call JS, and takes its own signals', () => {
  expect(run('threads fork')).toMatchObject({
    status: 0,
    stdout: 'a JavaScript function cannot run in a forked process; use threads\n',
  });
});

test('Python 3.14.0 is refused by number', () => {
  const python = join(folder, 'python3.14');
  const report = '{"implementation": "cpython", "version": [3, 14, 0], "libraries": []}';
  writeFileSync(python, `#!/bin/sh\necho '${report}'\n`, { mode: 0o755 });
  expect(() => locatePython(python)).toThrow('use 3.14.1 or later');
});

test('an error ends Node while callAsync multiplies matrices', () => {
  expect(run('threads abandon')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Error: abandoned'),
  });
});
