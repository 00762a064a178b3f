import type { DataOf, DType } from '../dtype/table.ts';
import { borrowData, type NDArray } from './ndarray.ts';

/** A view of the elements of a contiguous array, borrowed for one operation. */
export function dataOf<D extends DType>(a: NDArray<D>): DataOf<D> {
  const { lanes } = a.info;
  return borrowData(a).subarray(a.offset * lanes, (a.offset + a.size) * lanes) as DataOf<D>;
}

/** {@link dataOf} as 32-bit words, through which 64-bit elements move without making bigints. */
export function wordsOf(a: NDArray): Int32Array {
  const { buffer, byteOffset, byteLength } = dataOf(a);
  return new Int32Array(buffer, byteOffset, byteLength / 4);
}
