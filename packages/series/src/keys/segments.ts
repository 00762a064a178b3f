import type { NDArray } from '@ndkit/ndarray-core';
import { allocateArray, dataOf } from '@ndkit/ndarray-core/kernel';

/** Rows gathered by code: those of code `c` are `rows[starts[c]]` up to `rows[starts[c + 1]]`. */
export interface Segments {
  readonly starts: NDArray<'int32'>;
  readonly rows: NDArray<'int32'>;
}

/** A counting sort of all rows, which keeps them in `order`, by default their own. */
export function segmentsOf(codes: Int32Array, count: number, order?: Int32Array): Segments {
  const segments = {
    starts: allocateArray('int32', [count + 1], true),
    rows: allocateArray('int32', [codes.length]),
  };
  const [starts, rows] = [dataOf(segments.starts), dataOf(segments.rows)];
  for (let i = 0; i < codes.length; i++) starts[codes[i]]++;
  for (let code = 1; code <= count; code++) starts[code] += starts[code - 1];
  for (let i = codes.length - 1; i >= 0; i--) {
    const row = order ? order[i] : i;
    rows[--starts[codes[row]]] = row;
  }
  return segments;
}
