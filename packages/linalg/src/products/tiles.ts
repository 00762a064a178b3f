// The matrix product, streamed through scratch memory a tile at a time.
import type { DType, NDArray } from '@ndkit/ndarray-core';
import {
  BlockReader,
  BlockWriter,
  dtypeInfo,
  hasKind,
  heap,
  isShared,
  runJob,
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

/** The nanoseconds of one float64 product in a sum, and of the rest of the work for that sum. */
const COST = { product: 0.08, sum: 1 };

/** Threads get at least about this many tiles to share, if these can be so tall. */
const SHARED = { tiles: 8, leastHeight: 32 };

/** A thread is given all the operands of a tile at once, if they have at most so many elements. */
const MOST_HELD = 2 ** 22;

/** Integers wrap around, so narrow and unsigned ones can share the two signed kernels. */
function workDType(dtype: DType): DType {
  if (hasKind(dtype, 'biu')) return dtypeInfo(dtype).itemsize === 8 ? 'int64' : 'int32';
  return dtype === 'float16' ? 'float32' : dtype;
}

/** Moves a tile between the address `at` and a stream's array, whose rows are `width` long. */
function moveTile(
  stream: BlockReader | BlockWriter,
  at: number,
  itemsize: number,
  width: number,
  start: number,
  rows: number,
  columns: number,
): void {
  const [runs, length] = columns === width ? [1, rows * columns] : [rows, columns];
  for (let i = 0; i < runs; i++) {
    const slot = at + i * length * itemsize;
    stream.seek(start + i * width);
    if (stream instanceof BlockReader) stream.read(length, slot);
    else stream.write(length, slot);
  }
}

/** How a product is cut up. A tile of C is the sum of products of `height × depth × width`. */
interface Tiling {
  height: number;
  depth: number;
  width: number;
  /** How many whole matrices are taken together. */
  group: number;
  /** How many tiles of each operand lie in scratch memory at once. */
  held: number;
  /** The nanoseconds of one tile of C, or 0 if threads are not to share the tiles. */
  cost: number;
}

/** Of these, only `depth` and `width` bear on the order of a sum, and threads change neither. */
function tilingOf(total: number, m: number, n: number, k: number, itemsize: number): Tiling {
  const width = Math.min(n, TILE_SIDE);
  const depth = Math.min(k, Math.max(TILE_SIDE, Math.floor(RUN / width)));
  // A tile of A is as large as a square one only where it meets enough columns to repay that.
  const area = Math.max(RUN, TILE_SIDE * width);
  const height = Math.min(m, Math.floor(area / Math.max(depth, width)));
  const fitting = Math.floor(RUN / Math.max(m * k, k * n, m * n));
  const isOneTile = height === m && width === n && depth === k;
  const group = isOneTile ? Math.max(1, Math.min(total, fitting)) : 1;

  const strips = Math.ceil(total / group) * Math.ceil(n / width);
  const share = Math.max(SHARED.leastHeight, 4 * Math.ceil((m * strips) / SHARED.tiles / 4));
  const rows = group > 1 ? m : Math.min(height, share);
  const cost = (group * rows * width * (k * COST.product + COST.sum) * itemsize) / 8;
  return (rows + width) * k <= MOST_HELD && isShared(strips * Math.ceil(m / rows), cost)
    ? { height: rows, depth, width, group, held: Math.ceil(k / depth), cost }
    : { height, depth, width, group, held: 1, cost: 0 };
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
  const { height, depth, width, group, held, cost } = tilingOf(total, m, n, k, itemsize);
  const [down, across] = [Math.ceil(m / height), Math.ceil(n / width)];
  const [leftSize, rightSize] = [group * height * depth, group * depth * width];

  const tileOf = (
    task: number,
  ): Record<'item' | 'count' | 'i' | 'j' | 'rows' | 'columns', number> => {
    const item = Math.floor(task / (down * across)) * group;
    const [i, j] = [(task % down) * height, (Math.floor(task / down) % across) * width];
    const count = Math.min(group, total - item);
    return { item, count, i, j, rows: Math.min(height, m - i), columns: Math.min(width, n - j) };
  };

  return withScratch(() => {
    const left = new BlockReader(a, work, held * leftSize + CAST_PADDING);
    const right = new BlockReader(b, work, held * rightSize + CAST_PADDING);
    const sums = new BlockWriter(c, work, group * height * width + CAST_PADDING);
    const spare = scratchSlot(depth * (kind === 'c' ? 8 + 2 * width : 8), itemsize);
    let largest = 0;
    let rightStart = -1;

    runJob({
      tasks: Math.ceil(total / group) * down * across,
      cost,
      constantsEnd: left.slot,
      start(task) {
        const { item, count, i, j, rows, columns } = tileOf(task);
        const end = sums.slot + count * rows * columns * itemsize;
        heap('float64').fill(0, sums.slot / 8, Math.ceil(end / 8));
        for (let p = 0, step = 0; p < k; p += depth, step = (step + 1) % held) {
          const inner = Math.min(depth, k - p);
          const x = left.slot + step * leftSize * itemsize;
          const y = right.slot + step * rightSize * itemsize;
          const start = (item * k + p) * n + j;
          moveTile(left, x, itemsize, k, (item * m + i) * k + p, count * rows, inner);
          if (start !== rightStart) moveTile(right, y, itemsize, n, start, count * inner, columns);
          // The next tile may find B's in place, unless it has a memory of its own.
          if (cost === 0) rightStart = start;
          productKernels().multiply(
            code,
            itemsize,
            count,
            rows,
            columns,
            inner,
            x,
            y,
            sums.slot,
            spare,
          );
        }
        return 0;
      },
      finish(task, site) {
        const { item, count, i, j, rows, columns } = tileOf(task);
        site.visit(() => {
          if (kind !== 'i') {
            const size = count * rows * columns;
            largest = Math.max(largest, productKernels().largestPart(code, size, sums.slot));
          }
          moveTile(sums, sums.slot, itemsize, n, (item * m + i) * n + j, count * rows, columns);
        });
      },
    });
    return { flags: sums.flags, largest };
  });
}
