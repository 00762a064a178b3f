import koffi from 'koffi';
import { readInteger } from '../convert/scalars.ts';
import type { Runtime } from '../runtime/runtime.ts';

/** Whether a Python thread may be working, without the GIL, on memory that JS owns. */
function mayUseJsMemory(runtime: Runtime): boolean {
  if (runtime.pins.size === 0) return false;
  return runtime.locked(() => readInteger(runtime, runtime.apply('_thread._count')) !== 0);
}

/**
 * OpenBLAS's destructor waits for ever if the process ends in the midst of its work. With glibc,
 * this has `exit` restore the terminal and then stop, before any library's destructor.
 */
function skipDestructors(): void {
  try {
    const program = koffi.load(null);
    const onExit = program.func('on_exit', 'int', ['void *', 'void *']);
    // They run in reverse order, each with the exit status as its argument.
    const handlers = ['_exit', 'uv_tty_reset_mode'].map((name) => program.symbol(name));
    for (const handler of handlers) onExit(handler, null);
    program.func('fflush', 'int', ['void *'])(null);
  } catch {
    // Other C libraries have no `on_exit`.
  }
}

/**
 * Prepares the interpreters for the end of the process. Python is not finalised: that would wait
 * for its threads, and later exit listeners may need it. Keeping the GIL stops those threads,
 * except inside a call that has let go of it, as NumPy's loops do.
 */
export function watchExit(main: Runtime, running: ReadonlySet<Runtime>): void {
  process.once('exit', () => {
    for (const runtime of [...running].reverse()) {
      runtime.locked(() => runtime.apply('_ndkit.prepare_exit'));
    }
    main.lockForGood();
    if (main.mailbox.hasPendingCalls) skipDestructors();
  });
  // When its event loop runs dry, Node frees every buffer; `process.exit` frees none.
  const leaveBuffers = (): void => {
    if ([...running].some(mayUseJsMemory)) process.exit();
  };
  // It must be the last listener, and must not end the process before an error is printed.
  const listenLast = (): unknown => process.off('exit', leaveBuffers).on('exit', leaveBuffers);
  process.on('beforeExit', () => process.nextTick(listenLast));
  process.on('uncaughtExceptionMonitor', () => process.off('exit', leaveBuffers));
}
