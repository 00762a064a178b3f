import type { Axes, NDArray } from '@ndkit/ndarray-core';
import { assign, prepareOut, sizeOf, splitAxes } from '@ndkit/ndarray-core/kernel';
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
  readonly laneCount: number;
  readonly laneLength: number;
  private readonly reduced: readonly number[];
  private readonly shape: readonly number[];
  private readonly out: NDArray | undefined;
  private readonly isTotal: boolean;

  constructor(a: NDArray, { axis, out, keepdims }: MedianOptions) {
    const { reduced, shape } = splitAxes(a.shape, axis ?? undefined, keepdims);
    this.reduced = reduced;
    this.shape = shape;
    this.laneCount = sizeOf(this.shape);
    this.laneLength = sizeOf(reduced.map((i) => a.shape[i]));
    this.out = out;
    this.isTotal = axis == null && !keepdims;
  }

  /** An array in the shape of the input as a matrix with a lane in each row. */
  lanesOf(a: NDArray): NDArray {
    return withLast(a, this.reduced).reshape([this.laneCount, this.laneLength]);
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
