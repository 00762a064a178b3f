// Where `@ndkit/threads` plugs in. Each task of a job may get a Wasm memory of its own, in which
// any thread can make its kernel calls.

/** The memory in which a task ran. */
export interface Site {
  /** Runs `body` with that memory as the engine's. */
  visit<R>(body: () => R): R;
  /** Copies bytes from there to the same address in the caller's memory. */
  fetch(address: number, bytes: number): void;
}

/**
 * Work in independent tasks. Each finds in its memory a copy of the scratch slots that were
 * reserved when the job began, but nothing that other tasks left there.
 */
export interface Job {
  readonly tasks: number;
  /** About how long the kernels of one task take, in nanoseconds. */
  readonly cost: number;
  /** Where the slots that tasks read before writing end, if short of all that are reserved. */
  readonly constantsEnd?: number;
  /**
   * Copies a task's operands in, calls its kernels, and returns the OR of what they return.
   *
   * The calls may be put off until it has returned, and meanwhile give 0. So it must take each
   * kernel from its module anew, read nothing that one wrote, and overwrite nothing that one reads.
   * It may run before earlier tasks have finished, and twice for one task.
   */
  start(task: number): number;
  /** Takes a task's results from `site`. Tasks finish once each, in order, on the caller. */
  finish(task: number, site: Site, returned: number): void;
}

/** Threads that can share a job. */
export interface Pool {
  /** Tells whether a job of so many tasks, of this cost each, would gain from it. */
  wants(tasks: number, cost: number): boolean;
  run(job: Job): void;
}

/** The caller's own memory. */
export const HOME: Site = { visit: (body) => body(), fetch() {} };

let pool: Pool | undefined;

export function setPool(next: Pool | undefined): void {
  pool = next;
}

/** Tells whether {@link runJob} would share such a job among threads. */
export function isShared(tasks: number, cost: number): boolean {
  return pool?.wants(tasks, cost) ?? false;
}

/** Runs a job, on several threads if there are some and it would gain. Call it in `withScratch`. */
export function runJob(job: Job): void {
  if (pool?.wants(job.tasks, job.cost)) pool.run(job);
  else for (let task = 0; task < job.tasks; task++) job.finish(task, HOME, job.start(task));
}
