// Sets up `.venv`, then runs the Python module named on the command line, if any.
import { spawnSync } from 'node:child_process';
import { VENV_PYTHON } from '../../packages/testkit/src/venv.ts';
import { ensureVenv } from './ensure-venv.ts';

ensureVenv();
const command = process.argv.slice(2);
if (command.length > 0) {
  process.exitCode = spawnSync(VENV_PYTHON, ['-m', ...command], { stdio: 'inherit' }).status ?? 1;
}
