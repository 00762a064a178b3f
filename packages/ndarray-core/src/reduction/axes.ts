import { type Axes, normalizeAxes } from '../array/axis.ts';
import type { NDArray } from '../array/ndarray.ts';
import type { DType, ScalarOf } from '../dtype/table.ts';

/** The options by which a reduction's result takes its shape. */
export interface AxisOptions<O extends DType = DType, A = Axes> {
  /** What to reduce along: by default, or with `null`, every axis. */
  axis?: A | null;
  /** Leaves each reduced axis in the result, with length 1. */
  keepdims?: boolean;
  /** Receives the result, and is returned. It may overlap the input. */
  out?: NDArray<O>;
}

/** Options under which a reduction gives a JS scalar. */
export interface GivesScalar {
  axis?: null;
  keepdims?: false;
  out?: undefined;
}

/** Options under which a reduction gives an array. */
export type GivesArray = { axis: Axes } | { keepdims: true } | { out: NDArray };

/** The axes of an input, parted by a reduction. Both lists ascend. */
export interface AxisSplit {
  reduced: number[];
  kept: number[];
  /** The shape of the result. */
  shape: number[];
}

/** Checks `axis`, and parts the axes of `shape` into those that are reduced and those that stay. */
export function splitAxes(
  shape: readonly number[],
  axis: Axes | null = null,
  keepdims = false,
): AxisSplit {
  const named = axis === null ? undefined : normalizeAxes(axis, shape.length);
  const split: AxisSplit = { reduced: [], kept: [], shape: [] };
  for (let i = 0; i < shape.length; i++) {
    const isReduced = named?.includes(i) ?? true;
    (isReduced ? split.reduced : split.kept).push(i);
    if (keepdims || !isReduced) split.shape.push(isReduced ? 1 : shape[i]);
  }
  return split;
}

/** What a reduction returns: its one element, unless `axis`, `keepdims` or `out` was given. */
export function scalarOrArray<D extends DType>(
  caller: string,
  result: NDArray<D>,
  options: AxisOptions | undefined,
): ScalarOf<D> | NDArray<D> {
  const { axis = null, keepdims, out } = options ?? {};
  if (axis !== null || keepdims || out !== undefined) return result;
  try {
    return result.item();
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new RangeError(
      `${caller} gives ${result.itemBigInt()}, which is beyond ±2^53, where a number loses digits; read it with ${caller}(a, { keepdims: true }).itemBigInt()`,
      { cause },
    );
  }
}
