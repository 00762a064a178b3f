import {
  type ArrayLike,
  asarray,
  type DType,
  type DTypeOf,
  type NDArray,
} from '@ndkit/ndarray-core';
import { asIntegerArray, checkChoice, checkOptions } from '@ndkit/ndarray-core/kernel';
import { planAlong } from './plan/along-axis.ts';
import { indexKey } from './plan/keys.ts';
import { INDEX_MODES, type IndexMode } from './plan/selection.ts';
import { readSelectionTo } from './walk/read-selection.ts';

/** The options of `take`. */
export interface TakeOptions<O extends DType = DType> {
  /** Without it, `a` counts as flattened. */
  axis?: number | null;
  /** Receives the result, and is returned. It may overlap the arguments. */
  out?: NDArray<O>;
  /** By default `'raise'`. Under `'clip'`, a negative index means the first element. */
  mode?: IndexMode;
}

/**
 * Copies the entries at `indices` along an axis, whose place the axes of `indices` take.
 *
 * @throws {IndexError} for an index out of range; `out` is then unchanged.
 * @throws {TypeError} if `indices` are not integers.
 * @example
 * take([4, 3, 5, 7], [0, 1, -1]); // [4, 3, 7]
 * take(y, [6, 7], { axis: 1, mode: 'wrap' }); // the last column, then the first
 */
export function take<T extends ArrayLike, O extends DType = DTypeOf<T>>(
  a: T,
  indices: ArrayLike,
  options?: TakeOptions<O>,
): NDArray<NoInfer<O>> {
  checkOptions('take', options, ['axis', 'out', 'mode']);
  const mode = checkChoice('mode', options?.mode ?? 'raise', INDEX_MODES);
  const values = asIntegerArray('indices', indices);
  const selection = planAlong(asarray(a), options?.axis, (place, into, axis) =>
    indexKey(values, place, into, axis, mode),
  );
  return readSelectionTo('take', selection, options?.out) as NDArray<O>;
}
