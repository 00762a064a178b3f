import {
  type ArrayLike,
  asarray,
  type DTypeOf,
  type NDArray,
  ValueError,
} from '@ndkit/ndarray-core';
import { checkChoice, checkOptions } from '@ndkit/ndarray-core/kernel';
import { orderLanes, sortLanes, sortLanesStably } from './lanes/any-lanes.ts';
import { alongAxis } from './lanes/views.ts';

const KINDS = ['quicksort', 'mergesort', 'heapsort', 'stable'] as const;

/** The options of {@link sort} and {@link argsort}. */
export interface SortOptions {
  /** By default the last axis; `null` flattens the array first. */
  axis?: number | null;
  /** `'stable'` and `'mergesort'` mean `stable: true`. None chooses the algorithm. */
  kind?: (typeof KINDS)[number];
  /** Keeps the order of elements that tie but differ, as 0 and -0 do. `argsort` always does. */
  stable?: boolean;
}

function readOptions(
  caller: string,
  options?: SortOptions,
): { axis: number | null; stable: boolean } {
  checkOptions(caller, options, ['axis', 'kind', 'stable']);
  const { axis = -1, kind, stable } = options ?? {};
  if (kind === undefined) return { axis, stable: Boolean(stable) };
  if (stable !== undefined) throw new ValueError(`${caller} takes kind or stable, but not both`);
  checkChoice('kind', kind, KINDS);
  return { axis, stable: kind === 'stable' || kind === 'mergesort' };
}

/**
 * Returns a sorted copy, with NaN last and complex numbers by real and then imaginary part.
 *
 * @throws {AxisError} for an axis out of range.
 * @example
 * sort([[3, 1], [0, 2]], { axis: 0 }); // [[0, 1], [3, 2]]
 */
export function sort<T extends ArrayLike>(a: T, options?: SortOptions): NDArray<DTypeOf<T>> {
  const { axis, stable } = readOptions('sort', options);
  const source = asarray(a);
  return alongAxis(source, axis, source.dtype, stable ? sortLanesStably : sortLanes);
}

/**
 * Returns a new array of the indices that sort `a`; equal elements keep their order.
 *
 * @throws {AxisError} for an axis out of range.
 * @example
 * argsort([3, 1, 2, 1]); // [1, 3, 2, 0]
 */
export function argsort(a: ArrayLike, options?: SortOptions): NDArray<'int64'> {
  const { axis } = readOptions('argsort', options);
  const source = asarray(a);
  const lanes = source.ndim === 0 ? source.ravel() : source;
  return alongAxis(lanes, axis, 'int64', (target, key) => orderLanes(target, [key]));
}
