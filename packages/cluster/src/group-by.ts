import {
  checkChoice,
  checkInteger,
  checkOptions,
  describe,
  isPlainObject,
} from '@ndkit/ndarray-core/kernel';
import type { Aggregation, AggregationPlan, SpreadOptions } from '@ndkit/series';
import { call } from './python.ts';
import type { RemoteFrame } from './remote-frame.ts';
import { RemoteSeries } from './remote-series.ts';

interface Grouping {
  keys: readonly string[];
  sort: boolean;
  dropna: boolean;
}

// biome-ignore format: one list
const AGGREGATIONS: readonly Aggregation[] = [
  'size', 'count', 'nunique', 'sum', 'prod', 'mean', 'median', 'min', 'max', 'first', 'last', 'any',
  'all', 'std', 'variance',
];

/**
 * The groups of a remote table. An aggregation gives a row for each group, labelled by its key.
 *
 * @example
 * flights.groupBy('origin').column('delay').mean();
 */
export class RemoteGroupBy<Result extends RemoteFrame | RemoteSeries = RemoteFrame> {
  private readonly frame: RemoteFrame;
  private readonly grouping: Grouping;
  private readonly selected: string | readonly string[];

  /** @internal */
  constructor(frame: RemoteFrame, grouping: Grouping, selected: string | readonly string[]) {
    this.frame = frame;
    this.grouping = grouping;
    this.selected = selected;
  }

  /** The groups of one column, whose aggregations are series. */
  column(name: string): RemoteGroupBy<RemoteSeries> {
    return new RemoteGroupBy(this.frame, this.grouping, this.frame.toNames([name])[0]);
  }

  /** The groups of some columns. */
  select(names: readonly string[]): RemoteGroupBy {
    return new RemoteGroupBy(this.frame, this.grouping, this.frame.toNames(names));
  }

  /** The number of rows in each group. */
  size(): RemoteSeries {
    const { frame, grouping, selected } = this;
    const { keys, sort, dropna } = grouping;
    const name = typeof selected === 'string' ? selected : null;
    return new RemoteSeries(
      frame.session,
      call('tables.group_sizes', frame.graph, keys, name, sort, dropna),
    );
  }

  /**
   * Several aggregations in one pass: a plan for a table, and a list of names for one column.
   *
   * @example
   * groups.agg({ delay: 'mean', flights: ['delay', 'size'] });
   */
  agg(plan: Result extends RemoteSeries ? readonly Aggregation[] : AggregationPlan): RemoteFrame {
    const { selected } = this;
    if (typeof selected === 'string' && Array.isArray(plan)) {
      return this.run(Object.fromEntries(plan.map((how) => [how, [selected, how]])));
    }
    if (typeof selected !== 'string' && isPlainObject(plan))
      return this.run(plan as AggregationPlan);
    const example = typeof selected === 'string' ? "['min', 'max']" : "{ delay: 'mean' }";
    throw new TypeError(`agg takes a plan such as ${example}; got ${describe(plan)}`);
  }

  /** The number of values that are not missing, in each group. */
  count(): Result {
    return this.each('count');
  }

  /** The number of distinct values, in each group. */
  nunique(): Result {
    return this.each('nunique');
  }

  /** The sum, in each group. */
  sum(): Result {
    return this.each('sum');
  }

  /** The product, in each group. */
  prod(): Result {
    return this.each('prod');
  }

  /** The mean, in each group. */
  mean(): Result {
    return this.each('mean');
  }

  /** The median, in each group. */
  median(): Result {
    return this.each('median');
  }

  /** The least value, in each group. */
  min(): Result {
    return this.each('min');
  }

  /** The greatest value, in each group. */
  max(): Result {
    return this.each('max');
  }

  /** The first value that is not missing, in each group. */
  first(): Result {
    return this.each('first');
  }

  /** The last value that is not missing, in each group. */
  last(): Result {
    return this.each('last');
  }

  /** Whether any value is true, in each group. */
  any(): Result {
    return this.each('any');
  }

  /** Whether all values are true, in each group. */
  all(): Result {
    return this.each('all');
  }

  /** The standard deviation in each group; `ddof` is 1 by default. */
  std(options?: SpreadOptions): Result {
    return this.each('std', options);
  }

  /** The variance in each group; `ddof` is 1 by default. */
  variance(options?: SpreadOptions): Result {
    return this.each('variance', options);
  }

  private each(how: Aggregation, options?: SpreadOptions): Result {
    checkOptions(how, options, ['ddof']);
    const { selected } = this;
    const plan = Object.fromEntries([selected].flat().map((name) => [name, how]));
    const table = this.run(plan, checkInteger('ddof', options?.ddof ?? 1));
    return (typeof selected === 'string' ? table.column(selected) : table) as Result;
  }

  private run(plan: AggregationPlan, ddof = 1): RemoteFrame {
    const { frame, grouping } = this;
    const steps = Object.entries(plan).map(([name, step]) => {
      const [column, how] = typeof step === 'string' ? [name, step] : step;
      frame.toNames([column]);
      return [name, column, checkChoice('an aggregation', how, AGGREGATIONS), ddof];
    });
    if (steps.length === 0) throw new TypeError('there is no column to aggregate');
    const { keys, sort, dropna } = grouping;
    return frame.like(call('tables.aggregate', frame.graph, keys, steps, sort, dropna));
  }
}
