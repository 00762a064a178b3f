// The typed arrays behind contiguous arrays. All are borrowed: they serve during one operation, and
// whatever outlives it is held as an NDArray, so that `scope` can tell that it is in use.
import type { DType, NDArray } from '@ndkit/ndarray-core';
import { allocateArray, borrowData } from '@ndkit/ndarray-core/kernel';

export type Mask = NDArray<'bool'>;

/** `a` in `dtype`, copied only if it must be. */
export function inDType<D extends DType>(a: NDArray, dtype: D): NDArray<D> {
  return a.astype(dtype, { order: 'C', copy: false });
}

/** Room for `count` positions or codes. Unless it is `zeroed`, it holds leftovers. */
export function borrowInts(count: number, zeroed = false): Int32Array {
  return borrowData(allocateArray('int32', [count], zeroed));
}

/** The positions from 0 up to `count` at which `holds` is true. */
export function positionsWhere(count: number, holds: (position: number) => boolean): Int32Array {
  const positions = borrowInts(count);
  let found = 0;
  for (let i = 0; i < count; i++) if (holds(i)) positions[found++] = i;
  return positions.subarray(0, found);
}

export function maskWhere(count: number, holds: (position: number) => boolean): Mask {
  const mask = allocateArray('bool', [count]);
  const flags = borrowData(mask);
  for (let i = 0; i < count; i++) flags[i] = holds(i) ? 1 : 0;
  return mask;
}
