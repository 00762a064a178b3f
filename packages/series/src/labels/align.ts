import type { Column } from '../column/column.ts';
import { unify } from '../column/concat.ts';
import { takeRows } from '../column/take.ts';
import { keyOfPairs, sortPairs } from '../join/join-keys.ts';
import { matchRows } from '../join/match.ts';
import { Keys } from '../keys/keys.ts';
import { sortOrder } from '../keys/sort-order.ts';
import { concatIndexes, type Index, indexOf, sharedNames } from './labels.ts';
import { rowOfEach } from './probes.ts';

/** Values with a label for each. */
export interface Labelled {
  readonly values: Column;
  readonly index: Index;
}

/** Brings two series to one index: their own if it is the same, or else its sorted outer join. */
export function align(a: Labelled, b: Labelled): { index: Index; left: Column; right: Column } {
  if (a.index.equals(b.index)) return { index: a.index, left: a.values, right: b.values };
  const names = sharedNames([a.index, b.index]);
  const unified = a.index.levels.map((level, k) => unify([level, b.index.levels[k]]));
  const [left, right] = [0, 1].map((side) => unified.map((pair) => pair[side]));
  const pairs = sortPairs(left, right, matchRows(left, right, 'outer'));
  return {
    index: indexOf(
      left.map((level, k) => keyOfPairs(level, right[k], pairs)),
      names,
    ),
    left: takeRows(a.values, pairs.left),
    right: takeRows(b.values, pairs.right),
  };
}

/** The value for each label of `index`, missing where `source` lacks it. */
export function valuesAt(source: Labelled, index: Index): Column {
  if (source.index.equals(index)) return source.values;
  sharedNames([source.index, index]);
  return takeRows(source.values, rowOfEach('aligning by label', source.index, index.levels));
}

/** The one index that all have, or else each of their labels once: sorted, or as they appear. */
export function unionOf(indexes: readonly Index[], sort = false): Index {
  if (indexes.every((index) => index.equals(indexes[0]))) return indexes[0];
  const all = concatIndexes(indexes);
  const union = all.takeRows(new Keys(all.levels).firstRows());
  return sort ? union.takeRows(sortOrder(union.levels)) : union;
}
