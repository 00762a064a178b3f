import type { NDArray } from '@ndkit/ndarray-core';
import {
  allocateArray,
  BlockReader,
  BlockWriter,
  blockSize,
  createView,
  dtypeInfo,
  heap,
  runJob,
  scratchSlot,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { type Basis, type LinearMap, recurrenceSlot } from '../basis.ts';
import { doubleFor } from '../coefficients.ts';
import { fitKernels } from '../generated/fit.ts';
import type { Samples } from './samples.ts';

/** The work matrix has about this many elements, to stay in the first-level cache. */
const PANEL_ELEMENTS = 3584;

/** The nanoseconds that one reflection takes for one float64 element. */
const REFLECTION_COST = 0.25;

/** A fit of any number of points, reduced to one of at most n rows with the same solution. */
export interface Triangle {
  /** R in the QR factorisation of the weighted basis, with its columns scaled to length 1. */
  r: NDArray;
  /** What each column was multiplied by. */
  factors: NDArray<'float64'>;
  /** The matching rows of Qᴴ y, a column for each set of values. */
  projected: NDArray;
  /** The sum of squares of the other rows of Qᴴ y. */
  residuals: NDArray<'float64'>;
}

function copyOut<D extends 'float64' | 'complex128'>(
  slot: number,
  dtype: D,
  size: number,
): NDArray<D> {
  const result = allocateArray(dtype, [size]);
  new BlockWriter(result, dtype, 0).write(size, slot);
  return result;
}

/**
 * Streams the samples through a QR factorisation of the first n basis functions. Each block is
 * factored on its own and then merged, which gathers less rounding error than one long chain.
 */
export function triangulate(
  { x, y, w }: Samples,
  basis: Basis,
  map: LinearMap,
  n: number,
): Triangle {
  const dtype = doubleFor(x, y, w ?? x);
  const complex = dtype === 'complex128';
  const { itemsize } = dtypeInfo(dtype);
  const k = y.shape[1] ?? 1;
  const panelRows = Math.max(3 * n, 32, Math.floor(PANEL_ELEMENTS / (n + k)));
  const block = Math.min(x.size, Math.max(4 * panelRows, Math.floor(blockSize(y.size) / (k || 1))));
  const height = (Math.min(panelRows, block) + n + 2) & ~1;
  const folds = Math.ceil(block / (height - n - 1));
  const countOf = (task: number): number => Math.min(block, x.size - task * block);
  const { configure, addSquares, merge, normalize } = fitKernels();

  return withScratch(() => {
    const recurrence = recurrenceSlot(basis, n);
    const constantsEnd = scratchSlot(0, 1);
    const points = new BlockReader(x, dtype, block);
    const values = new BlockReader(y, dtype, block * k);
    const weights = w && new BlockReader(w, dtype, block);
    const panel = scratchSlot(height * (n + k), itemsize);
    const squares = scratchSlot(folds * k, 8);
    const total = scratchSlot(2 * n * (n + k), itemsize);
    const [sums, factors] = [scratchSlot(k, 8), scratchSlot(n, 8)];
    heap('uint8').fill(0, sums, sums + 8 * k);
    configure(n, k);
    let held = 0;
    runJob({
      tasks: Math.ceil(x.size / block),
      cost: (block * n * (n + k) * REFLECTION_COST * itemsize) / 8,
      constantsEnd,
      start(task) {
        const count = countOf(task);
        points.readAt(task * block, count);
        values.readAt(task * block * k, count * k);
        weights?.readAt(task * block, count);
        fitKernels().configure(n, k);
        // biome-ignore format: one call
        fitKernels().absorb(complex, count, recurrence, map.offset, map.scale, points.slot, values.slot, weights?.slot ?? 0, panel, height, folds, squares);
        return 0;
      },
      finish(task, site) {
        site.fetch(panel, height * (n + k) * itemsize);
        site.fetch(squares, 8 * folds * k);
        addSquares(folds, squares, sums);
        held = merge(complex, Math.min(countOf(task), n), panel, height, held, total, sums);
      },
    });
    normalize(complex, held, total, factors);
    const columns = copyOut(total, dtype, 2 * n * (n + k));
    return {
      r: createView(columns, [held, n], [1, 2 * n]),
      factors: copyOut(factors, 'float64', n),
      projected: createView(columns, [held, k], [1, 2 * n], 2 * n * n),
      residuals: copyOut(sums, 'float64', k),
    };
  });
}
