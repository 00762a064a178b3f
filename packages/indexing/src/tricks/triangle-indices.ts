import { type NDArray, ValueError } from '@ndkit/ndarray-core';
import {
  allocateArray,
  borrowData,
  checkInteger,
  checkOptions,
  MAX_ELEMENTS,
  sizeOf,
} from '@ndkit/ndarray-core/kernel';

/** The options of `trilIndices` and `triuIndices`. */
export interface TriangleOptions {
  /** The last diagonal to take: 0, the default, is the main one, and positive ones lie above it. */
  k?: number;
  /** The number of columns: by default that of the rows. */
  m?: number;
}

type RowsAndColumns = [rows: NDArray<'int64'>, columns: NDArray<'int64'>];

/** The indices of the elements of an `n` by `m` matrix with `lowest <= column - row <= highest`. */
function bandIndices(n: number, m: number, lowest: number, highest: number): RowsAndColumns {
  const height = sizeOf([checkInteger('n', n, 0)]);
  const width = sizeOf([checkInteger('m', m, 0)]);
  const top = Math.max(0, -highest);
  const bottom = width === 0 ? 0 : Math.min(height, width - lowest);
  const left = (row: number): number => Math.max(0, row + lowest);
  const right = (row: number): number => Math.min(width, row + highest + 1);
  let total = 0;
  for (let row = top; row < bottom && total <= MAX_ELEMENTS; row++) total += right(row) - left(row);
  if (total > MAX_ELEMENTS) {
    throw new ValueError(`this triangle of a ${n} by ${m} matrix has more than 2^31 - 1 elements`);
  }

  const result: RowsAndColumns = [
    allocateArray('int64', [total], true),
    allocateArray('int64', [total], true),
  ];
  // Every index fits the low half of its zeroed element, which spares making bigints.
  const [rows, columns] = result
    .map((a) => borrowData(a))
    .map((data) => new Int32Array(data.buffer, data.byteOffset, 2 * total));
  for (let row = top, at = 0; row < bottom; row++) {
    for (let column = left(row), end = right(row); column < end; column++, at += 2) {
      rows[at] = row;
      columns[at] = column;
    }
  }
  return result;
}

/**
 * Returns new arrays with the rows and columns of the lower triangle of a matrix with `n` rows.
 *
 * @throws {ValueError} for a negative length, or a result past the limits of an array.
 * @example
 * trilIndices(2); // [0, 1, 1] and [0, 0, 1]
 */
export function trilIndices(n: number, options?: TriangleOptions): RowsAndColumns {
  checkOptions('trilIndices', options, ['k', 'm']);
  return bandIndices(n, options?.m ?? n, -Infinity, checkInteger('k', options?.k ?? 0));
}

/**
 * Like {@link trilIndices}, for the upper triangle.
 *
 * @example
 * triuIndices(3, { k: 1 }); // [0, 0, 1] and [1, 2, 2]
 */
export function triuIndices(n: number, options?: TriangleOptions): RowsAndColumns {
  checkOptions('triuIndices', options, ['k', 'm']);
  return bandIndices(n, options?.m ?? n, checkInteger('k', options?.k ?? 0), Infinity);
}
