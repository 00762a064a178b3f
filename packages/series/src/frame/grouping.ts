import { asarray, type NDArray, ValueError } from '@ndkit/ndarray-core';
import { checkOptions, dataOf } from '@ndkit/ndarray-core/kernel';
import { isValue } from '../column/cells.ts';
import type { Column } from '../column/column.ts';
import type { ColumnLike } from '../column/dtypes.ts';
import { toColumns } from '../column/from.ts';
import { bothValid, presence } from '../column/missing.ts';
import { rangeOfRows } from '../column/rows.ts';
import { takeRows } from '../column/take.ts';
import { type Aggregation, aggregate, type SpreadOptions } from '../compute/aggregate.ts';
import type { Groups } from '../compute/group-loops.ts';
import { Keys } from '../keys/keys.ts';
import { segmentsOf } from '../keys/segments.ts';
import { sortOrder } from '../keys/sort-order.ts';
import { valuesAt } from '../labels/align.ts';
import { type Index, indexOf } from '../labels/labels.ts';
import { isLabelled } from '../labels/select.ts';

export interface GroupByOptions {
  /** By default `true`: groups are in the order of their keys, and otherwise of first appearance. */
  sort?: boolean;
  /** By default `true`: rows with a missing key are in no group. */
  dropna?: boolean;
}

/**
 * The groups of some rows. Work is done on the codes as `Keys` gives them; only the few results are
 * then put in order, and those of missing keys left out.
 */
export class Grouping {
  /** The key of each group. */
  readonly index: Index;
  private readonly codes: NDArray<'int32'>;
  private readonly count: number;
  /** The code of each group. */
  private readonly order: NDArray<'int32'>;

  constructor(
    columns: readonly Column[],
    names: readonly (string | null)[],
    options?: GroupByOptions,
  ) {
    checkOptions('groupBy', options, ['sort', 'dropna']);
    const { sort = true, dropna = true } = options ?? {};
    const keys = new Keys(columns);
    const firstRows = keys.firstRows();
    const distinct = columns.map((column) => takeRows(column, firstRows));
    const complete = dropna ? distinct.map(presence).reduce(bothValid) : null;
    const flags = complete && dataOf(complete);
    const all = sort ? sortOrder(distinct) : rangeOfRows(0, keys.count);
    const order = flags ? all.filter((code) => flags[code] === 1) : all;
    this.index = indexOf(
      distinct.map((column) => takeRows(column, order)),
      names,
    );
    this.codes = keys.codes;
    this.count = keys.count;
    this.order = asarray(order).copy();
  }

  /** One value for each group. */
  aggregate(
    name: Aggregation,
    subject: string | null,
    column: Column,
    options?: SpreadOptions,
  ): Column {
    return takeRows(aggregate(name, subject, column, this.groups(), options), dataOf(this.order));
  }

  /** For each row, the value of its group. */
  broadcast(perGroup: Column): Column {
    const places = new Int32Array(this.count).fill(-1);
    dataOf(this.order).forEach((code, place) => {
      places[code] = place;
    });
    return takeRows(
      perGroup,
      dataOf(this.codes).map((code) => places[code]),
    );
  }

  /** The rows of each group. */
  rows(): Int32Array[] {
    const segments = segmentsOf(dataOf(this.codes), this.count);
    const [starts, rows] = [dataOf(segments.starts), dataOf(segments.rows).slice()];
    return Array.from(dataOf(this.order), (code) => rows.subarray(starts[code], starts[code + 1]));
  }

  private groups(): Groups {
    return { codes: dataOf(this.codes), count: this.count };
  }
}

/** Groups the rows of `index` by one column or several, of which a series is matched by label. */
export function groupingOf(
  index: Index,
  keys: ColumnLike | readonly ColumnLike[],
  options?: GroupByOptions,
): Grouping {
  const sources = (Array.isArray(keys) && !keys.every(isValue) ? keys : [keys]) as ColumnLike[];
  const columns = toColumns(
    'keys',
    sources.map((key) => (isLabelled(key) ? valuesAt(key, index) : key)),
  );
  if (columns[0].size !== index.size)
    throw new ValueError(`${index.size} rows need as many keys; got ${columns[0].size}`);
  return new Grouping(
    columns,
    sources.map((key) => (key as { name?: string }).name ?? null),
    options,
  );
}
