import { Socket } from 'node:net';
import { writeNumber } from '../convert/scalars.ts';
import { toPlainJS } from '../convert/to-js.ts';
import type { Address } from '../embed/c-api.ts';
import { PyValue } from '../values/value.ts';
import { createInvoker } from './callbacks.ts';
import { type Runtime, SIGNAL_BYTES } from './runtime.ts';

const PYBUF_WRITE = 0x200;
const POLL_MS = 10;

interface Listener {
  ref(): void;
  unref(): void;
  stop(): void;
}

/** On Windows, Node and Python have separate tables of descriptors, so a timer replaces the pipe. */
function listen(fd: number | null, onRing: () => void): Listener {
  const source =
    fd === null
      ? setInterval(onRing, POLL_MS)
      : new Socket({ fd, readable: true, writable: false }).on('data', onRing);
  return {
    ref: () => source.ref(),
    unref: () => source.unref(),
    stop: () => (source instanceof Socket ? source.destroy() : clearInterval(source)),
  };
}

/** Where the event loop hears from Python's threads: of callbacks to run, and of finished calls. */
export class Mailbox {
  private readonly pending = new Map<number, (take: () => PyValue) => void>();
  private listener: Listener | undefined;
  private releaseInvoker: (() => void) | undefined;
  private lastKey = 0;

  constructor(private readonly runtime: Runtime) {}

  get hasPendingCalls(): boolean {
    return this.pending.size > 0;
  }

  /** Needs the GIL. */
  open(): void {
    const { runtime } = this;
    const { invoker, release } = createInvoker(runtime);
    const signals = runtime.own(
      runtime.api.PyMemoryView_FromMemory(runtime.signalsAddress, SIGNAL_BYTES, PYBUF_WRITE),
    );
    const fd = toPlainJS<number | null>(runtime, runtime.apply('_ndkit.connect', invoker, signals));
    this.releaseInvoker = release;
    this.listener = listen(fd, () => this.serve());
    this.listener.unref();
  }

  close(): void {
    this.listener?.stop();
    this.releaseInvoker?.();
  }

  /** Starts a call on a new Python thread, and keeps Node running until it ends. Needs the GIL. */
  startCall(callable: Address, args: readonly Address[], keywords: Address): Promise<PyValue> {
    const { runtime } = this;
    const key = ++this.lastKey;
    const start = runtime.global('_ndkit.start_call');
    runtime.call(start, [writeNumber(runtime, key), callable, ...args], keywords);
    this.listener?.ref();
    return new Promise((resolve, reject) => {
      this.pending.set(key, (take) => {
        try {
          resolve(take());
        } catch (error) {
          reject(error);
        }
      });
    });
  }

  private serve(): void {
    const { runtime, pending } = this;
    const keys = runtime.locked(() => toPlainJS<number[]>(runtime, runtime.apply('_ndkit.serve')));
    for (const key of keys) {
      const result = (): Address => runtime.apply('_ndkit.take_result', writeNumber(runtime, key));
      pending.get(key)?.(() => runtime.locked(() => new PyValue(runtime, result())));
      pending.delete(key);
    }
    if (pending.size === 0) this.listener?.unref();
  }
}
