import { ValueError } from '@ndkit/ndarray-core';
import { checkOptions, describe } from '@ndkit/ndarray-core/kernel';
import type { PyValue } from '@ndkit/python-bridge';
import { ConnectionError, translate } from './errors.ts';
import { call } from './python.ts';

/** How many of a computation's tasks are done. It can fall when a worker is lost. */
export interface Progress {
  done: number;
  total: number;
}

/** The options of all work that waits on the cluster. */
export interface JobOptions {
  /** Rejects with the signal's reason, and drops the tasks that nothing else needs. */
  signal?: AbortSignal;
  /** Called as tasks finish, and at the end of each pass over the data with `done === total`. */
  onProgress?: (progress: Progress) => void;
}

/** The options of `collect`. */
export interface CollectOptions extends JobOptions {
  /** Replaces the connection's limit for this call. */
  maxTransferBytes?: number;
}

export const JOB_OPTIONS = ['signal', 'onProgress'] as const;
const PROGRESS_MS = 100;

export function checkTransferLimit(limit: unknown): number {
  if (typeof limit === 'number' && limit >= 0) return limit;
  throw new ValueError(`maxTransferBytes must be a number, at least 0; got ${describe(limit)}`);
}

export function checkCollectOptions(options: CollectOptions | undefined): void {
  checkOptions('collect', options, [...JOB_OPTIONS, 'maxTransferBytes']);
}

/** One Dask client, which all the handles of a `Cluster` share. */
export class Session {
  private closing: Promise<unknown> | undefined;

  constructor(
    readonly python: PyValue,
    readonly maxTransferBytes: number,
  ) {}

  /** Runs a method of the Python class `Job`. */
  async run(method: string, args: unknown[], options: JobOptions = {}): Promise<PyValue> {
    const { signal, onProgress } = options;
    if (signal !== undefined && !(signal instanceof AbortSignal)) {
      throw new TypeError(`signal must be an AbortSignal; got ${describe(signal)}`);
    }
    if (onProgress !== undefined && typeof onProgress !== 'function') {
      throw new TypeError(`onProgress must be a function; got ${describe(onProgress)}`);
    }
    signal?.throwIfAborted();
    if (this.closing) throw new ConnectionError('the cluster is closed');

    const job = call('job.Job', this.python, onProgress !== undefined);
    let stopped: { reason: unknown } | undefined;
    const stop = (reason: unknown): void => {
      stopped ??= { reason };
      job.callMethod('cancel');
    };
    const abort = (): void => stop(signal?.reason);
    let last = { done: 0, total: 0 };
    const report = (isFinished: boolean): void => {
      const [counted, known] = job.getAttr('progress').toJS<number[]>();
      const total = Math.max(known, last.total, Number(isFinished));
      const done = isFinished ? total : counted;
      if (stopped || (done === last.done && total === last.total)) return;
      last = { done, total };
      try {
        onProgress?.({ done, total });
      } catch (error) {
        stop(error);
      }
    };

    signal?.addEventListener('abort', abort);
    const timer = onProgress && setInterval(report, PROGRESS_MS, false);
    try {
      const result = await job.callMethodAsync('run', method, ...args);
      report(true);
      if (stopped === undefined) return result;
      result.release();
      throw stopped.reason;
    } catch (error) {
      throw stopped ? stopped.reason : translate(error);
    } finally {
      clearInterval(timer);
      signal?.removeEventListener('abort', abort);
      job.release();
    }
  }

  /** Computes a Dask collection, and brings it into this process. */
  collect(collection: PyValue, options: CollectOptions = {}): Promise<PyValue> {
    const limit = checkTransferLimit(options.maxTransferBytes ?? this.maxTransferBytes);
    return this.run('collect', [collection, limit], options);
  }

  async close(): Promise<void> {
    this.closing ??= this.python.callMethodAsync('close');
    await this.closing;
  }
}
