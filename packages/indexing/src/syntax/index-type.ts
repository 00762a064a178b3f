import type { ArrayLike } from '@ndkit/ndarray-core';
import type { Slice } from './slice.ts';

/**
 * One entry of an index: an integer, a slice, `newaxis`, an array of integers, a mask or a boolean.
 * A string holds one entry or several in Python's syntax: `'1:5:2'`, `'...'`, `':, None, [0, 2]'`.
 */
export type Index = ArrayLike | Slice | string | null;

/**
 * In an index, adds an axis of length 1. It is `null`.
 *
 * @example
 * get(x, ':', newaxis); // a column
 */
export const newaxis = null;

export const ELLIPSIS = '...';
