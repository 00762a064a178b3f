import type { Axes, NDArray } from '@ndkit/ndarray-core';
import { assign, normalizeAxes, prepareOut, sizeOf } from '@ndkit/ndarray-core/kernel';
import { withLast } from '../lanes/views.ts';

/** The options that medians and quantiles share. */
export interface MedianOptions {
  /** The axes to reduce; by default all. */
  axis?: Axes | null;
  /** Receives the result, and is returned. */
  out?: NDArray;
  /** NumPy's leave to reorder the input. The input is left as it is all the same. */
  overwriteInput?: boolean;
  /** Keeps the reduced axes, with length 1. */
  keepdims?: boolean;
}

export const MEDIAN_OPTIONS = ['axis', 'out', 'overwriteInput', 'keepdims'] as const;

/** How an array falls into lanes, of which each gives one element of a result. */
export class Reduction {
  /** The reduced axes, in the order given. */
  readonly axes: readonly number[];
  readonly laneCount: number;
  readonly laneLength: number;
  private readonly shape: readonly number[];
  private readonly out: NDArray | undefined;
  private readonly isTotal: boolean;

  constructor(a: NDArray, { axis, out, keepdims }: MedianOptions) {
    this.axes = axis == null ? [...a.shape.keys()] : normalizeAxes(axis, a.ndim);
    this.shape = a.shape.flatMap((n, i) => (this.axes.includes(i) ? (keepdims ? [1] : []) : [n]));
    this.laneCount = sizeOf(this.shape);
    this.laneLength = sizeOf(this.axes.map((i) => a.shape[i]));
    this.out = out;
    this.isTotal = axis == null && !keepdims;
  }

  /** An array in the shape of the input as a matrix with a lane in each row. */
  lanesOf(a: NDArray): NDArray {
    const ascending = this.axes.toSorted((i, j) => i - j);
    return withLast(a, ascending).reshape([this.laneCount, this.laneLength]);
  }

  /**
   * Gives `values` the form of a result: `out`, an array with the axes `leading` in front, or,
   * without those, a scalar if everything was reduced.
   */
  deliver(caller: string, values: NDArray, leading?: readonly number[]): unknown {
    const result = values.reshape([...(leading ?? []), ...this.shape]);
    if (this.out === undefined) return this.isTotal && !leading ? result.item() : result;
    assign(prepareOut(caller, this.out, result.dtype, result.shape), result);
    return this.out;
  }
}
