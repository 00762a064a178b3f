// The matrix product, streamed through scratch memory a tile at a time.
import type { DType, NDArray } from '@ndkit/ndarray-core';
import {
  BlockReader,
  BlockWriter,
  dtypeInfo,
  hasKind,
  heap,
  scratchSlot,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { productKernels } from '../generated/product.ts';

/** A square tile of float64 is 512 KiB. Its size is fixed, so sums are always taken in one order. */
const TILE_SIDE = 256;

/** Thin and small matrices are taken this many elements at a time. */
const RUN = 8192;

/** A cast may write this many elements past its end. */
const CAST_PADDING = 64;

/** Integers wrap around, so narrow and unsigned ones can share the two signed kernels. */
function workDType(dtype: DType): DType {
  if (hasKind(dtype, 'biu')) return dtypeInfo(dtype).itemsize === 8 ? 'int64' : 'int32';
  return dtype === 'float16' ? 'float32' : dtype;
}

/** Moves a tile between a stream's slot and its array, whose rows are `width` long. */
function moveTile(
  stream: BlockReader | BlockWriter,
  itemsize: number,
  width: number,
  start: number,
  rows: number,
  columns: number,
): void {
  const [runs, length] = columns === width ? [1, rows * columns] : [rows, columns];
  for (let i = 0; i < runs; i++) {
    const slot = stream.slot + i * length * itemsize;
    stream.seek(start + i * width);
    if (stream instanceof BlockReader) stream.read(length, slot);
    else stream.write(length, slot);
  }
}

/** What a product reports: the flags of its casts, and the largest part of any result. */
export interface Outcome {
  flags: number;
  largest: number;
}

/**
 * Fills `c` with the products of the m × k matrices of `a` and the k × n matrices of `b`. Only
 * row-major order matters in the three, and none is empty.
 */
export function multiplyTiles(
  a: NDArray,
  b: NDArray,
  c: NDArray,
  m: number,
  n: number,
  k: number,
): Outcome {
  const work = workDType(c.dtype);
  const { code, itemsize, kind } = dtypeInfo(work);
  const total = c.size / (m * n);
  const width = Math.min(n, TILE_SIDE);
  const depth = Math.min(k, Math.max(TILE_SIDE, Math.floor(RUN / width)));
  // A tile of A is as large as a square one only where it meets enough columns to repay that.
  const area = Math.max(RUN, TILE_SIDE * width);
  const height = Math.min(m, Math.floor(area / Math.max(depth, width)));
  const fitting = Math.floor(RUN / Math.max(m * k, k * n, m * n));
  const isOneTile = height === m && width === n && depth === k;
  const group = isOneTile ? Math.max(1, Math.min(total, fitting)) : 1;
  const { multiply, largestPart } = productKernels();

  return withScratch(() => {
    const left = new BlockReader(a, work, group * height * depth + CAST_PADDING);
    const right = new BlockReader(b, work, group * depth * width + CAST_PADDING);
    const sums = new BlockWriter(c, work, group * height * width + CAST_PADDING);
    const spare = scratchSlot(depth * (kind === 'c' ? 8 + 2 * width : 8), itemsize);
    let largest = 0;
    let heldAt = -1;

    const computeTile = (item: number, count: number, i: number, j: number): void => {
      const rows = Math.min(height, m - i);
      const columns = Math.min(width, n - j);
      const size = count * rows * columns;
      heap('uint8').fill(0, sums.slot, sums.slot + size * itemsize);
      for (let p = 0; p < k; p += depth) {
        const inner = Math.min(depth, k - p);
        const start = (item * k + p) * n + j;
        moveTile(left, itemsize, k, (item * m + i) * k + p, count * rows, inner);
        if (start !== heldAt) moveTile(right, itemsize, n, start, count * inner, columns);
        heldAt = start;
        multiply(
          code,
          itemsize,
          count,
          rows,
          columns,
          inner,
          left.slot,
          right.slot,
          sums.slot,
          spare,
        );
      }
      if (kind !== 'i') largest = Math.max(largest, largestPart(code, size, sums.slot));
      moveTile(sums, itemsize, n, (item * m + i) * n + j, count * rows, columns);
    };

    for (let item = 0; item < total; item += group) {
      for (let j = 0; j < n; j += width) {
        for (let i = 0; i < m; i += height) computeTile(item, Math.min(group, total - item), i, j);
      }
    }
    return { flags: sums.flags, largest };
  });
}
