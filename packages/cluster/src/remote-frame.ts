import { ValueError } from '@ndkit/ndarray-core';
import { checkOptions, describe } from '@ndkit/ndarray-core/kernel';
import type { PyValue } from '@ndkit/python-bridge';
import { fromPandas } from '@ndkit/python-bridge/pandas';
import { type DataFrame, type GroupByOptions, KeyError } from '@ndkit/series';
import { RemoteGroupBy } from './group-by.ts';
import { checkRemote, checkSession } from './operands.ts';
import { call } from './python.ts';
import { Remote } from './remote.ts';
import type { AnyRemoteArray } from './remote-array.ts';
import { RemoteSeries } from './remote-series.ts';
import type { Session } from './session.ts';

/**
 * A table that stays on the workers. A name that is no column throws a `KeyError`.
 *
 * @example
 * const flights = await cluster.readParquet('s3://bucket/flights/');
 * await flights.groupBy('origin').agg({ delay: 'mean' }).collect();
 */
export class RemoteFrame extends Remote<DataFrame> {
  readonly columns: readonly string[];

  /** @internal */
  constructor(session: Session, graph: PyValue) {
    super(session, graph);
    this.columns = call('tables.column_names', graph).toJS<string[]>();
  }

  /** One column. */
  column(name: string): RemoteSeries {
    this.toNames([name]);
    return new RemoteSeries(this.session, this.graph.getItem(name));
  }

  /** The given columns, in that order. */
  select(names: readonly string[]): RemoteFrame {
    return this.like(this.graph.getItem(this.toNames(names)));
  }

  /**
   * The rows where `mask`, which is computed from this table's columns, is true.
   *
   * @example
   * flights.filter(greater(flights.column('delay').toArray(), 15));
   */
  filter(mask: AnyRemoteArray<'bool'>): RemoteFrame {
    checkSession('filter', this.session, checkRemote('filter', mask));
    return this.like(call('tables.keep_rows', this.graph, mask.graph));
  }

  /** Makes the row labels, such as the keys of groups, the first columns, or drops them. */
  resetIndex(options?: { drop?: boolean }): RemoteFrame {
    checkOptions('resetIndex', options, ['drop']);
    return this.like(call('tables.reset_index', this.graph, options?.drop ?? false));
  }

  /** Groups the rows by the values of one column, or of several. */
  groupBy(by: string | readonly string[], options?: GroupByOptions): RemoteGroupBy {
    checkOptions('groupBy', options, ['sort', 'dropna']);
    const keys = this.toNames(by);
    const { sort = true, dropna = true } = options ?? {};
    const others = this.columns.filter((name) => !keys.includes(name));
    return new RemoteGroupBy(this, { keys, sort, dropna }, others);
  }

  /** @internal One or more distinct columns. */
  toNames(given: string | readonly string[]): string[] {
    const names = [given].flat();
    for (const name of names) {
      if (this.columns.includes(name)) continue;
      throw new KeyError(`no column ${describe(name)}; there are ${this.columns.join(', ')}`);
    }
    if (names.length > 0 && new Set(names).size === names.length) return names;
    throw new ValueError(`expected one or more distinct columns; got ${describe(given)}`);
  }

  /** @internal */
  like(graph: PyValue): this {
    return new RemoteFrame(this.session, graph) as this;
  }

  /** @internal */
  protected toLocal(collected: PyValue): DataFrame {
    return fromPandas<DataFrame>(call('tables.renumber', collected));
  }
}
