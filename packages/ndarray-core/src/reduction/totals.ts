import { isWatched } from '@ndkit/errstate';
import type { NDArray } from '../array/ndarray.ts';
import { promoteTypes } from '../dtype/promotion.ts';
import { type DType, dtypeInfo, hasKind, type Scalar } from '../dtype/table.ts';
import { heapOf } from '../engine/scratch.ts';
import { foldKernels } from '../generated/fold.ts';
import { scanKernels } from '../generated/scan.ts';
import { fold, type Shortcut } from './fold.ts';
import { initialAs } from './initial.ts';
import { reduction } from './reduction.ts';
import type { RunReduction } from './short-run.ts';
import type { Reduction } from './signatures.ts';
import { heldAs, type Sweep, type Tiles, tileSlot } from './sweep.ts';

/** A sum or a product. */
type TotalReduction = Reduction<'total', 'dtype' | 'out' | 'initial' | 'where'>;

/** The dtype in which NumPy adds or multiplies elements of `input`. */
export function totalDType(input: DType, { dtype, out }: { dtype?: DType; out?: NDArray }): DType {
  if (dtype !== undefined) return dtype;
  if (out !== undefined) return promoteTypes(out.dtype, input);
  if (hasKind(input, 'fc')) return input;
  return hasKind(input, 'u') ? 'uint64' : 'int64';
}

type Total = (sweep: Sweep, dtype: DType, tiles: Tiles, start: Scalar) => number;

/** Sums runs of narrow integers without casting them to `dtype`, where that holds a tile's sum. */
export function narrowSums(sweep: Sweep, dtype: DType): Shortcut | undefined {
  const { tiling } = sweep;
  const { code, itemsize, kind } = dtypeInfo(sweep.dtype);
  const isWide = dtype === 'int64' || dtype === 'uint64' || dtype === 'float64';
  if (kind === 'f' || itemsize > 4 || !isWide || tiling.width > 1) return undefined;
  return (out, row, rows) => {
    const values = sweep.read(row, rows, 0);
    foldKernels().sumNarrow(code, dtype === 'float64', tiling.groups, rows, out, values);
    return true;
  };
}

/** Sums the lines of the current strip. */
const addUp: Total = (sweep, dtype, tiles, start) =>
  fold(sweep, foldKernels().sum, dtype, tiles, start, narrowSums(sweep, dtype));

/** The sum of a run, if it is finite, and so has met neither an error nor a NaN. */
export const sumOfRun: RunReduction = (info, count, out, values) => {
  if (info.kind === 'f') foldKernels().sum(info.code, 1, count, 1, out, values);
  else if (info.itemsize <= 4) foldKernels().sumNarrow(info.code, true, 1, count, out, values);
  else return undefined;
  const held = info.kind === 'f' ? info : dtypeInfo('float64');
  // A sum starts from 0, so that it is never -0.
  const total = 0 + (heapOf(held)[out / held.itemsize] as number);
  return Number.isFinite(total) ? total : undefined;
};

/** In order, for regrouping 1e200 × 1e-200 × 1e200 × 1e-200 would give NaN. */
const multiplyOut: Total = (sweep, dtype, tiles, start) => {
  const { groups, width, lines } = sweep.tiling;
  const { code } = dtypeInfo(dtype);
  const under = isWatched('under');
  const products = sweep.fill(dtype, start);
  sweep.eachTile((row, rows) => {
    const [values, running] = [tiles(row, rows), tileSlot(rows * lines, dtype)];
    // `start` is a row before the first.
    sweep.flags |= scanKernels().cumprod(
      code,
      under,
      groups,
      rows,
      width,
      running,
      values,
      row + 1,
      products,
    );
  });
  return products;
};

function total(name: string, combine: Total, identity: number, skipsNaN = false): TotalReduction {
  return reduction({
    name,
    options: ['axis', 'dtype', 'out', 'keepdims', 'initial', 'where'],
    skipsNaN,
    dtype: totalDType,
    ofRun: combine === addUp ? sumOfRun : undefined,
    start(sweep, { dtype, options }) {
      const held = heldAs(dtype);
      const start = initialAs(options.initial, dtype) ?? identity;
      const tiles = sweep.tilesAs(dtype, identity);
      return () => sweep.cast(held, dtype, sweep.tiling.lines, combine(sweep, held, tiles, start));
    },
  });
}

/**
 * Adds elements up, pairwise along every axis. Booleans and integers are summed in 64 bits.
 *
 * @throws {AxisError} for an axis that the array lacks.
 * @throws {RangeError} for an integer scalar beyond ±2^53: use `keepdims` and `itemBigInt`.
 * @example
 * sum([[1, 2], [3, 4]]); // 10
 * sum([[1, 2], [3, 4]], { axis: 0 }); // [4, 6]
 */
export const sum = /* @__PURE__ */ total('sum', addUp, 0);

/**
 * Like {@link sum}, but NaN counts as 0.
 *
 * @example
 * nansum([1, NaN, 2]); // 3
 */
export const nansum = /* @__PURE__ */ total('nansum', addUp, 0, true);

/**
 * Multiplies elements together. Booleans and integers are multiplied in 64 bits, and wrap around.
 *
 * @throws {AxisError} for an axis that the array lacks.
 * @throws {RangeError} for an integer scalar beyond ±2^53: use `keepdims` and `itemBigInt`.
 * @example
 * prod([[1, 2], [3, 4]], { axis: 1 }); // [2, 12]
 */
export const prod = /* @__PURE__ */ total('prod', multiplyOut, 1);

/**
 * Like {@link prod}, but NaN counts as 1.
 *
 * @example
 * nanprod([2, NaN, 3]); // 6
 */
export const nanprod = /* @__PURE__ */ total('nanprod', multiplyOut, 1, true);
