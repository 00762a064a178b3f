import type { DType } from '@ndkit/ndarray-core';

/** One coordinate of a block of keys in Wasm memory. */
export interface Column {
  /** Where the coordinate of the first key lies, as a float64. */
  readonly address: number;
  /** Bytes from one key to the next. */
  readonly step: number;
  /** The dtype in which the caller gave it. */
  readonly dtype: DType;
}

/**
 * Adds one axis's share to `count` positions, and marks those whose key misses the axis. It finds
 * nearest nodes if `weights` is 0; otherwise it finds cells, and fills that slot.
 */
export type Locate = (count: number, positions: number, weights: number) => void;

/** Maps coordinates to the nodes along one axis. It knows nothing of the values there. */
export interface Axis {
  readonly length: number;
  /** The coordinate of the first node. */
  readonly first: number;
  /** The coordinate of the last node. */
  readonly last: number;
  /** Prepares, inside `withScratch`, for blocks of up to `capacity` keys. */
  locator(column: Column, stride: number, capacity: number): Locate;
}
