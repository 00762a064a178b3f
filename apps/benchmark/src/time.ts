/** Runs `work` in growing batches for at least `seconds`, and returns the mean seconds a call. */
function meanOver(work: () => unknown, seconds: number): number {
  const start = performance.now();
  let calls = 0;
  let elapsed = 0;
  for (let batch = 1; elapsed < seconds; batch = Math.ceil(calls / 4)) {
    for (let i = 0; i < batch; i++) work();
    calls += batch;
    elapsed = (performance.now() - start) / 1000;
  }
  return elapsed / calls;
}

/** Runs `work` until V8 has optimised it, before a timing of `seconds`. */
export function warmUp(work: () => unknown, seconds: number): void {
  meanOver(work, seconds / 3);
}

/** The mean time of `work`, once caches have settled. A mean, so that garbage collection is paid for. */
export function time(work: () => unknown, seconds: number): number {
  meanOver(work, seconds / 10);
  return meanOver(work, seconds);
}
