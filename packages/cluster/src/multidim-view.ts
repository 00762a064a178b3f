import {
  MultidimView as LocalView,
  type Method,
  type MultidimViewOptions,
} from '@ndkit/multidim-view';
import type { ArrayLike, DType, DTypeOf, Scalar } from '@ndkit/ndarray-core';
import { checkRemote, toArray } from './operands.ts';
import type { AnyRemoteArray, RemoteArray } from './remote-array.ts';

/** The options of the local view, but that `invalidValue` cannot be a function. */
export interface RemoteViewOptions<M extends Method = Method> extends MultidimViewOptions<M> {
  invalidValue?: Scalar;
}

/**
 * Looks up remote keys in a local grid, of which each worker gets a copy.
 *
 * @example
 * new MultidimView(heights, { valueRanges, method: 'linear', invalidValue: NaN }).get(keys);
 */
export class MultidimView<S extends ArrayLike = ArrayLike, M extends Method = 'nearest'> {
  private readonly local: LocalView<DType, Method>;

  constructor(source: S, options?: RemoteViewOptions<M>) {
    if (typeof options?.invalidValue === 'function') {
      throw new TypeError('on a cluster, invalidValue must be a scalar; got a function');
    }
    this.local = new LocalView<ArrayLike, Method>(source, options);
  }

  /**
   * The values at keys of shape `(..., d)`, from the grid as it is now.
   *
   * @throws {IndexError} when computed, for a key off the grid if `checkSafety` is `false`.
   */
  get(keys: AnyRemoteArray): RemoteArray<LocalView<DTypeOf<S>, M>['dtype']> {
    const { source, valueRanges, method, invalidValue, checkSafety, dtype } = this.local;
    return checkRemote('get', keys).derive(
      'operations.look_up',
      toArray(keys.session, source),
      valueRanges,
      method === 'linear',
      checkSafety ? invalidValue : null,
      dtype,
    );
  }
}
