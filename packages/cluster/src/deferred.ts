import { type CollectOptions, checkCollectOptions } from './session.ts';

/** A small result that has yet to be computed, such as a histogram. */
export interface Deferred<T> {
  /** Computes the result on the cluster, and brings it here. */
  collect(options?: CollectOptions): Promise<T>;
}

export function defer<T>(compute: (options?: CollectOptions) => Promise<T>): Deferred<T> {
  return {
    async collect(options) {
      checkCollectOptions(options);
      return compute(options);
    },
  };
}
