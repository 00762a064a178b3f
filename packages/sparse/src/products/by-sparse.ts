// Gustavson's algorithm (1978): row i of A B is the sum of A[i, j] times row j of B. One pass counts
// the result's elements; a second lists each term's factors and place, a batch at a time.
import { addAt, take } from '@ndkit/indexing';
import { type DType, multiply, scope, zeros } from '@ndkit/ndarray-core';
import { borrowData, createView, MAX_ELEMENTS } from '@ndkit/ndarray-core/kernel';
import { canonical } from '../structure/canonical.ts';
import { type Lines, positions, withoutZeros } from '../structure/compressed.ts';

const BATCH = 16384;

const structureOf = (a: Lines, b: Lines): Int32Array[] =>
  [a.indptr, a.indices, b.indptr, b.indices].map(borrowData);

/** Fills `starts`, and returns the number of elements; it stops once there are too many. */
function countElements(a: Lines, b: Lines, starts: Int32Array, lastRow: Int32Array): number {
  const [aStarts, aIndex, bStarts, bIndex] = structureOf(a, b);
  let count = 0;
  for (let row = 1; row < starts.length && count <= MAX_ELEMENTS; row++) {
    for (let i = aStarts[row - 1]; i < aStarts[row]; i++) {
      for (let j = bStarts[aIndex[i]], end = bStarts[aIndex[i] + 1]; j < end; j++) {
        if (lastRow[bIndex[j]] !== row) count++;
        lastRow[bIndex[j]] = row;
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
  const sums = zeros([index.length], { dtype });
  const batch = [0, 1, 2].map(() => positions(BATCH)[0]);
  const [aTerm, bTerm, place] = batch.map(borrowData);
  const addTerms = (count: number): void => {
    const [left, right, places] = batch.map((list) => createView(list, [count], [1]));
    scope(() => addAt(sums, [places], multiply(take(a.data, left), take(b.data, right))));
  };

  placeOf.fill(-1);
  let terms = 0;
  for (let row = 0, next = 0; row + 1 < starts.length; row++) {
    const first = next;
    for (let i = aStarts[row]; i < aStarts[row + 1]; i++) {
      for (let j = bStarts[aIndex[i]], end = bStarts[aIndex[i] + 1]; j < end; j++) {
        const column = bIndex[j];
        if (placeOf[column] < first) {
          index[next] = column;
          placeOf[column] = next++;
        }
        aTerm[terms] = i;
        bTerm[terms] = j;
        place[terms++] = placeOf[column];
        if (terms < BATCH) continue;
        addTerms(terms);
        terms = 0;
      }
    }
  }
  addTerms(terms);
  return withoutZeros(canonical(indptr, indices, sums));
}
