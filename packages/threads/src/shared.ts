// What the caller and the workers both hold.

/**
 * The states of a lane. A positive state is a ticket: the lane waits for a thread, and the lowest
 * ticket has waited longest.
 */
export const STATES = { free: 0, running: -1, done: -2, failed: -3 } as const;

/** A Wasm memory that holds one task at a time, with the kernel calls that the task needs. */
export interface SharedLane {
  readonly memory: WebAssembly.Memory;
  /** One of {@link STATES}, or a ticket; then the length of the tape; then what it returned. */
  readonly header: Int32Array;
  /** Calls, each a module's place in the library, a function's number, a count and arguments. */
  readonly tape: Float64Array;
}

/** All that a worker is given. */
export interface Setup {
  readonly states: typeof STATES;
  readonly lanes: readonly SharedLane[];
  /** Wasm modules, each after its length as a 32-bit integer. */
  readonly library: SharedArrayBuffer;
  /** Holds the latest ticket. Idle workers sleep on it. */
  readonly bell: Int32Array;
}

export type Kernel = (...values: number[]) => number | undefined;

/** The functions of a module in one lane, by name. */
export type Kernels = Record<string, Kernel>;

/** What one thread has compiled, by place in the library. */
export type Modules = Map<number, WebAssembly.Module>;
