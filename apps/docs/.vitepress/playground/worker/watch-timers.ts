type Callback = (...values: unknown[]) => void;

/** Tracks timers from now on, and gives a way to wait, as Node does, until none is left. */
export function watchTimers(): () => Promise<void> {
  const pending = new Set<unknown>();
  const { setTimeout, setInterval, clearTimeout } = globalThis;

  function clear(id: number): void {
    pending.delete(id);
    clearTimeout(id);
  }

  Object.assign(globalThis, {
    setTimeout(callback: Callback, delay?: number, ...values: unknown[]): unknown {
      const id = setTimeout(() => {
        pending.delete(id);
        callback(...values);
      }, delay);
      pending.add(id);
      return id;
    },
    setInterval(callback: Callback, delay?: number, ...values: unknown[]): unknown {
      const id = setInterval(callback, delay, ...values);
      pending.add(id);
      return id;
    },
    clearTimeout: clear,
    clearInterval: clear,
  });

  return async () => {
    do await new Promise((resolve) => setTimeout(resolve));
    while (pending.size > 0);
  };
}
