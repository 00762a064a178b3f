import type { DType, NDArray } from '@ndkit/ndarray-core';

/** What becomes of an index out of range: an error, its remainder, or the nearest one in range. */
export type IndexMode = 'raise' | 'wrap' | 'clip';

export const INDEX_MODES: readonly IndexMode[] = ['raise', 'wrap', 'clip'];

/** Some axes of an array. A flat index counts through them in row-major order. */
export interface Layout {
  readonly shape: readonly number[];
  readonly strides: readonly number[];
}

/** An array that supplies flat indices into some axes of the source. */
export interface Key {
  /** The indices; or a mask, which stands for the indices of its nonzero elements. */
  readonly values: NDArray;
  readonly mode: IndexMode | 'mask';
  /** The shape of the indices, which broadcasts against the axes of the result before `end`. */
  readonly shape: readonly number[];
  readonly end: number;
  readonly into: Layout;
  /** The axis to name in an error; none if the source counts as flattened. */
  readonly axis: number | undefined;
}

/**
 * The plan of every indexed read and write. An element of the result lies where `frame` has it,
 * moved on by the offset that each key gives it.
 */
export interface Selection<D extends DType = DType> {
  readonly source: NDArray<D>;
  /** A view in the shape of the result, with stride 0 along the axes that only keys move on. */
  readonly frame: NDArray<D>;
  readonly keys: readonly Key[];
}

/** The axes of `layout` from `start` up to `end`. */
export function axesOf({ shape, strides }: Layout, start: number, end?: number): Layout {
  return { shape: shape.slice(start, end), strides: strides.slice(start, end) };
}
