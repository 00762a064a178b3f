import { quote } from './errors.ts';
import { changeModes, checkCall, type SeterrOptions } from './settings.ts';
import {
  currentState,
  type ErrorCallback,
  type ErrorLog,
  followsAsyncTasks,
  getContext,
  type State,
} from './state.ts';

/** The modes for a block, and optionally its own callback or log. */
export interface ErrstateOptions extends SeterrOptions {
  call?: ErrorCallback | ErrorLog | null;
}

function asyncRefusal(): TypeError {
  return new TypeError(
    'errstate cannot follow an async callback, because this runtime has no AsyncLocalStorage; wrap each synchronous part in its own errstate',
  );
}

function runSynchronously<R>(state: State, body: () => R): R {
  if (Object.prototype.toString.call(body) === '[object AsyncFunction]') throw asyncRefusal();
  const result = getContext().run(state, body);
  if (result instanceof Promise) throw asyncRefusal();
  return result;
}

/**
 * Runs `body` under other modes and returns its result. The modes follow `body` across `await`, and
 * no other task sees them.
 *
 * @throws {TypeError} if `body` is async and the runtime has no AsyncLocalStorage, as in browsers.
 * @example
 * errstate({ divide: 'raise' }, () => divide(x, 0));
 */
export function errstate<R>(options: ErrstateOptions, body: () => R): R;
/**
 * Changes the modes until the end of a `using` block. An async function runs as part of its caller
 * until its first `await`, so the caller sees a block opened before that: give concurrent tasks the
 * callback form.
 *
 * @example
 * using _ = errstate({ invalid: 'ignore' });
 */
export function errstate(options: ErrstateOptions): Disposable;
export function errstate<R>(options: ErrstateOptions, body?: () => R): R | Disposable {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`expected modes such as { divide: 'raise' }, got ${quote(options)}`);
  }
  const outer = currentState();
  const { call = outer.call, ...modes } = options;
  const state: State = {
    modes: changeModes(outer.modes, modes),
    call: checkCall(call),
    bufsize: outer.bufsize,
    depth: outer.depth + 1,
  };

  if (body === undefined) {
    getContext().enterWith(state);
    // Where the runtime lacks Symbol.dispose, compilers lower `using` to this registered symbol.
    const dispose: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');
    return {
      [dispose](): void {
        state.successor = outer;
      },
    } as unknown as Disposable;
  }
  if (typeof body !== 'function')
    throw new TypeError(`body must be a function, got ${quote(body)}`);
  return followsAsyncTasks() ? getContext().run(state, body) : runSynchronously(state, body);
}

/**
 * Counts the calls of {@link errstate} that are in force. Code that puts operations off, as `fuse`
 * does, can so tell that one has been entered, even if it changed no mode.
 *
 * @example
 * errstate({}, errstateDepth) - errstateDepth(); // 1
 */
export function errstateDepth(): number {
  return currentState().depth;
}
