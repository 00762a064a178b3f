import type { DType, NDArray } from '@ndkit/ndarray-core';
import {
  allocateArray,
  BlockReader,
  BlockWriter,
  blockSize,
  borrowData,
  createView,
  dtypeInfo,
  hasKind,
  heap,
  scratchSlot,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { productKernels } from '../generated/product.ts';
import { type Compressed, lowerBound } from '../structure/compressed.ts';

/** Panels of this size fit in the scratch memory that is there from the start. */
const PANEL_BYTES = 16 * 1024 * 1024;

/** Streams the matrix past the panels at the addresses `x` and `y`, adding its product to `y`. */
function accumulate(matrix: Compressed, work: DType, width: number, x: number, y: number): void {
  const { code, itemsize } = dtypeInfo(work);
  const starts = borrowData(matrix.indptr);
  const lineCount = starts.length - 1;
  const byRows = matrix.format === 'csr';
  const block = blockSize(Math.max(matrix.data.size, lineCount));
  const ends = new BlockReader(matrix.indptr, 'int32', block);
  const indices = new BlockReader(matrix.indices, 'int32', block);
  const values = new BlockReader(matrix.data, work, block);
  const kernels = productKernels();
  // A block ends after `block` elements, which may be in mid-line, or after `block` lines.
  for (let line = 0, first = 0; first < matrix.data.size; ) {
    const furthest = Math.min(line + block, lineCount);
    const count = Math.min(block, starts[furthest] - first);
    const next = lowerBound(starts, first + count + 1, line, furthest + 1) - 1;
    const lines = Math.min(next + 1, furthest) - line;
    if (count > 0) {
      const skipped = line * width * itemsize;
      ends.seek(line + 1);
      kernels.localize(lines, ends.read(lines), first, count);
      // biome-ignore format: one line of addresses
      kernels.accumulate(code, byRows, width, lines, ends.slot, indices.read(count), values.read(count), byRows ? x : x + skipped, byRows ? y + skipped : y);
    }
    first += count;
    line = next;
  }
}

/** Calls `move` for each block of an array that lies at `address` as `work`. */
function inBlocks(
  size: number,
  address: number,
  work: DType,
  move: (count: number, slot: number) => void,
): void {
  const block = blockSize(size);
  const { itemsize } = dtypeInfo(work);
  for (let done = 0; done < size; done += block) {
    move(Math.min(block, size - done), address + done * itemsize);
  }
}

function multiplyPanel(matrix: Compressed, dense: NDArray, result: NDArray, work: DType): void {
  const { itemsize } = dtypeInfo(work);
  const x = scratchSlot(dense.size, itemsize);
  const y = scratchSlot(result.size, itemsize);
  const reader = new BlockReader(dense, work, blockSize(dense.size));
  inBlocks(dense.size, x, work, (count, slot) => reader.read(count, slot));
  heap('uint8').fill(0, y, y + result.size * itemsize);
  accumulate(matrix, work, dense.shape[1], x, y);
  const writer = new BlockWriter(result, work, blockSize(result.size));
  inBlocks(result.size, y, work, (count, slot) => writer.write(count, slot));
}

/**
 * Multiplies by a 2-D array. Its rows are read, or those of the result written, in random order, so
 * both stay in Wasm memory, as many columns at a time as fit.
 */
export function multiplyByDense(matrix: Compressed, dense: NDArray, dtype: DType): NDArray {
  const [rows, inner] = matrix.shape;
  const columns = dense.shape[1];
  const isZero = matrix.data.size === 0;
  const result = allocateArray(dtype, [rows, columns], isZero);
  if (isZero) return result;
  // Sums in 64 bits wrap around to those of every narrower integer, and are non-zero for true.
  const work = hasKind(dtype, 'fc') ? dtype : 'int64';
  const widest = Math.floor(PANEL_BYTES / ((rows + inner) * dtypeInfo(work).itemsize)) || 1;
  for (let first = 0; first < columns; first += widest) {
    const width = Math.min(widest, columns - first);
    const panel = (a: NDArray): NDArray =>
      createView(a, [a.shape[0], width], a.strides, a.offset + first * a.strides[1]);
    withScratch(() => multiplyPanel(matrix, panel(dense), panel(result), work));
  }
  return result;
}
