import { FLAGS, handleFlags } from '@ndkit/errstate';
import type { DType, NDArray } from '@ndkit/ndarray-core';
import {
  allocateArray,
  BlockReader,
  BlockWriter,
  blockSize,
  hasKind,
  sizeOf,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { normKernels } from './generated/norm.ts';

/** The p-norms over the last `axes` axes of `a`, summed in double precision. */
export function vectorNorms(a: NDArray, axes: number, order: number, dtype: DType): NDArray {
  const complex = hasKind(a.dtype, 'c');
  const norms = allocateArray(dtype, a.shape.slice(0, a.ndim - axes));
  const length = sizeOf(a.shape.slice(a.ndim - axes));
  const { begin, include, finish } = normKernels();
  const capacity = blockSize(Math.max(a.size, norms.size));
  const group = Math.max(1, Math.floor(capacity / Math.max(1, length)));
  let infinite = false;
  const flags = withScratch(() => {
    const reader = new BlockReader(a, complex ? 'complex128' : 'float64', capacity);
    const writer = new BlockWriter(norms, 'float64', group);
    for (let done = 0; done < norms.size; done += group) {
      const rows = Math.min(group, norms.size - done);
      begin(order, rows, writer.slot);
      for (let start = 0; start < length; start += capacity) {
        const count = Math.min(capacity, length - start);
        include(complex, order, rows, count, reader.read(rows * count), writer.slot);
      }
      if (finish(order, rows, writer.slot)) infinite = true;
      writer.write(rows);
    }
    return writer.flags;
  });
  const overflowed = infinite && order > 0 && Number.isFinite(largestModulus(a));
  handleFlags(overflowed ? flags | FLAGS.over : flags, 'norm');
  return norms;
}

/** NaN if there is one in `a`. */
export function largestModulus(a: NDArray): number {
  return vectorNorms(a, a.ndim, Infinity, 'float64').item() as number;
}
