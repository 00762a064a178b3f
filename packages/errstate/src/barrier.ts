let barrier: (() => void) | null = null;

/**
 * Sets a function that runs before any error or warning is reported, and returns the previous one.
 * Code that puts operations off, as `fuse` does, uses it to make their reports first.
 *
 * @example
 * const previous = setReportBarrier(() => finishPendingWork());
 * setReportBarrier(previous);
 */
export function setReportBarrier(next: (() => void) | null): (() => void) | null {
  const previous = barrier;
  barrier = next;
  return previous;
}

export function passBarrier(): void {
  barrier?.();
}
