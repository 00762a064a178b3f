import type { DataOf } from '@ndkit/ndarray-core';
import {
  type DTypeInfo,
  heap,
  inMemory,
  type Job,
  type OtherMemory,
  SCRATCH_START,
  type Site,
} from '@ndkit/ndarray-core/kernel';
import { copyShared } from './copy-shared.ts';
import { type Library, MAX_PAGES } from './library.ts';
import { replay } from './serve.ts';
import { type Kernel, type Kernels, type SharedLane, STATES } from './shared.ts';

const PAGE_BYTES = 65536;

/** Room for some 6,000 kernel calls. A task that makes more stays with the caller. */
const TAPE_LENGTH = 65536;

/** A module in one lane. */
interface Linked {
  readonly kernels: Kernels;
  readonly numbered: readonly Kernel[];
  /** Functions of the same names that only write their calls on the tape. */
  readonly recorders: Kernels;
}

/**
 * The caller's side of a lane. It starts a task with the engine turned to the lane's memory, so
 * that operands are copied straight there, and kernel calls are noted for whoever takes the lane.
 */
export class Lane implements OtherMemory, Site {
  readonly shared: SharedLane;
  readonly copy = copyShared;
  private readonly library: Library;
  private readonly linked = new Map<number, Linked>();
  private bytes = 0;
  private views: (DataOf | undefined)[] = [];
  private isRecording = false;
  private recorded = 0;
  private returnedByStart = 0;

  constructor(library: Library) {
    this.library = library;
    this.shared = {
      memory: new WebAssembly.Memory({ initial: 0, maximum: MAX_PAGES, shared: true }),
      header: new Int32Array(new SharedArrayBuffer(128)),
      tape: new Float64Array(new SharedArrayBuffer(8 * TAPE_LENGTH)),
    };
  }

  get state(): number {
    return Atomics.load(this.shared.header, 0);
  }

  /** The OR of all that a task which is done has returned. */
  get returned(): number {
    return this.returnedByStart | this.shared.header[2];
  }

  /** Copies the caller's scratch memory, up to `end`. */
  mirror(end: number): void {
    const home = heap('uint8');
    const here = this.visit(() => heap('uint8'));
    copyShared(here, SCRATCH_START, home, SCRATCH_START, end - SCRATCH_START);
  }

  /** Starts a task, and leaves its kernel calls waiting under `ticket`. */
  post(job: Job, task: number, ticket: number): void {
    const { header } = this.shared;
    this.recorded = 0;
    this.isRecording = true;
    try {
      this.returnedByStart = this.visit(() => job.start(task));
    } finally {
      this.isRecording = false;
    }
    // Slots that only kernels touch may have outgrown the memory.
    this.visit(() => heap('uint8'));
    header[1] = this.recorded;
    Atomics.store(header, 0, this.recorded <= TAPE_LENGTH ? ticket : STATES.failed);
  }

  /** Takes the lane from those that wait, unless a worker has taken it. */
  claim(): boolean {
    const { state, shared } = this;
    return state > 0 && Atomics.compareExchange(shared.header, 0, state, STATES.free) === state;
  }

  /** Makes the calls of a claimed lane on this thread. */
  runHere(): void {
    replay(this.shared, (at) => this.link(at).numbered);
    Atomics.store(this.shared.header, 0, STATES.done);
  }

  visit<R>(body: () => R): R {
    return inMemory(this, body);
  }

  fetch(address: number, bytes: number): void {
    const here = this.visit(() => heap('uint8'));
    copyShared(heap('uint8'), address, here, address, bytes);
  }

  heap({ code, Data }: DTypeInfo, bytes: number): DataOf {
    const { memory } = this.shared;
    if (bytes > this.bytes) {
      memory.grow((bytes - this.bytes) / PAGE_BYTES);
      this.bytes = bytes;
      this.views = [];
    }
    this.views[code] ??= new Data(memory.buffer);
    return this.views[code];
  }

  atOnce<R>(body: () => R): R {
    const { isRecording } = this;
    this.isRecording = false;
    const result = body();
    this.isRecording = isRecording;
    return result;
  }

  kernels(wasm: () => Uint8Array): Kernels {
    const { kernels, recorders } = this.link(this.library.placeOf(wasm));
    return this.isRecording ? recorders : kernels;
  }

  private link(at: number): Linked {
    let linked = this.linked.get(at);
    if (linked === undefined) {
      const kernels = this.library.link(at, this.shared.memory);
      const recorders = Object.fromEntries(
        Object.keys(kernels).map((name, i) => [name, this.recorder(at, i)]),
      );
      linked = { kernels, numbered: Object.values(kernels), recorders };
      this.linked.set(at, linked);
    }
    return linked;
  }

  /** Writes past the end of the tape are dropped, and `post` sees that there were some. */
  private recorder(at: number, number: number): Kernel {
    const { tape } = this.shared;
    return (...values) => {
      tape[this.recorded++] = at;
      tape[this.recorded++] = number;
      tape[this.recorded++] = values.length;
      for (const value of values) tape[this.recorded++] = value;
      return 0;
    };
  }
}
