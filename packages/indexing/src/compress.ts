import {
  type ArrayLike,
  asarray,
  type DType,
  type DTypeOf,
  type NDArray,
  ValueError,
} from '@ndkit/ndarray-core';
import { checkOptions, describeShape, outOfBounds, sizeOf } from '@ndkit/ndarray-core/kernel';
import { get } from './get.ts';
import { flatnonzero } from './nonzero.ts';
import { planAlong } from './plan/along-axis.ts';
import { maskKey } from './plan/keys.ts';
import type { Selection } from './plan/selection.ts';
import { slice } from './syntax/slice.ts';
import type { TakeOptions } from './take.ts';
import { readSelection, readSelectionTo } from './walk/read-selection.ts';

/** The options of `compress`. */
export type CompressOptions<O extends DType = DType> = Omit<TakeOptions<O>, 'mode'>;

function planWhere<D extends DType>(
  mask: NDArray,
  a: NDArray<D>,
  axis?: number | null,
): Selection<D> {
  return planAlong(a, axis, (place, into, named) => {
    const length = sizeOf(into.shape);
    const beyond = mask.size > length && flatnonzero(get(mask.ravel(), slice(length, null)));
    if (beyond && beyond.size > 0) throw outOfBounds(length + beyond.item(0), length, named);
    return maskKey(mask, place, into);
  });
}

/**
 * Copies the entries along an axis where `condition` is true. A short condition counts as false for
 * the rest.
 *
 * @throws {ValueError} unless `condition` is 1-D.
 * @throws {IndexError} if it is true beyond the end of the axis.
 * @example
 * compress([false, true], [[1, 2], [3, 4]], { axis: 1 }); // [[2], [4]]
 */
export function compress<T extends ArrayLike, O extends DType = DTypeOf<T>>(
  condition: ArrayLike,
  a: T,
  options?: CompressOptions<O>,
): NDArray<NoInfer<O>> {
  checkOptions('compress', options, ['axis', 'out']);
  const mask = asarray(condition);
  if (mask.ndim !== 1) {
    throw new ValueError(`condition must be 1-d; got shape ${describeShape(mask.shape)}`);
  }
  const selection = planWhere(mask, asarray(a), options?.axis);
  return readSelectionTo('compress', selection, options?.out) as NDArray<O>;
}

/**
 * Copies the elements of `a` where `condition` is nonzero, with both counted as flattened.
 *
 * @throws {IndexError} if `condition` is nonzero beyond the size of `a`.
 * @example
 * extract(greater(y, 32), y); // [33, 34]
 */
export function extract<T extends ArrayLike>(condition: ArrayLike, a: T): NDArray<DTypeOf<T>> {
  return readSelection(planWhere(asarray(condition), asarray(a)));
}
