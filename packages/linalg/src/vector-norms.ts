import { handleFlags } from '@ndkit/errstate';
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
      finish(order, rows, writer.slot);
      writer.write(rows);
    }
    return writer.flags;
  });
  handleFlags(flags, 'norm');
  return norms;
}
