// Turning the arguments of `loc`, `head` and `tail` into rows, for series and frames alike.
import { IndexError, ValueError } from '@ndkit/ndarray-core';
import { checkInteger, describe } from '@ndkit/ndarray-core/kernel';
import { isValue } from '../column/cells.ts';
import { Column } from '../column/column.ts';
import type { ColumnLike } from '../column/dtypes.ts';
import {
  type Positions,
  rangeOfRows,
  resolvePosition,
  resolvePositions,
  rowsWhere,
} from '../column/rows.ts';
import { type Labelled, valuesAt } from './align.ts';
import { Index, type Label, type Labels } from './labels.ts';
import { findLabels, toProbes } from './probes.ts';

export function isLabelled(value: unknown): value is Labelled {
  const { values, index } = (value ?? {}) as Partial<Labelled>;
  return values instanceof Column && index instanceof Index;
}

/** The rows at which `mask` is true. A series is matched by label, and must have every one. */
export function rowsOfCondition(index: Index, mask: ColumnLike): Int32Array {
  if (!isLabelled(mask) || mask.index.equals(index)) return rowsWhere(mask, index.size);
  if (mask.index.finder.keys.find(index.levels).includes(-1)) {
    throw new IndexError('a series that serves as a mask must have the label of every row');
  }
  return rowsWhere(valuesAt(mask, index), index.size);
}

/** Whether `key` holds bools, and is so a mask. */
function isMask(key: unknown): key is ColumnLike {
  if (Array.isArray(key)) return key.length > 0 && key.every((item) => typeof item === 'boolean');
  return !isValue(key) && (key as { dtype?: string }).dtype === 'bool';
}

export function rowsOfLabels(index: Index, key: Label | Labels): Int32Array {
  const isBoolLabel =
    index.nlevels > 1 &&
    Array.isArray(key) &&
    key.length === index.nlevels &&
    index.levels[0].dtype === 'bool';
  return isMask(key) && !isBoolLabel
    ? rowsOfCondition(index, key)
    : findLabels(index, toProbes(index, key)).right;
}

/** The one row that has `label`. */
export function rowOfLabel(index: Index, label: Label): number {
  const { right: rows } = findLabels(index, toProbes(index, label));
  if (rows.length === 1) return rows[0];
  throw new ValueError(
    `at reads one row, but ${rows.length} have the label ${describe(label)}; use loc`,
  );
}

export function rowsOfPositions(size: number, positions: number | Positions): Int32Array {
  return typeof positions === 'number'
    ? Int32Array.of(resolvePosition(positions, size))
    : resolvePositions(positions, size);
}

/** `n` rows from one end; with a negative `n`, all but that many at the other. */
export function rowsAtEnd(size: number, n: number, end: 'head' | 'tail'): Int32Array {
  const count = checkInteger('n', n) < 0 ? Math.max(size + n, 0) : Math.min(n, size);
  return end === 'head' ? rangeOfRows(0, count) : rangeOfRows(size - count, size);
}
