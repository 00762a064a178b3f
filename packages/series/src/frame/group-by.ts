import { describe, isPlainObject } from '@ndkit/ndarray-core/kernel';
import type { Column } from '../column/column.ts';
import type { Aggregation, SpreadOptions } from '../compute/aggregate.ts';
import { KeyError } from '../errors.ts';
import type { Index, Label } from '../labels/labels.ts';
import { Series } from '../series/series.ts';
import { Aggregations } from './aggregations.ts';
import { DataFrame } from './data-frame.ts';
import type { Grouping } from './grouping.ts';

/** For each result: how to reduce the column of its name, or a column and how to reduce it. */
export type AggregationPlan = Readonly<
  Record<string, Aggregation | readonly [column: string, Aggregation]>
>;

/**
 * The values of a series in groups.
 *
 * @example
 * flights.groupBy('origin').column('delay').mean();
 */
export class SeriesGroupBy extends Aggregations<Series> {
  private readonly grouping: Grouping;
  private readonly series: Series;

  /** @internal */
  constructor(grouping: Grouping, series: Series) {
    super();
    this.grouping = grouping;
    this.series = series;
  }

  /** The number of rows in each group. */
  size(): Series<'int64'> {
    return this.apply('size') as Series<'int64'>;
  }

  /** A frame with a column for each of several aggregations. */
  agg(names: readonly Aggregation[]): DataFrame {
    if (!Array.isArray(names))
      throw new TypeError(`agg takes an array of aggregations; got ${describe(names)}`);
    return new DataFrame(
      names.map((name) => [name, this.apply(name).values]),
      this.grouping.index,
    );
  }

  /** A series with the original rows, each of which holds the result of its group. */
  transform(name: Aggregation): Series {
    return this.series.derive(this.grouping.broadcast(this.apply(name).values));
  }

  /** @internal */
  protected apply(name: Aggregation, options?: SpreadOptions): Series {
    const { grouping, series } = this;
    return series.derive(
      grouping.aggregate(name, series.name, series.values, options),
      grouping.index,
    );
  }
}

/**
 * The rows of a frame in groups. An aggregation reduces every column but the keys.
 *
 * @example
 * flights.groupBy(['origin', 'month']).agg({ delay: 'mean', longest: ['distance', 'max'] });
 */
export class GroupBy extends Aggregations<DataFrame> {
  private readonly grouping: Grouping;
  private readonly frame: DataFrame;
  private readonly selected: readonly string[];

  /** @internal */
  constructor(grouping: Grouping, frame: DataFrame, selected: readonly string[]) {
    super();
    this.grouping = grouping;
    this.frame = frame;
    this.selected = selected;
  }

  /** The key of each group. */
  get keys(): Index {
    return this.grouping.index;
  }

  /**
   * The groups of one column.
   *
   * @throws {KeyError} if there is no such column.
   */
  column(name: string): SeriesGroupBy {
    return new SeriesGroupBy(this.grouping, this.frame.column(name));
  }

  /** The same groups, of which aggregations reduce only these columns. */
  select(names: readonly string[]): GroupBy {
    return new GroupBy(this.grouping, this.frame, this.frame.select(names).columns);
  }

  /** The number of rows in each group. */
  size(): Series<'int64'> {
    const anyColumn = this.frame.entries()[0]?.[1] ?? this.frame.index.levels[0];
    return new Series(
      this.grouping.aggregate('size', null, anyColumn) as Column<'int64'>,
      this.keys,
      null,
    );
  }

  /**
   * A frame with a column for each entry of `plan`.
   *
   * @throws {ValueError} for an unknown aggregation.
   */
  agg(plan: AggregationPlan): DataFrame {
    if (!isPlainObject(plan))
      throw new TypeError(`agg takes an object, as in { delay: 'mean' }; got ${describe(plan)}`);
    const results = Object.entries(plan).map(([name, step]): [string, Column] => {
      const [source, how] = typeof step === 'string' ? [name, step] : step;
      if (!this.frame.columns.includes(source) && this.frame.columns.includes(name)) {
        throw new KeyError(
          `there is no column ${describe(source)}; for several results from one column, name each, as in { total: [${describe(name)}, 'sum'] }`,
        );
      }
      return [name, this.grouping.aggregate(how, source, this.frame.column(source).values)];
    });
    return new DataFrame(results, this.keys);
  }

  /** Yields the key of each group, and a copy of its rows. */
  *[Symbol.iterator](): Generator<[Label, DataFrame], void> {
    for (const [place, rows] of this.grouping.rows().entries())
      yield [this.keys.labelAt(place), this.frame.pick(rows)];
  }

  /** @internal */
  protected apply(how: Aggregation, options?: SpreadOptions): DataFrame {
    const reduce = (name: string): Column =>
      this.grouping.aggregate(how, name, this.frame.column(name).values, options);
    return new DataFrame(
      this.selected.map((name) => [name, reduce(name)]),
      this.keys,
    );
  }
}
