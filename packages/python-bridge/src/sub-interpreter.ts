import { DISPOSE, describe } from '@ndkit/ndarray-core/kernel';
import { endSub, launchSub } from './embed/launch.ts';
import { Interpreter } from './interpreter.ts';

/**
 * An isolated interpreter with its own modules and its own GIL, so that its `callAsync` runs in
 * parallel with other Python code. Extensions that do not support this, NumPy among them, do not
 * load in it; arrays arrive as memoryviews.
 *
 * @example
 * using sub = new SubInterpreter(py);
 * await sub.compileLambda('lambda n: sum(range(n))').callAsync(1e8);
 */
export class SubInterpreter extends Interpreter implements Disposable {
  /**
   * @param parent the interpreter from `Interpreter.start`.
   * @throws {NotImplementedError} before Python 3.12.
   */
  constructor(parent: Interpreter) {
    if (!(parent instanceof Interpreter) || !parent.runtime.isMain) {
      throw new TypeError(`parent must be the main Interpreter; got ${describe(parent)}`);
    }
    super(launchSub(parent.runtime));
  }

  /**
   * Ends the interpreter. Any later use of it or of its values throws a `ValueError`.
   *
   * @throws {Error} while one of its calls or threads runs.
   */
  close(): void {
    endSub(this.runtime);
  }

  /** Ends a `using` block with {@link close}. */
  [DISPOSE](): void {
    this.close();
  }
}
