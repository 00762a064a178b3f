import { NDArray } from '@ndkit/ndarray-core';
import { Column, DataFrame, Index, Series } from '@ndkit/series';
import { SparseMatrix } from '@ndkit/sparse';
import { Categorical, Strings } from '@ndkit/strings';

function partsOf(value: object): readonly (object | null)[] {
  // Reading `data` pins the typed array, so that it stays the one that was counted.
  if (value instanceof NDArray) return [value.data];
  if (value instanceof Strings) return Object.values(value.buffers);
  if (value instanceof Categorical) return [value.codes, value.categories];
  if (value instanceof SparseMatrix) return [value.data, value.indices, value.indptr];
  if (value instanceof Column) return [value.values, value.valid];
  if (value instanceof Index) return value.isRange ? [] : value.levels;
  if (value instanceof Series) return [value.values, value.index];
  if (value instanceof DataFrame) return [value.index, ...new Map(value.entries()).values()];
  return [];
}

/** A value and all that it is made of, down to the typed arrays. */
export function componentsOf(value: object): Set<object> {
  const found = new Set([value]);
  for (const whole of found) for (const part of partsOf(whole)) if (part) found.add(part);
  return found;
}
