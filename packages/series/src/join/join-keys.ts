import { borrowInts } from '../buffers.ts';
import type { Column } from '../column/column.ts';
import { concatColumns } from '../column/concat.ts';
import { takeRows } from '../column/take.ts';
import { sortOrder } from '../keys/sort-order.ts';
import type { Pairs } from './match.ts';

/** The key of each pair: that of its left row, or where it has none, of its right. */
export function keyOfPairs(left: Column, right: Column, pairs: Pairs): Column {
  if (!pairs.left.includes(-1)) return takeRows(left, pairs.left);
  const rows = borrowInts(pairs.left.length);
  for (let i = 0; i < rows.length; i++) {
    rows[i] = pairs.left[i] < 0 ? left.size + pairs.right[i] : pairs.left[i];
  }
  return takeRows(concatColumns([left, right]), rows);
}

/** The pairs in the order of their keys. */
export function sortPairs(left: readonly Column[], right: readonly Column[], pairs: Pairs): Pairs {
  const order = sortOrder(left.map((key, k) => keyOfPairs(key, right[k], pairs)));
  return { left: order.map((at) => pairs.left[at]), right: order.map((at) => pairs.right[at]) };
}
