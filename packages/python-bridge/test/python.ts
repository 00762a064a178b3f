import { VENV_PYTHON } from '../../testkit/src/venv.ts';
import { Interpreter } from '../src/index.ts';

/** The interpreter of the test process, which has NumPy and SciPy. */
export const py = Interpreter.start({ python: VENV_PYTHON });

export function thrownBy(work: () => unknown) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}
