import { get } from '@ndkit/indexing';
import {
  frombuffer,
  invert,
  logicalNot,
  type NDArray,
  negative,
  ValueError,
  where,
} from '@ndkit/ndarray-core';
import { checkChoice, dataOf, describe } from '@ndkit/ndarray-core/kernel';
import { lexsort } from '@ndkit/sorting';
import { Categorical } from '@ndkit/strings';
import type { Column } from '../column/column.ts';
import { isKind, isText } from '../column/dtypes.ts';
import { presence } from '../column/missing.ts';

/** The direction of a sort, which is always stable. */
export interface SortOptions {
  /** For all keys, or for each. By default `true`. */
  ascending?: boolean | readonly boolean[];
  /** Where missing values go, by default `'last'`. */
  naPosition?: 'first' | 'last';
}

export const SORT_OPTIONS = ['ascending', 'naPosition'] as const;

/** Arrays that sort as the values do, the one that decides first in front. */
export function sortKeys({ dtype, values }: Column): NDArray[] {
  if (values instanceof Categorical) return [values.codes];
  if (isText(values)) return [values.factorize({ sort: true }).codes];
  if (dtype !== 'bigint') return [values];
  const [, width] = values.shape;
  const limbs = Array.from({ length: width }, (_, k) =>
    get(values as NDArray, ':', width - 1 - k).copy(),
  );
  return limbs.with(0, frombuffer(limbs[0].data, { dtype: 'int64' }));
}

/** The rows in the order of several keys, of which the first decides first. */
export function sortOrder(columns: readonly Column[], options?: SortOptions): Int32Array {
  const { ascending = true, naPosition = 'last' } = options ?? {};
  const directions = Array.isArray(ascending) ? ascending : columns.map(() => ascending);
  if (directions.length !== columns.length || directions.some((up) => typeof up !== 'boolean')) {
    throw new ValueError(
      `ascending must be a bool, or one for each of ${columns.length} keys; got ${describe(ascending)}`,
    );
  }
  const missingFirst = checkChoice('naPosition', naPosition, ['first', 'last']) === 'first';
  const keys = columns.flatMap((column, k) => {
    const reverse = (key: NDArray): NDArray =>
      isKind(column.dtype, 'f') ? negative(key) : invert(key);
    const arrays = directions[k] ? sortKeys(column) : sortKeys(column).map(reverse);
    const present = presence(column);
    if (present === null) return arrays;
    const level = (key: NDArray): NDArray => where(present, key, false);
    return [missingFirst ? present : logicalNot(present), ...arrays.map(level)];
  });
  return dataOf(lexsort(keys.reverse()).astype('int32'));
}
