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

/** The mean time of `work`, once caches have settled. A mean, so that garbage collection is paid for. */
export function time(work: () => unknown, seconds: number): number {
  // The memory of one result is free for another only a collection or two later.
  for (let call = 0; call < 3; call++) work();
  meanOver(work, seconds / 10);
  return meanOver(work, seconds);
}

/** Like {@link time}, for work that has run just once, and that V8 has yet to optimise. */
export function timeFromCold(work: () => unknown, seconds: number): number {
  meanOver(work, seconds / 3);
  return meanOver(work, seconds);
}

/** Like {@link timeFromCold}, for work that returns a promise. */
export async function timeAsync(work: () => unknown, seconds: number): Promise<number> {
  async function meanAwaitedOver(period: number): Promise<number> {
    const start = performance.now();
    let calls = 0;
    for (; performance.now() - start < period * 1000; calls++) await work();
    return (performance.now() - start) / 1000 / calls;
  }
  await meanAwaitedOver(seconds / 3);
  return meanAwaitedOver(seconds);
}
