import type { DType, NDArray } from '@ndkit/ndarray-core';
import {
  allocateArray,
  BlockReader,
  blockSize,
  borrowData,
  gather,
  heap,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { laneLength } from './views.ts';

/**
 * Copies the elements of `a` at `indices`, which must be in range. If `a` has several lanes, each
 * lane of `indices` reads its own.
 */
export function pick<D extends DType>(a: NDArray<D>, indices: NDArray): NDArray<D> {
  const source = a.ndim === 1 ? a : a.ravel();
  const [step] = source.strides;
  const laneStep = a.ndim === 1 ? 0 : laneLength(a);
  const perLane = a.ndim === 1 ? indices.size : laneLength(indices);
  const result = allocateArray(a.dtype, indices.shape);
  withScratch(() => {
    const capacity = blockSize(result.size);
    const reader = new BlockReader(indices, 'int32', capacity);
    let laneStart = source.offset;
    let left = perLane;
    for (let done = 0; done < result.size; done += capacity) {
      const count = Math.min(capacity, result.size - done);
      const first = reader.read(count) / 4;
      const positions = heap('int32');
      for (let i = first; i < first + count; i++) {
        positions[i] = laneStart + positions[i] * step;
        if (--left > 0) continue;
        left = perLane;
        laneStart += laneStep;
      }
      gather(source, reader.slot, count, borrowData(result), done);
    }
  });
  return result;
}
