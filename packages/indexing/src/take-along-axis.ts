import {
  type ArrayLike,
  asarray,
  type DType,
  type DTypeOf,
  IndexError,
  type NDArray,
  ValueError,
} from '@ndkit/ndarray-core';
import {
  asarrayPreferIntegers,
  asTarget,
  checkOptions,
  createView,
  describeShape,
  hasKind,
  normalizeAxis,
} from '@ndkit/ndarray-core/kernel';
import { planAlong } from './plan/along-axis.ts';
import { indexKey } from './plan/keys.ts';
import { axesOf, type Selection } from './plan/selection.ts';
import type { Target } from './set.ts';
import { assignSelection } from './walk/assign-selection.ts';
import { readSelection } from './walk/read-selection.ts';

/** The options of `takeAlongAxis` and `putAlongAxis`. */
export interface AlongAxisOptions {
  /** By default the last. With `null`, `a` counts as flattened. */
  axis?: number | null;
}

function planLanes<D extends DType>(
  a: NDArray<D>,
  indices: ArrayLike,
  { axis = -1 }: AlongAxisOptions = {},
): Selection<D> {
  const along = axis === null ? null : normalizeAxis(axis, a.ndim);
  const keys = asarrayPreferIntegers(indices);
  if (!hasKind(keys.dtype, 'iu'))
    throw new IndexError(`indices must hold integers; got ${keys.dtype}`);
  const ndim = along === null ? 1 : a.ndim;
  if (keys.ndim !== ndim) {
    throw new ValueError(`indices must be ${ndim}-d; got shape ${describeShape(keys.shape)}`);
  }
  if (along === null) return planAlong(a, null, (at, into) => indexKey(keys, at, into, undefined));

  const followsKeys = a.shape.map((length, i) => i === along || length === 1);
  const shape = a.shape.map((length, i) => (followsKeys[i] ? keys.shape[i] : length));
  if (keys.shape.some((length, i) => length !== 1 && length !== shape[i])) {
    throw new IndexError(
      `indices of shape ${describeShape(keys.shape)} do not broadcast with shape ${describeShape(a.shape)} outside axis ${along}`,
    );
  }
  const frame = createView(
    a,
    shape,
    a.strides.map((stride, i) => (followsKeys[i] ? 0 : stride)),
  );
  const key = indexKey(keys, 0, axesOf(a, along, along + 1), along);
  return { source: a, frame, keys: frame.size > 0 ? [key] : [] };
}

/**
 * Copies from each lane of `a` along an axis the elements that the matching lane of `indices`
 * names, as `argsort` gives them. The other axes broadcast.
 *
 * @throws {IndexError} for indices that are out of range, not integers, or do not broadcast.
 * @throws {ValueError} if `indices` has another number of axes than `a`.
 * @example
 * takeAlongAxis([[10, 30], [60, 40]], [[1], [0]], { axis: 1 }); // [[30], [60]]
 */
export function takeAlongAxis<T extends ArrayLike>(
  a: T,
  indices: ArrayLike,
  options?: AlongAxisOptions,
): NDArray<DTypeOf<T>> {
  checkOptions('takeAlongAxis', options, ['axis']);
  return readSelection(planLanes(asarray(a), indices, options));
}

/**
 * Sets the elements that {@link takeAlongAxis} reads to `values`, in place. It throws as that and
 * `set` do, and then changes nothing.
 *
 * @param axis alone, as NumPy requires it, or in the options that `takeAlongAxis` takes.
 * @example
 * putAlongAxis(a, [[1], [0]], 99, 1);
 */
export function putAlongAxis(
  a: Target,
  indices: ArrayLike,
  values: ArrayLike,
  axis?: number | null | AlongAxisOptions,
): void {
  const options = typeof axis === 'number' || axis === null ? { axis } : axis;
  checkOptions('putAlongAxis', options, ['axis']);
  assignSelection(planLanes(asTarget('a', a), indices, options), values);
}
