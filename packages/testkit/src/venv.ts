import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The workspace's Python environment. */
export const VENV: string = fileURLToPath(new URL('../../../.venv', import.meta.url));

/** The interpreter in {@link VENV}. */
export const VENV_PYTHON: string = join(
  VENV,
  process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python',
);
