import type { NDArray } from '@ndkit/ndarray-core';
import { countTrue } from '../walk/mask-reader.ts';
import type { IndexMode, Key, Layout } from './selection.ts';

/** A key of integers, whose axes come in the result from axis `place` on. */
export function indexKey(
  values: NDArray,
  place: number,
  into: Layout,
  axis: number | undefined,
  mode: IndexMode = 'raise',
): Key {
  return { values, mode, shape: values.shape, end: place + values.ndim, into, axis };
}

/** A key that makes axis `place` of the result. No nonzero element of `mask` lies beyond `into`. */
export function maskKey(mask: NDArray, place: number, into: Layout): Key {
  const shape = [countTrue(mask)];
  return { values: mask, mode: 'mask', shape, end: place + 1, into, axis: undefined };
}
