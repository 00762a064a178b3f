import { checkOptions } from '@ndkit/ndarray-core/kernel';
import type { PyValue } from '@ndkit/python-bridge';
import type { Deferred } from './deferred.ts';
import {
  type CollectOptions,
  checkCollectOptions,
  JOB_OPTIONS,
  type JobOptions,
  type Session,
} from './session.ts';

/** A handle to data that stays on the workers, and is computed only when it is asked for. */
export abstract class Remote<T> implements Deferred<T>, Disposable {
  /** @internal */
  readonly session: Session;
  /** @internal The Dask collection. */
  readonly graph: PyValue;

  /** @internal */
  constructor(session: Session, graph: PyValue) {
    this.session = session;
    this.graph = graph;
  }

  /** @internal A handle of this kind to another collection. */
  abstract like(graph: PyValue): this;

  /** @internal */
  protected abstract toLocal(collected: PyValue): T;

  /**
   * Computes the data, and copies it into this process.
   *
   * @throws {TransferLimitError} before anything moves, if it is larger than `maxTransferBytes`.
   * @throws {ConnectionError} if the scheduler is lost.
   * @example
   * await sum(x).collect({ signal: AbortSignal.timeout(60_000) });
   */
  async collect(options?: CollectOptions): Promise<T> {
    checkCollectOptions(options);
    const collected = await this.session.collect(this.graph, options);
    try {
      return this.toLocal(collected);
    } finally {
      collected.release();
    }
  }

  /**
   * Computes the data and keeps it on the workers, for as long as the new handle, or one derived
   * from it, lives. The new handle knows the lengths that a mask had left unknown.
   *
   * @example
   * using positive = await get(x, greater(x, 0)).persist();
   */
  async persist(options?: JobOptions): Promise<this> {
    checkOptions('persist', options, JOB_OPTIONS);
    return this.like(await this.session.run('persist', [this.graph], options));
  }

  /** Drops this handle now, without waiting for the garbage collector. A later use throws. */
  release(): void {
    this.graph.release();
  }

  [Symbol.dispose](): void {
    this.release();
  }
}
