import { link, replay, serve, work } from './serve.ts';
import type { Setup } from './shared.ts';

/** A worker that is ready for tasks. */
export interface Thread {
  /** Settles when it has ended, for any reason. */
  readonly ended: Promise<void>;
  stop(): Promise<void>;
}

/** A browser may neither start a worker nor report that it has not. */
const START_SECONDS = 30;

type Listen = (ready: () => void, failed: (error: Error) => void) => void;

async function whenReady(thread: Thread, listen: Listen): Promise<Thread> {
  let timer: ReturnType<typeof setInterval> | undefined;
  try {
    await new Promise<void>((resolve, reject) => {
      // Ticks are counted, so that time in which this thread is busy or suspended is not.
      let left = START_SECONDS;
      timer = setInterval(() => {
        if (--left === 0) reject(new Error(`no answer in ${START_SECONDS} s`));
      }, 1000);
      listen(resolve, reject);
    });
    return thread;
  } catch (error) {
    await thread.stop();
    throw error;
  } finally {
    clearInterval(timer);
  }
}

async function spawnInNode(source: string, setup: Setup): Promise<Thread> {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const url = new URL(`data:text/javascript,${encodeURIComponent(source)}`);
  // The program's own flags, such as loaders and `--input-type`, are not for this worker.
  const worker = new Worker(url, { name: 'ndkit', execArgv: [], env: {} });
  const ended = new Promise<void>((resolve) => worker.once('exit', () => resolve()));
  const stop = (): Promise<void> => {
    worker.ref();
    void worker.terminate();
    return ended;
  };
  const thread = await whenReady({ ended, stop }, (ready, failed) => {
    worker.once('message', ready).on('error', failed).postMessage(setup);
  });
  worker.unref();
  return thread;
}

function adoptWebWorker(worker: Worker, setup: Setup): Promise<Thread> {
  let end = (): void => {};
  const ended = new Promise<void>((resolve) => {
    end = resolve;
  });
  const stop = async (): Promise<void> => {
    worker.terminate();
    end();
  };
  worker.addEventListener('error', stop);
  return whenReady({ ended, stop }, (ready, failed) => {
    worker.addEventListener('message', ready);
    worker.addEventListener('error', (event) =>
      failed(new Error(event.message || 'its script was refused or not found')),
    );
    worker.postMessage(setup);
  });
}

async function spawnOnWeb(source: string, setup: Setup): Promise<Thread> {
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  try {
    return await adoptWebWorker(new Worker(url, { name: 'ndkit' }), setup);
  } catch {
    // Bundlers know this very form, and copy the file.
    const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
    return await adoptWebWorker(worker, setup);
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** Starts a worker, by Node's means where they exist, and waits until it is ready. */
export function spawn(setup: Setup): Promise<Thread> {
  const source = `(${serve})(${work}, ${link}, ${replay});`;
  const isNode = globalThis.process?.getBuiltinModule !== undefined;
  return isNode ? spawnInNode(source, setup) : spawnOnWeb(source, setup);
}
