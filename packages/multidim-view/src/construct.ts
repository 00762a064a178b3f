// A class cannot compute its type arguments from those of its constructor, nor give `new` other
// defaults than the bare type has. So the type and the constructor are declared apart, as `Map` is.
import type { ArrayLike, DType, DTypeOf } from '@ndkit/ndarray-core';
import type { Method } from './look-up.ts';
import { MultidimView as Implementation, type MultidimViewOptions } from './multidim-view.ts';

/** A view of a grid of dtype `D` that looks keys up by the method `M`. */
export interface MultidimView<D extends DType = DType, M extends Method = Method>
  extends Implementation<D, M> {}

/**
 * Reads and writes a grid by arrays of keys, as a view that shares the grid's memory. Keys have
 * the shape `(..., d)`; `(B, N, d - 1)` is short for those with the batch number in front.
 *
 * @throws {ValueError} for an empty source, or `valueRanges` that do not suit it.
 * @throws {ValueError | OverflowError} if `invalidValue` does not fit the result's dtype.
 * @example
 * const view = new MultidimView([[0, 10], [20, 30]], {
 *   valueRanges: [[0, 1], [-1, 1]],
 *   method: 'linear',
 * });
 * view.get([[0.5, 0], [2, 0]]).tolist(); // [15, -1]
 */
export const MultidimView: new <T extends ArrayLike, M extends Method = 'nearest'>(
  source: T,
  options?: MultidimViewOptions<M>,
) => MultidimView<DTypeOf<T>, M> = Implementation;
