import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { VENV, VENV_PYTHON } from '../../packages/testkit/src/venv.ts';
import { ROOT } from '../workspace.ts';

const CANDIDATES = ['python3', 'python', 'python3.13', 'python3.12', 'python3.11'];

function findPython(): string {
  const candidates = process.env.PYTHON ? [process.env.PYTHON] : CANDIDATES;
  const recentEnough = ['-c', 'import sys; sys.exit(sys.version_info < (3, 11))'];
  const found = candidates.find((command) => spawnSync(command, recentEnough).status === 0);
  if (found) return found;
  throw new Error(
    `The tests compare with NumPy 2.4, which needs Python 3.11 or later. Tried ${candidates.join(', ')}; set PYTHON to the one to use.`,
  );
}

/** Makes `.venv` hold `requirements.txt`; does nothing when it already does. */
export function ensureVenv(): void {
  const requirements = join(ROOT, 'requirements.txt');
  const wanted = readFileSync(requirements, 'utf8');
  const stamp = join(VENV, 'installed.txt');
  if (existsSync(VENV_PYTHON) && existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted)
    return;

  console.log('Installing the Python oracle into .venv');
  execFileSync(findPython(), ['-m', 'venv', VENV], { stdio: 'inherit' });
  execFileSync(VENV_PYTHON, ['-m', 'pip', 'install', '--quiet', '-r', requirements], {
    stdio: 'inherit',
  });
  writeFileSync(stamp, wanted);
}
