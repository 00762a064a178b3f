import { handleFlags, RuntimeWarning, warn } from '@ndkit/errstate';
import type { ArrayLike } from '../array/array-like.ts';
import { type Axes, normalizeAxis } from '../array/axis.ts';
import { type NDArray, selectAxes } from '../array/ndarray.ts';
import { apartFrom } from '../array/overlap.ts';
import { asarray } from '../creation/array.ts';
import { type DType, dtypeInfo, type Scalar } from '../dtype/table.ts';
import { checkWriteable } from '../engine/assign.ts';
import { BlockWriter } from '../engine/blocks.ts';
import { prepareOut } from '../engine/prepare-out.ts';
import { withScratch } from '../engine/scratch.ts';
import { checkChoice, checkOptions } from '../options.ts';
import { asMask } from '../ufunc/apply-loop.ts';
import { scalarOrArray, splitAxes } from './axes.ts';
import { type RunReduction, reduceRun } from './short-run.ts';
import type { ReductionOptions } from './signatures.ts';
import { Sweep } from './sweep.ts';
import { Tiling } from './tiling.ts';

/** What a row is told about the call in hand. */
export interface Call {
  name: string;
  options: ReductionOptions;
  /** The dtype of the result. */
  dtype: DType;
  /** The shape of the result under `keepdims`. */
  keptShape: () => number[];
}

/** All that tells one reduction from another. */
export interface ReductionRow {
  name: string;
  options: readonly (keyof ReductionOptions)[];
  /** Leaves out NaN, as `where` leaves out other elements. */
  skipsNaN?: boolean;
  /** Gives positions, so it takes one axis at most and reads lines in row-major order. */
  locates?: boolean;
  /** The dtype of the result. It throws for a dtype that the reduction refuses. */
  dtype: (input: DType, options: ReductionOptions) => DType;
  /** Serves a call without options on a short, contiguous array. */
  ofRun?: RunReduction | undefined;
  /** Checks the call, and returns what computes the results of the current strip, in a slot. */
  start: (sweep: Sweep, call: Call) => () => number;
}

/** Checks one axis. As in NumPy, a 0-d array has an axis 0, along which there is nothing to do. */
export function singleAxis(axis: number, ndim: number): number[] {
  const index = normalizeAxis(axis, Math.max(1, ndim));
  return ndim === 0 ? [] : [index];
}

function axesOf(row: ReductionRow, axis: Axes | null, ndim: number): Axes | null {
  if (axis === null || (typeof axis === 'object' && !row.locates)) return axis;
  return singleAxis(axis as number, ndim);
}

function reduce(row: ReductionRow, value: ArrayLike, options: ReductionOptions): NDArray {
  const { name } = row;
  const { axis = null, out, keepdims = false } = options;
  checkChoice('keepdims', keepdims, [true, false]);
  if (options.dtype !== undefined) dtypeInfo(options.dtype);
  if (out !== undefined) checkWriteable('out', out);
  const safe = (input: NDArray): NDArray => (out ? apartFrom(out, input) : input);
  const a = safe(asarray(value));
  const where = asMask(options.where);
  const { reduced, kept, shape } = splitAxes(a.shape, axesOf(row, axis, a.ndim), keepdims);
  const dtype = row.dtype(a.dtype, options);
  const result = prepareOut(name, out, dtype, shape, 'unsafe');
  const tiling = new Tiling(a, reduced, row.locates ?? false);
  const visited = keepdims ? tiling.kept : tiling.kept.map((axis) => kept.indexOf(axis));
  const keptShape = (): number[] => splitAxes(a.shape, reduced, true).shape;

  const { flags, warning } = withScratch(() => {
    const sweep = new Sweep(tiling, a, where && safe(where), row.skipsNaN ?? false);
    const compute = row.start(sweep, { name, options, dtype, keptShape });
    const target = visited.length < 2 ? result : selectAxes(result, visited);
    const writer = new BlockWriter(target, dtype, tiling.maxLines);
    while (tiling.nextStrip()) withScratch(() => writer.write(tiling.lines, compute()));
    sweep.flags |= writer.flags;
    return sweep;
  });
  if (warning !== undefined) warn(new RuntimeWarning(warning));
  handleFlags(flags, name);
  return result;
}

/** Makes the function that `row` describes. `Signature` says how it is called. */
export function reduction<Signature>(row: ReductionRow): Signature {
  const call = (a: ArrayLike, options?: ReductionOptions): Scalar | NDArray => {
    checkOptions(row.name, options, row.options);
    const quick = row.ofRun && reduceRun(row.ofRun, a, options);
    return quick ?? scalarOrArray(row.name, reduce(row, a, options ?? {}), options);
  };
  return Object.defineProperty(call, 'name', { value: row.name }) as Signature;
}
