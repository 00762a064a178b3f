import type { NDArray } from '@ndkit/ndarray-core';
import type { Categorical, SearchOptions, Strings } from '@ndkit/strings';
import { type ColumnDType, isText } from '../column/dtypes.ts';
import { toColumn } from '../column/from.ts';
import { keepValid, presence } from '../column/missing.ts';
import type { Series } from './series.ts';

/**
 * What `series.str` offers: the methods of `Strings`, each of which makes a new series here.
 *
 * @example
 * Series.from(['apple', 'banana']).str.startswith('a').tolist(); // [true, false]
 */
export class StringAccessor {
  private readonly series: Series;
  private readonly text: Strings | Categorical;

  /** @internal */
  constructor(series: Series) {
    const { values, dtype } = series.values;
    if (!isText(values))
      throw new TypeError(`str needs strings or categories; got ${dtype} values`);
    this.series = series;
    this.text = values;
  }

  /** Whether each holds a match of `pattern`, a regular expression unless `regex` is `false`. */
  contains(pattern: string, options?: SearchOptions): Series<'bool'> {
    return this.wrap(this.text.contains(pattern, options));
  }

  /** Whether each starts with `pattern`, or with one of several; they are literal by default. */
  startswith(pattern: string | readonly string[], options?: SearchOptions): Series<'bool'> {
    return this.wrap(this.text.startswith(pattern, options));
  }

  /** Like {@link startswith}, at the end. */
  endswith(pattern: string | readonly string[], options?: SearchOptions): Series<'bool'> {
    return this.wrap(this.text.endswith(pattern, options));
  }

  /** The number of code points in each. */
  len(): Series<'int64'> {
    return this.series.derive(keepValid(toColumn(this.text.len()), presence(this.series.values)));
  }

  /** Each in lower case. */
  lower(): Series<'string'> {
    return this.wrap(this.text.lower().toStrings());
  }

  /** Each in upper case. */
  upper(): Series<'string'> {
    return this.wrap(this.text.upper().toStrings());
  }

  /** Each with a capital at the start of every word. */
  title(): Series<'string'> {
    return this.wrap(this.text.title().toStrings());
  }

  /** Each with a capital at its start only. */
  capitalize(): Series<'string'> {
    return this.wrap(this.text.capitalize().toStrings());
  }

  private wrap<D extends ColumnDType>(values: NDArray | Strings): Series<D> {
    return this.series.derive(toColumn(values));
  }
}
