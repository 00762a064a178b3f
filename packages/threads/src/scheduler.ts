import { HOME, type Job, type Pool, scratchSlot } from '@ndkit/ndarray-core/kernel';
import { Lane } from './lane.ts';
import { Library } from './library.ts';
import { type Setup, STATES } from './shared.ts';

/** Nanoseconds of kernel time below which handing over a task costs more than it saves. */
const LEAST_TASK = 3500;

/** The same for a whole job, which must also repay waking the workers. */
const LEAST_JOB = 150_000;

/** How long to wait for a worker: a multiple of a task's cost, and some milliseconds more. */
const PATIENCE = { times: 2, ms: 0.05 };

const LAST_TICKET = 2 ** 31 - 1;

/**
 * Shares jobs among threads. Only the caller can reach ordinary arrays, so it starts and finishes
 * every task, in order, a few lanes ahead; in between, any thread makes the task's kernel calls.
 * The caller never depends on a worker: a task that is not back in time, it does again itself.
 */
export class Scheduler implements Pool {
  /** What a worker needs in order to join in. */
  readonly setup: Setup;
  /** How many tasks workers have done. */
  offloaded = 0;
  private readonly lanes: readonly Lane[];
  private ticket = 0;
  private isBusy = false;

  constructor(threads: number) {
    const library = new Library();
    // For each thread a lane in work and one waiting, and two more for the caller to fill and empty.
    this.lanes = Array.from({ length: 2 * threads + 2 }, () => new Lane(library));
    this.setup = {
      states: STATES,
      lanes: this.lanes.map((lane) => lane.shared),
      library: library.buffer,
      bell: new Int32Array(new SharedArrayBuffer(128)),
    };
  }

  wants(tasks: number, cost: number): boolean {
    return !this.isBusy && tasks > 1 && cost >= LEAST_TASK && tasks * cost >= LEAST_JOB;
  }

  run(job: Job): void {
    const constantsEnd = job.constantsEnd ?? scratchSlot(0, 1);
    const mirrored = new Set<Lane>();
    const ranHere = new Set<Lane>();
    const queue: Lane[] = [];
    this.isBusy = true;
    try {
      for (let task = 0; task < job.tasks; task++) {
        for (const lane of this.lanes) {
          if (task + queue.length === job.tasks) break;
          // A lane that was given up on is still its worker's, until that worker is done.
          if (queue.includes(lane) || lane.state === STATES.running) continue;
          if (!mirrored.has(lane)) lane.mirror(constantsEnd);
          mirrored.add(lane);
          this.post(lane, job, task + queue.length);
          queue.push(lane);
        }
        const [lane] = queue;
        const isDone = settle(queue, ranHere, job.cost);
        queue.shift();
        if (!ranHere.delete(lane) && isDone) this.offloaded++;
        if (isDone) job.finish(task, lane, lane.returned);
        else job.finish(task, HOME, job.start(task));
      }
    } finally {
      for (const lane of queue) lane.claim();
      this.isBusy = false;
    }
  }

  private post(lane: Lane, job: Job, task: number): void {
    const { bell } = this.setup;
    this.ticket = (this.ticket % LAST_TICKET) + 1;
    lane.post(job, task, this.ticket);
    Atomics.store(bell, 0, this.ticket);
    Atomics.notify(bell, 0, 1);
  }
}

/**
 * Tells whether the first lane of the queue has been done in time. Meanwhile the caller takes lanes
 * that wait. It spins rather than sleeps, because a page's main thread may not block.
 */
function settle(queue: readonly Lane[], ranHere: Set<Lane>, cost: number): boolean {
  const [first] = queue;
  const isOpen = (): boolean => first.state > 0 || first.state === STATES.running;
  for (const lane of queue) {
    if (!isOpen()) break;
    if (!lane.claim()) continue;
    lane.runHere();
    ranHere.add(lane);
  }
  if (isOpen()) {
    const deadline = performance.now() + PATIENCE.ms + (PATIENCE.times * cost) / 1e6;
    while (isOpen() && performance.now() < deadline);
  }
  return first.state === STATES.done;
}
