// All that a worker runs. These functions are also sent to it as text, so that no bundler needs to
// know of it. They must therefore refer to nothing outside themselves, and name no inner function.
import type { Kernel, Kernels, Modules, Setup, SharedLane } from './shared.ts';

/** Instantiates the module that lies `at` a place in the library. */
export function link(
  library: SharedArrayBuffer,
  modules: Modules,
  at: number,
  memory: WebAssembly.Memory,
): Kernels {
  const length = new DataView(library).getInt32(at);
  const module =
    modules.get(at) || new WebAssembly.Module(new Uint8Array(library, at + 4, length).slice());
  modules.set(at, module);
  return new WebAssembly.Instance(module, { env: { memory } }).exports as Kernels;
}

/** Makes the calls on a lane's tape, and notes the OR of what they return. */
export function replay(lane: SharedLane, kernelsAt: (at: number) => readonly Kernel[]): void {
  const { header, tape } = lane;
  let returned = 0;
  for (let next = 0; next < header[1]; ) {
    const kernel = kernelsAt(tape[next++])[tape[next++]];
    const values: number[] = [];
    for (let left = tape[next++]; left > 0; left--) values.push(tape[next++]);
    returned |= kernel(...values) || 0;
  }
  header[2] = returned;
}

/** Takes waiting lanes, oldest first, for ever. */
export function work(setup: Setup, linkModule: typeof link, replayLane: typeof replay): never {
  const MOST_SPIN_MS = 0.1;
  const { states, lanes, library, bell } = setup;
  const modules: Modules = new Map();
  const linked = lanes.map(() => new Map<number, Kernel[]>());
  // Spinning saves the time of waking, but only beside a caller that runs meanwhile. On a core that
  // the two share it holds the caller up, so it shrinks unless the bell rings while we are awake.
  let spin = 0;
  for (;;) {
    const rung = Atomics.load(bell, 0);
    let oldest = 0;
    let ticket = Infinity;
    for (let i = 0; i < lanes.length; i++) {
      const state = Atomics.load(lanes[i].header, 0);
      if (state > 0 && state < ticket) {
        oldest = i;
        ticket = state;
      }
    }
    const lane = lanes[oldest];
    if (ticket === Infinity) {
      const until = performance.now() + spin;
      while (Atomics.load(bell, 0) === rung && performance.now() < until);
      spin = Atomics.wait(bell, 0, rung) === 'not-equal' ? MOST_SPIN_MS : spin / 4;
    } else if (Atomics.compareExchange(lane.header, 0, ticket, states.running) === ticket) {
      try {
        replayLane(lane, (at) => {
          const kernels =
            linked[oldest].get(at) || Object.values(linkModule(library, modules, at, lane.memory));
          linked[oldest].set(at, kernels);
          return kernels;
        });
        Atomics.store(lane.header, 0, states.done);
      } catch (_error) {
        // The caller does the task again, and meets the error itself if it is the task's.
        Atomics.store(lane.header, 0, states.failed);
      }
      if (Atomics.load(bell, 0) !== rung) spin = MOST_SPIN_MS;
    }
  }
}

/** The side of a worker that faces its parent. */
interface Port {
  addEventListener(type: 'message', listener: (event: { data: Setup }) => void): void;
  postMessage(message: string): void;
}

/** Waits for the setup, answers that it came, and goes to work. */
export function serve(toWork: typeof work, toLink: typeof link, toReplay: typeof replay): void {
  const { process } = globalThis;
  const threads = process?.getBuiltinModule('node:worker_threads');
  const port = (threads ? threads.parentPort : globalThis) as unknown as Port | null;
  // Node's main thread has no port.
  port?.addEventListener('message', (event) => {
    port.postMessage('ready');
    toWork(event.data, toLink, toReplay);
  });
}
