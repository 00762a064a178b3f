import { equal, ValueError } from '@ndkit/ndarray-core';
import { dataOf, describe } from '@ndkit/ndarray-core/kernel';
import { Categorical } from '@ndkit/strings';
import { cast } from '../column/cast.ts';
import { isValue } from '../column/cells.ts';
import { Column } from '../column/column.ts';
import { concatColumns } from '../column/concat.ts';
import { type ColumnLike, commonDType, isKind, type Value } from '../column/dtypes.ts';
import { toColumnBeside } from '../column/from.ts';
import { rowsOfMask } from '../column/missing.ts';
import { rangeOfRows } from '../column/rows.ts';
import { takeRows } from '../column/take.ts';
import { cellTexts } from '../format/cell-texts.ts';
import { conform } from '../keys/conform.ts';

/** `source` in the dtype of `target`. Only floats may round; any other change is refused. */
function storable(source: Column, target: Column): Column {
  const { dtype, values, maxBits } = target;
  const refuse = (fits: Uint8Array): void => {
    const row = fits.indexOf(0);
    if (row < 0) return;
    const [text] = cellTexts(takeRows(source, Int32Array.of(row)));
    const remedy = dtype === 'category' ? 'add it to the categories' : 'convert with astype';
    throw new TypeError(`this ${dtype} column cannot hold ${describe(text)}; ${remedy} first`);
  };
  const isComparable = commonDType(source.dtype, dtype) !== undefined;
  if (isComparable && values instanceof Categorical) {
    const { categories, ordered } = values;
    const stored = Categorical.from(source.values as Categorical, { categories, ordered });
    refuse(dataOf(equal(stored.isna(), source.isna())));
    return new Column(dtype, stored);
  }
  if (isComparable && (isKind(dtype, 'fs') || (dtype === 'bigint' && !isKind(source.dtype, 'f')))) {
    return cast(source, dtype, maxBits);
  }
  const { column, fits } = conform(source, target);
  if (fits) refuse(dataOf(fits));
  return cast(column, dtype, maxBits);
}

/** A copy in which `rows[k]` holds element `picks[k]` of `source`. */
function replaceRows(target: Column, rows: Int32Array, source: Column, picks: Int32Array): Column {
  if (rows.length === 0) return target;
  const positions = rangeOfRows(0, target.size);
  rows.forEach((row, k) => {
    positions[row] = target.size + picks[k];
  });
  return takeRows(concatColumns([target, storable(source, target)]), positions);
}

/** A copy in which `rows` hold one value, or each its own. */
export function assignRows(target: Column, rows: Int32Array, value: Value | ColumnLike): Column {
  if (isValue(value))
    return replaceRows(target, rows, toColumnBeside([value], target), new Int32Array(rows.length));
  const source = toColumnBeside(value, target);
  if (source.size !== rows.length)
    throw new ValueError(`cannot put ${source.size} values in ${rows.length} rows`);
  return replaceRows(target, rows, source, rangeOfRows(0, rows.length));
}

/** Fills missing values with one value, or with that of the same row in a column. */
export function fillMissing(target: Column, value: Value | ColumnLike): Column {
  const rows = rowsOfMask(target.isna());
  if (isValue(value)) return assignRows(target, rows, value);
  const source = toColumnBeside(value, target);
  if (source.size !== target.size)
    throw new ValueError(`lengths must match; got ${target.size} and ${source.size}`);
  return assignRows(target, rows, takeRows(source, rows));
}
