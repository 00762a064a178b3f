// Sorts lanes by several keys, and so lanes of complex numbers.
import { type NDArray, notEqual, scope } from '@ndkit/ndarray-core';
import { allocateArray, copyInto, hasKind } from '@ndkit/ndarray-core/kernel';
import { pick } from './pick.ts';
import { orderRealLanes, sortRealLanes } from './real-lanes.ts';

/** The real keys by which `a` sorts, the deciding one last: any NaN, real part, imaginary part. */
function realKeys(a: NDArray): NDArray[] {
  return hasKind(a.dtype, 'c') ? [a.imag, a.real, notEqual(a, a)] : [a];
}

/** Fills `target` with the indices that sort lanes stably by each of `keys` in turn. */
export function orderLanes(target: NDArray, keys: readonly NDArray[]): void {
  const [first, ...others] = keys.flatMap(realKeys);
  orderRealLanes(target, first);
  for (const key of others) {
    scope(() => copyInto(target, pick(target, orderOf([pick(key, target)]))));
  }
}

/** Like {@link orderLanes}, into a new array. */
export function orderOf(keys: readonly NDArray[]): NDArray<'int32'> {
  const order = allocateArray('int32', keys[0].shape);
  orderLanes(order, keys);
  return order;
}

/** Sorts lanes into `target`, and keeps the order of elements that tie but differ, as 0 and -0 do. */
export function sortLanesStably(target: NDArray, source: NDArray): void {
  if (hasKind(source.dtype, 'fc')) scope(() => copyInto(target, pick(source, orderOf([source]))));
  else sortRealLanes(target, source);
}

/** Sorts lanes into `target`, at least so far that `ranks` are in place. */
export function sortLanes(target: NDArray, source: NDArray, ranks?: Int32Array): void {
  if (hasKind(source.dtype, 'c')) sortLanesStably(target, source);
  else sortRealLanes(target, source, ranks);
}
