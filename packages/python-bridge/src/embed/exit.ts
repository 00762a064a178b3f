import { readInteger } from '../convert/scalars.ts';
import type { Runtime } from '../runtime/runtime.ts';

/** Whether a Python thread may be working, without the GIL, on memory that JS owns. */
function mayUseJsMemory(runtime: Runtime): boolean {
  if (runtime.pins.size === 0) return false;
  return runtime.locked(() => readInteger(runtime, runtime.apply('_thread._count')) !== 0);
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
