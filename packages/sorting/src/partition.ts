import {
  type ArrayLike,
  asarray,
  type DTypeOf,
  type NDArray,
  ValueError,
} from '@ndkit/ndarray-core';
import { asIntegerArray, checkChoice, checkOptions } from '@ndkit/ndarray-core/kernel';
import { orderLanes, sortLanes } from './lanes/any-lanes.ts';
import { alongAxis, laneLength } from './lanes/views.ts';

/** The options of {@link partition} and {@link argpartition}. */
export interface PartitionOptions {
  /** By default the last axis; `null` flattens the array first. */
  axis?: number | null;
  /** NumPy's only choice. It changes nothing. */
  kind?: 'introselect';
}

function axisOption(caller: string, options?: PartitionOptions): number | null {
  checkOptions(caller, options, ['axis', 'kind']);
  const { axis = -1, kind = 'introselect' } = options ?? {};
  checkChoice('kind', kind, ['introselect']);
  return axis;
}

/** Checks `kth`, and counts it from the start of a lane. As in NumPy, any will do for no elements. */
function toRanks(kth: ArrayLike, lanes: NDArray): Int32Array {
  const given = asIntegerArray('kth', kth);
  if (given.dtype === 'bool') throw new ValueError('kth must hold integers; got booleans');
  if (given.ndim > 1) throw new ValueError(`kth must have at most 1 dimension; got ${given.ndim}`);
  const length = laneLength(lanes);
  return Int32Array.from(given.astype('float64').flat, (rank) => {
    if (lanes.size > 0 && (rank < -length || rank >= length)) {
      throw new ValueError(`kth ${rank} is out of bounds for an axis of length ${length}`);
    }
    return rank < 0 ? rank + length : rank;
  });
}

/**
 * Returns a copy in which each place in `kth` holds the element that sorting would put there, with
 * none greater before it and none less after it.
 *
 * @throws {ValueError} for a `kth` out of range.
 * @example
 * partition([7, 1, 9, 3], 1).item(1); // 3
 */
export function partition<T extends ArrayLike>(
  a: T,
  kth: ArrayLike,
  options?: PartitionOptions,
): NDArray<DTypeOf<T>> {
  const source = asarray(a);
  return alongAxis(source, axisOption('partition', options), source.dtype, (target, lanes) =>
    sortLanes(target, lanes, toRanks(kth, lanes)),
  );
}

/**
 * Returns a new array of indices that {@link partition} `a` about `kth`.
 *
 * @throws {ValueError} for a `kth` out of range.
 * @example
 * argpartition([7, 1, 9, 3], 1).item(1); // 3
 */
export function argpartition(
  a: ArrayLike,
  kth: ArrayLike,
  options?: PartitionOptions,
): NDArray<'int64'> {
  const source = asarray(a);
  const axis = axisOption('argpartition', options);
  return alongAxis(source.ndim === 0 ? source.ravel() : source, axis, 'int64', (target, lanes) => {
    toRanks(kth, lanes);
    orderLanes(target, [lanes]);
  });
}
