import { put } from '@ndkit/indexing';
import { type NDArray, zeros } from '@ndkit/ndarray-core';
import { borrowData, createView } from '@ndkit/ndarray-core/kernel';
import { type Lines, type Positions, positions, withoutZeros } from './compressed.ts';

function spread(values: NDArray, places: Positions, count: number): NDArray {
  if (values.size === count) return values;
  const result = zeros([count], { dtype: values.dtype });
  put(result, places, values);
  return result;
}

/** Applies `combine` wherever either operand stores an element, and keeps the non-zero results. */
export function merge(a: Lines, b: Lines, combine: (a: NDArray, b: NDArray) => NDArray): Lines {
  const [aStarts, aIndex, bStarts, bIndex] = [a.indptr, a.indices, b.indptr, b.indices].map(
    borrowData,
  );
  const [indptr, starts] = positions(aStarts.length, true);
  const [union, index] = positions(aIndex.length + bIndex.length);
  const [aPlaces, aPlace] = positions(aIndex.length);
  const [bPlaces, bPlace] = positions(bIndex.length);
  let count = 0;
  for (let line = 1, i = 0, j = 0; line < starts.length; line++) {
    const aEnd = aStarts[line];
    const bEnd = bStarts[line];
    // Without branches, which could not be predicted: a place is rewritten until its turn comes.
    for (; i < aEnd && j < bEnd; count++) {
      const left = aIndex[i];
      const gap = bIndex[j] - left;
      index[count] = left + (gap & (gap >> 31));
      aPlace[i] = count;
      bPlace[j] = count;
      i += ~gap >>> 31;
      j += (gap - 1) >>> 31;
    }
    for (; i < aEnd; aPlace[i++] = count++) index[count] = aIndex[i];
    for (; j < bEnd; bPlace[j++] = count++) index[count] = bIndex[j];
    starts[line] = count;
  }
  const data = combine(spread(a.data, aPlaces, count), spread(b.data, bPlaces, count));
  return withoutZeros({ indptr, indices: createView(union, [count], [1]).copy(), data });
}
