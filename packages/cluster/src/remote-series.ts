import { checkOptions } from '@ndkit/ndarray-core/kernel';
import type { PyValue } from '@ndkit/python-bridge';
import { fromPandas } from '@ndkit/python-bridge/pandas';
import type { Series, ValueCountsOptions } from '@ndkit/series';
import { call } from './python.ts';
import { Remote } from './remote.ts';
import { RemoteArray } from './remote-array.ts';

/**
 * A column that stays on the workers.
 *
 * @example
 * await flights.column('origin').valueCounts().collect();
 */
export class RemoteSeries extends Remote<Series> {
  /** How often each value occurs, by default the most frequent first. */
  valueCounts(options?: ValueCountsOptions): RemoteSeries {
    checkOptions('valueCounts', options, ['sort', 'ascending', 'dropna', 'normalize']);
    const { sort = true, ascending = false, dropna = true, normalize = false } = options ?? {};
    return this.like(call('tables.value_counts', this.graph, sort, ascending, dropna, normalize));
  }

  /**
   * The values as an array, whose length is unknown until `persist()`.
   *
   * @throws {TypeError} unless they are numbers or bools.
   * @throws {ValueError} when computed, if a value is missing and the dtype has no NaN.
   */
  toArray(): RemoteArray {
    return new RemoteArray(this.session, call('tables.to_array', this.graph));
  }

  /** @internal */
  like(graph: PyValue): this {
    return new RemoteSeries(this.session, graph) as this;
  }

  /** @internal */
  protected toLocal(collected: PyValue): Series {
    return fromPandas<Series>(call('tables.renumber', collected));
  }
}
