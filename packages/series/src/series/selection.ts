import { checkInteger, checkOptions } from '@ndkit/ndarray-core/kernel';
import type { Reading, ReadOptions } from '../column/column.ts';
import type { ColumnDType } from '../column/dtypes.ts';
import { rowsOfMask } from '../column/missing.ts';
import type { Positions } from '../column/rows.ts';
import { takeRows } from '../column/take.ts';
import { assignRows } from '../compute/replace.ts';
import { SORT_OPTIONS, type SortOptions, sortOrder } from '../keys/sort-order.ts';
import { valuesAt } from '../labels/align.ts';
import type { Label, Labels } from '../labels/labels.ts';
import {
  isLabelled,
  rowOfLabel,
  rowsAtEnd,
  rowsOfLabels,
  rowsOfPositions,
} from '../labels/select.ts';
import { mapValues } from './map.ts';
import { type Other, SeriesOperators } from './operators.ts';
import type { Series } from './series.ts';

/** The methods of a `Series` that read, select, replace and order rows. Rows come as a copy. */
export abstract class SeriesSelection<out D extends ColumnDType> extends SeriesOperators<D> {
  /**
   * The rows that have a label, or each of several in turn, or at which a mask is true.
   *
   * @throws {KeyError} for a label that no row has.
   */
  loc(key: Label | Labels): Series<D> {
    return this.pick(rowsOfLabels(this.index, key));
  }

  /**
   * The rows at a position, at several, in a slice, or at which a mask is true.
   *
   * @throws {IndexError} for a position out of range.
   */
  iloc(positions: number | Positions): Series<D> {
    return this.pick(rowsOfPositions(this.values.size, positions));
  }

  /**
   * Reads the value that has a label.
   *
   * @throws {KeyError} if no row has it, and {ValueError} if several do.
   */
  at<const O extends ReadOptions = ReadOptions>(label: Label, options?: O): Reading<D, O> {
    return this.values.item(rowOfLabel(this.index, label), options);
  }

  /** Reads the value at a position, as `Column.item` does. */
  iat<const O extends ReadOptions = ReadOptions>(position: number, options?: O): Reading<D, O> {
    return this.values.item(position, options);
  }

  /**
   * The rows whose label is among `key`, in their own order; an unknown label is no error. The
   * values of a series are looked up one by one, and the result has its labels.
   */
  locate(key: Label | Labels): Series<D> {
    if (isLabelled(key)) return this.derive(mapValues(key.values, this), key.index);
    return this.pick(rowsOfMask(this.index.lookup(key)));
  }

  /**
   * A copy in which the rows of {@link loc} hold one value, or each its own.
   *
   * @throws {TypeError} for a value that the dtype cannot hold.
   */
  withLoc(key: Label | Labels, value: Other): Series<D> {
    const rows = rowsOfLabels(this.index, key);
    const matched = isLabelled(value) ? valuesAt(value, this.index.takeRows(rows)) : value;
    return this.derive(assignRows(this.values, rows, matched));
  }

  /** Like {@link withLoc}, for the rows of {@link iloc}. */
  withIloc(positions: number | Positions, value: Other): Series<D> {
    return this.derive(
      assignRows(this.values, rowsOfPositions(this.values.size, positions), value),
    );
  }

  /** The first `n` rows, or with a negative `n` all but the last. */
  head(n = 5): Series<D> {
    return this.pick(rowsAtEnd(this.values.size, n, 'head'));
  }

  /** The last `n` rows, or with a negative `n` all but the first. */
  tail(n = 5): Series<D> {
    return this.pick(rowsAtEnd(this.values.size, n, 'tail'));
  }

  /** The rows with the `n` greatest values, from the greatest down. */
  topn(n = 10): Series<D> {
    return this.pick(
      sortOrder([this.values], { ascending: false }).subarray(0, checkInteger('n', n, 0)),
    );
  }

  /** The rows in the order of their values. */
  sortValues(options?: SortOptions): Series<D> {
    checkOptions('sortValues', options, SORT_OPTIONS);
    return this.pick(sortOrder([this.values], options));
  }

  /** The rows in the order of their labels. */
  sortIndex(options?: SortOptions): Series<D> {
    checkOptions('sortIndex', options, SORT_OPTIONS);
    return this.pick(sortOrder(this.index.levels, options));
  }

  /** @internal */
  protected pick(rows: Int32Array): Series<D> {
    return this.derive(takeRows(this.values, rows), this.index.takeRows(rows));
  }
}
