import { handleFlags, isWatched } from '@ndkit/errstate';
import type { ArrayLike } from '../array/array-like.ts';
import { contiguousStrides } from '../array/layout.ts';
import { createView, type NDArray } from '../array/ndarray.ts';
import { safeToMap } from '../array/overlap.ts';
import { asarray } from '../creation/array.ts';
import { type DType, dtypeInfo } from '../dtype/table.ts';
import { checkWriteable } from '../engine/assign.ts';
import { BlockWriter } from '../engine/blocks.ts';
import { prepareOut } from '../engine/prepare-out.ts';
import { withScratch } from '../engine/scratch.ts';
import { scanKernels } from '../generated/scan.ts';
import { checkOptions } from '../options.ts';
import { singleAxis } from './reduction.ts';
import { sumInPlainLoop } from './running-sum.ts';
import type { ReducedDType } from './signatures.ts';
import { heldAs, Sweep, tileSlot } from './sweep.ts';
import { Tiling } from './tiling.ts';
import { totalDType } from './totals.ts';

/** The options of a running sum or product. */
export interface CumulativeOptions<D extends DType = DType, O extends DType = DType> {
  /** The axis to run along. By default, or with `null`, the array is flattened. */
  axis?: number | null;
  /** The dtype to compute in, and of the result. */
  dtype?: D;
  /** Receives the result, and is returned. It may overlap the input. */
  out?: NDArray<O>;
}

/** A running sum or product. It returns a new array. */
export type Cumulative = <
  A extends ArrayLike,
  D extends DType = ReducedDType<A, 'total'>,
  O extends DType = D,
>(
  a: A,
  options?: CumulativeOptions<D, O>,
) => NDArray<NoInfer<O>>;

type Scan = 'cumsum' | 'cumprod';

/** Fills `target`, which has the shape of the input, and returns the floating-point flags. */
function scanInto(target: NDArray, sweep: Sweep, scan: Scan, dtype: DType): number {
  const { tiling } = sweep;
  const held = heldAs(dtype);
  const { code } = dtypeInfo(held);
  const { itemsize } = dtypeInfo(dtype);
  const under = isWatched('under');
  const tiles = sweep.tilesAs(dtype, scan === 'cumsum' ? 0 : 1);
  const writer = new BlockWriter(tiling.arrange(target), dtype, tiling.maxRows * tiling.maxLines);
  const carry = tileSlot(tiling.maxLines, held);
  while (tiling.nextStrip()) {
    const { groups, width, lines } = tiling;
    sweep.eachTile((row, rows) => {
      const [values, running] = [tiles(row, rows), tileSlot(rows * lines, held)];
      sweep.flags |= scanKernels()[scan](
        code,
        under,
        groups,
        rows,
        width,
        running,
        values,
        row,
        carry,
      );
      const results = sweep.cast(held, dtype, rows * lines, running);
      tiling.eachRun(writer, row, rows, (count, at) =>
        writer.write(count, results + at * itemsize),
      );
    });
  }
  return sweep.flags | writer.flags;
}

/** A view of the 1-D array `flat` in another shape. */
function unflatten(flat: NDArray, shape: readonly number[]): NDArray {
  return createView(
    flat,
    shape,
    contiguousStrides(shape).map((stride) => stride * flat.strides[0]),
  );
}

function cumulative(name: string, scan: Scan, skipsNaN = false): Cumulative {
  const call = (value: ArrayLike, options: CumulativeOptions = {}): NDArray => {
    checkOptions(name, options, ['axis', 'dtype', 'out']);
    const { axis = null, out } = options;
    if (out !== undefined) checkWriteable('out', out);
    const given = asarray(value);
    const axes = axis === null ? [...given.shape.keys()] : singleAxis(axis, given.ndim);
    const flattens = axis === null || given.ndim === 0;
    const dtype = totalDType(given.dtype, options);
    const result = prepareOut(name, out, dtype, flattens ? [given.size] : given.shape, 'unsafe');
    const target = flattens ? unflatten(result, given.shape) : result;
    const a = safeToMap(target, given);
    const isOneLine = flattens || given.ndim === 1;
    if (scan === 'cumsum' && isOneLine && sumInPlainLoop(target, a)) return result;
    const tiling = new Tiling(a, axes, true);
    const flags = withScratch(() =>
      scanInto(target, new Sweep(tiling, a, undefined, skipsNaN), scan, dtype),
    );
    handleFlags(flags, name);
    return result;
  };
  return Object.defineProperty(call, 'name', { value: name }) as Cumulative;
}

/**
 * The running sum, as a new array. Booleans and integers are summed in 64 bits.
 *
 * @throws {AxisError} for an axis that the array lacks.
 * @example
 * cumsum([[1, 2], [3, 4]]); // [1, 3, 6, 10]
 * cumsum([[1, 2], [3, 4]], { axis: 0 }); // [[1, 2], [4, 6]]
 */
export const cumsum = /* @__PURE__ */ cumulative('cumsum', 'cumsum');

/**
 * The running product, as a new array. Booleans and integers are multiplied in 64 bits.
 *
 * @throws {AxisError} for an axis that the array lacks.
 * @example
 * cumprod([1, 2, 3, 4]); // [1, 2, 6, 24]
 */
export const cumprod = /* @__PURE__ */ cumulative('cumprod', 'cumprod');

/**
 * Like {@link cumsum}, but NaN counts as 0.
 *
 * @example
 * nancumsum([1, NaN, 2]); // [1, 1, 3]
 */
export const nancumsum = /* @__PURE__ */ cumulative('nancumsum', 'cumsum', true);

/**
 * Like {@link cumprod}, but NaN counts as 1.
 *
 * @example
 * nancumprod([2, NaN, 3]); // [2, 2, 6]
 */
export const nancumprod = /* @__PURE__ */ cumulative('nancumprod', 'cumprod', true);
