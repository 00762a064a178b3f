import type { NDArray } from '@ndkit/ndarray-core';
import { allocateArray, borrowData } from '@ndkit/ndarray-core/kernel';
import { span } from '../lanes/views.ts';

/** The indices at which a contiguous 1-D mask is true. */
export function whereTrue(mask: NDArray<'bool'>): NDArray<'int32'> {
  const flags = borrowData(mask);
  const { offset, size } = mask;
  const result = allocateArray('int32', [size]);
  const indices = borrowData(result);
  let count = 0;
  for (let i = 0; i < size; i++) {
    indices[count] = i;
    count += flags[offset + i];
  }
  return span(result, 0, count);
}
