import { RuntimeWarning, warn } from '@ndkit/errstate';
import { checkInteger, checkOptions, setPool } from '@ndkit/ndarray-core/kernel';
import { Scheduler } from './scheduler.ts';
import { spawn, type Thread } from './spawn.ts';

/** The caller copies every block in and out, and cannot keep many more than this busy. */
const MOST_BY_DEFAULT = 8;

/** Each thread reserves address space for two Wasm memories. */
const MOST_THREADS = 32;

/** The options of {@link startThreads}. */
export interface ThreadOptions {
  /** The threads to compute on, the caller included: 1 to 32. By default one a core, up to 8. */
  count?: number;
}

/** The pool that {@link startThreads} started. */
export interface Threads {
  /** The threads now at work, the caller included. It is 1 once the pool has stopped. */
  readonly count: number;
  /** Why no worker could be started, if so. */
  readonly reason: string | undefined;
  /** How many pieces of work the workers have done. It shows whether your calls use them. */
  readonly offloaded: number;
  /** Ends the workers. Later calls run on the caller alone. */
  stop(): Promise<void>;
}

/** The running pool, once all earlier calls of `startThreads` have settled. */
let latest: Promise<Threads | undefined> | undefined;

function coreCount(): number {
  const os = globalThis.process?.getBuiltinModule?.('node:os');
  return os?.availableParallelism() ?? globalThis.navigator?.hardwareConcurrency ?? 1;
}

function obstacle(): string | undefined {
  // A bundler's stand-in for `process` has no modules to give.
  if (globalThis.crossOriginIsolated === false && !globalThis.process?.getBuiltinModule) {
    return (
      'this page is not cross-origin isolated; serve it with Cross-Origin-Opener-Policy: ' +
      'same-origin and Cross-Origin-Embedder-Policy: require-corp'
    );
  }
  return typeof SharedArrayBuffer === 'undefined' ? 'there is no SharedArrayBuffer' : undefined;
}

function oneThread(reason?: string): Threads {
  if (reason) warn(new RuntimeWarning(`ndkit stays on one thread: ${reason}`));
  return { count: 1, reason, offloaded: 0, stop: async () => {} };
}

/** Starts all the workers, or none. */
async function spawnAll(scheduler: Scheduler, count: number): Promise<Set<Thread>> {
  const starting = Array.from({ length: count }, async () => spawn(scheduler.setup));
  try {
    return new Set(await Promise.all(starting));
  } catch (error) {
    await Promise.allSettled(starting.map(async (thread) => (await thread).stop()));
    throw error;
  }
}

function install(scheduler: Scheduler, workers: Set<Thread>): Threads {
  // The handle outlives the pool, and must not hold on to the lanes' memories.
  let tally: Pick<Scheduler, 'offloaded'> = scheduler;
  const retire = (worker: Thread): void => {
    if (!workers.delete(worker) || workers.size > 0) return;
    setPool(undefined);
    tally = { offloaded: tally.offloaded };
  };
  setPool(scheduler);
  for (const worker of workers) void worker.ended.then(() => retire(worker));
  return {
    get count() {
      return workers.size + 1;
    },
    reason: undefined,
    get offloaded() {
      return tally.offloaded;
    },
    async stop() {
      const stopping = [...workers];
      stopping.forEach(retire);
      await Promise.all(stopping.map((worker) => worker.stop()));
    },
  };
}

async function start(count: number): Promise<Threads> {
  const reason = count > 1 ? obstacle() : undefined;
  if (count === 1 || reason) return oneThread(reason);
  try {
    const scheduler = new Scheduler(count);
    return install(scheduler, await spawnAll(scheduler, count - 1));
  } catch (error) {
    return oneThread(`a worker could not start (${(error as Error).message})`);
  }
}

/**
 * Starts a pool of workers, among which later calls share large work. The calls stay synchronous,
 * and give the same bits and errors. A pool that is running is kept if it has this `count`, and
 * replaced otherwise. Where workers cannot share memory, it warns and stays on one thread.
 *
 * @throws {TypeError | RangeError} unless `count` is an integer from 1 to 32.
 * @example
 * const threads = await startThreads({ count: 4 });
 * exp(linspace(0, 1, 1e7)); // on threads.count threads
 */
export async function startThreads(options?: ThreadOptions): Promise<Threads> {
  checkOptions('startThreads', options, ['count']);
  const count = checkInteger('count', options?.count ?? Math.min(coreCount(), MOST_BY_DEFAULT));
  if (count < 1 || count > MOST_THREADS) {
    throw new RangeError(`count must be from 1 to ${MOST_THREADS}; got ${count}`);
  }
  const started = Promise.resolve(latest).then(async (running) => {
    if (count > 1 && running?.count === count) return running;
    await running?.stop();
    return start(count);
  });
  latest = started.catch(() => undefined);
  return started;
}
