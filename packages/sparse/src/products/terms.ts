import { addAt, take } from '@ndkit/indexing';
import { multiply, type NDArray, scope } from '@ndkit/ndarray-core';
import { borrowData, createView } from '@ndkit/ndarray-core/kernel';
import { type Lines, positions } from '../structure/compressed.ts';

const BATCH = 16384;

/** Adds the terms of a product A B to its sums, in the order given. */
export interface Terms {
  /** Takes element `i` of A times each element of B from `start` up to `end`. */
  add(i: number, start: number, end: number): void;
  /** Adds whatever terms still wait. */
  flush?(): void;
}

class Float64Terms implements Terms {
  private readonly left: Float64Array;
  private readonly right: Float64Array;
  private readonly sums: Float64Array;
  private readonly columns: Int32Array;
  private readonly placeOf: Int32Array;

  constructor(a: Lines, b: Lines, sums: NDArray, placeOf: Int32Array) {
    [this.left, this.right, this.sums] = [a.data, b.data, sums].map(borrowData) as Float64Array[];
    this.columns = borrowData(b.indices);
    this.placeOf = placeOf;
  }

  add(i: number, start: number, end: number): void {
    const { right, sums, columns, placeOf } = this;
    const factor = this.left[i];
    for (let j = start; j < end; j++) sums[placeOf[columns[j]]] += factor * right[j];
  }
}

/** Serves any dtypes: it lists each term's factors and place, and leaves a batch to the ufuncs. */
function batchedTerms(a: Lines, b: Lines, sums: NDArray, placeOf: Int32Array): Terms {
  const columns = borrowData(b.indices);
  const batch = [0, 1, 2].map(() => positions(BATCH)[0]);
  const [aTerm, bTerm, place] = batch.map(borrowData);
  let count = 0;
  const flush = (): void => {
    const [left, right, places] = batch.map((list) => createView(list, [count], [1]));
    scope(() => addAt(sums, [places], multiply(take(a.data, left), take(b.data, right))));
    count = 0;
  };
  const add = (i: number, start: number, end: number): void => {
    for (let j = start; j < end; j++) {
      aTerm[count] = i;
      bTerm[count] = j;
      place[count] = placeOf[columns[j]];
      if (++count === BATCH) flush();
    }
  };
  return { add, flush };
}

/** A term goes to the sum that `placeOf` names for its column when the term is given. */
export function termsOf(a: Lines, b: Lines, sums: NDArray, placeOf: Int32Array): Terms {
  const isFloat64 = a.data.dtype === 'float64' && b.data.dtype === 'float64';
  return isFloat64 ? new Float64Terms(a, b, sums, placeOf) : batchedTerms(a, b, sums, placeOf);
}
