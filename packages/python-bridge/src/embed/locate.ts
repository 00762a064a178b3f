import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pythonFile } from '../python-folder.ts';

/** A Python that can be embedded, as it describes itself. */
export interface Installation {
  version: [major: number, minor: number, micro: number];
  executable: string;
  prefix: string;
  path: string[];
  library: string;
}

type Report = Omit<Installation, 'library'> & { implementation: string; libraries: string[] };

interface Candidate {
  origin: string;
  command: string;
}

const PROBE_TIMEOUT_MS = 30_000;
const ADVICE =
  'Give Interpreter.start({ python }) or NDKIT_PYTHON the path of CPython 3.10 or later, or of its environment. ' +
  'It needs its shared library: on Debian and Ubuntu install libpython3-dev, and with pyenv build with --enable-shared.';

/** The interpreter in an environment's folder; any other path or command stays as it is. */
function interpreterAt(path: string): string {
  if (!existsSync(path) || !statSync(path).isDirectory()) return path;
  const places = ['bin/python3', 'bin/python', 'Scripts/python.exe', 'python.exe'];
  return places.map((place) => join(path, place)).find(existsSync) ?? path;
}

function nearestVenv(folder: string): string | undefined {
  const venv = join(folder, '.venv');
  if (existsSync(join(venv, 'pyvenv.cfg')) || existsSync(join(venv, 'conda-meta'))) return venv;
  return dirname(folder) === folder ? undefined : nearestVenv(dirname(folder));
}

/** A choice of environment is final: another Python would silently have other packages. */
function candidates(python: string | undefined): Candidate[] {
  const { NDKIT_PYTHON, VIRTUAL_ENV, CONDA_PREFIX } = process.env;
  const choices = {
    'the python option': python,
    NDKIT_PYTHON,
    VIRTUAL_ENV,
    CONDA_PREFIX,
    'the nearest .venv': nearestVenv(process.cwd()),
  };
  for (const [origin, path] of Object.entries(choices)) {
    if (path) return [{ origin, command: interpreterAt(path) }];
  }
  return ['python3', 'python'].map((command) => ({ origin: 'PATH', command }));
}

/** Asks a Python about itself. A string says why it will not do. */
function probe(command: string): Installation | string {
  const { error, status, stdout, stderr } = spawnSync(command, [pythonFile('probe.py')], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: PROBE_TIMEOUT_MS,
    windowsHide: true,
  });
  if (error) return 'code' in error && error.code === 'ENOENT' ? 'not found' : error.message;
  if (status !== 0) return `ended with status ${status}: ${stderr.trim().split('\n').at(-1)}`;
  const line = stdout.split('\n').findLast((text) => text.includes('"libraries": ['));
  if (line === undefined) return 'is not a Python interpreter';
  const { implementation, libraries, ...report } = JSON.parse(line) as Report;
  const [major, minor] = report.version;
  if (implementation.toLowerCase() !== 'cpython') return `is ${implementation}, not CPython`;
  if (major < 3 || minor < 10) return `is Python ${report.version.join('.')}, which is too old`;
  // koffi calls C on a stack of its own, which this one release takes for an overflow (gh-139653).
  if (report.version.join('.') === '3.14.0' && process.platform !== 'win32') {
    return 'is Python 3.14.0, which aborts when it is embedded in this way; use 3.14.1 or later';
  }
  const library = libraries.find(existsSync);
  if (library === undefined)
    return `has no shared library at ${[...new Set(libraries)].join(', ')}`;
  return { ...report, library };
}

/** Finds the Python to embed, or throws an error that says what was tried. */
export function locatePython(python: string | undefined): Installation {
  const failures: string[] = [];
  for (const { origin, command } of candidates(python)) {
    const found = probe(command);
    if (typeof found !== 'string') return found;
    failures.push(`  ${command} (from ${origin}): ${found}`);
  }
  throw new Error(`found no Python to embed. Tried:\n${failures.join('\n')}\n${ADVICE}`);
}
