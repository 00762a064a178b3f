// Gustavson's algorithm (1978): row i of A B is the sum of A[i, j] times row j of B. One pass counts
// the result's elements, a second lists each row's columns in order, and adds each term at its place.
import { type DType, zeros } from '@ndkit/ndarray-core';
import { borrowData, MAX_ELEMENTS } from '@ndkit/ndarray-core/kernel';
import { type Lines, positions, withoutZeros } from '../structure/compressed.ts';
import { IndexSet } from './index-set.ts';
import { termsOf } from './terms.ts';

const structureOf = (a: Lines, b: Lines): Int32Array[] =>
  [a.indptr, a.indices, b.indptr, b.indices].map(borrowData);

/** Fills `starts`, and returns the number of elements; it stops once there are too many. */
function countElements(a: Lines, b: Lines, starts: Int32Array, lastRow: Int32Array): number {
  const [aStarts, aIndex, bStarts, bIndex] = structureOf(a, b);
  let count = 0;
  for (let row = 1; row < starts.length && count <= MAX_ELEMENTS; row++) {
    for (let i = aStarts[row - 1]; i < aStarts[row]; i++) {
      for (let j = bStarts[aIndex[i]], end = bStarts[aIndex[i] + 1]; j < end; j++) {
        const column = bIndex[j];
        if (lastRow[column] !== row) count++;
        lastRow[column] = row;
      }
    }
    starts[row] = count;
  }
  return count;
}

/** Multiplies two matrices whose lines are rows; `b` has `columns` columns. */
export function multiplyBySparse(a: Lines, b: Lines, columns: number, dtype: DType): Lines {
  const [aStarts, aIndex, bStarts, bIndex] = structureOf(a, b);
  const [indptr, starts] = positions(aStarts.length, true);
  const [, placeOf] = positions(columns, true);
  const [indices, index] = positions(countElements(a, b, starts, placeOf));
  const data = zeros([index.length], { dtype });
  const terms = termsOf(a, b, data, placeOf);
  const present = new IndexSet(columns);
  const addRow = (first: number, end: number, place: number): void => {
    for (let i = first; i < end; i++)
      present.add(bIndex, bStarts[aIndex[i]], bStarts[aIndex[i] + 1]);
    for (let k = place, stop = present.drain(index, place); k < stop; k++) placeOf[index[k]] = k;
    for (let i = first; i < end; i++) terms.add(i, bStarts[aIndex[i]], bStarts[aIndex[i] + 1]);
  };
  for (let row = 1; row < starts.length; row++)
    addRow(aStarts[row - 1], aStarts[row], starts[row - 1]);
  terms.flush?.();
  return withoutZeros({ indptr, indices, data });
}
