import type { NDArray } from '@ndkit/ndarray-core';
import { arrayEqual } from '@ndkit/ndarray-core';
import { cellReader } from './cells.ts';
import type { Column } from './column.ts';
import { commonDType, isKind } from './dtypes.ts';

/** Tells whether two columns, of any dtypes, hold equal values and miss the same ones. */
export function equalColumns(a: Column, b: Column): boolean {
  if (a === b) return true;
  if (a.size !== b.size) return false;
  if (a.dtype === b.dtype && !a.valid && !b.valid && !isKind(a.dtype, 'nsc')) {
    return arrayEqual(a.values as NDArray, b.values as NDArray, { equalNan: true });
  }
  if (a.size > 0 && !commonDType(a.dtype, b.dtype)) return false;
  const [readA, readB] = [cellReader(a), cellReader(b)];
  for (let row = 0; row < a.size; row++) {
    // biome-ignore lint/suspicious/noDoubleEquals: it compares a number with a bigint exactly
    if (readA(row) != readB(row)) return false;
  }
  return true;
}
