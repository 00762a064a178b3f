import { floorDivide, type NDArray, remainder, ValueError } from '@ndkit/ndarray-core';
import { dataOf, describe } from '@ndkit/ndarray-core/kernel';
import { cellReader, fromCells } from '../column/cells.ts';
import { Column } from '../column/column.ts';
import { type ColumnDType, DATETIME, isKind, TIMEDELTA } from '../column/dtypes.ts';
import { DAY, floorMod, HOUR, MINUTE, parseTimedelta, SECOND } from '../column/time-text.ts';
import type { Series } from './series.ts';

const MILLISECONDS_A_DAY = 86_400_000;

/**
 * What `series.dt` offers for datetimes, which are in UTC, and timedeltas. Each member makes a new
 * series. A `freq` is a fixed span, such as `'D'`, `'h'` or `'15min'`.
 *
 * @example
 * Series.from([new Date('2024-03-01T12:40Z')]).dt.floor('h');
 */
export class DatetimeAccessor<out D extends ColumnDType> {
  private readonly series: Series<D>;

  /** @internal */
  constructor(series: Series<D>) {
    if (!isKind(series.dtype, 'Mm'))
      throw new TypeError(`dt needs datetimes or timedeltas; got ${series.dtype} values`);
    this.series = series;
  }

  /**
   * Rounds down to a multiple of `freq`.
   *
   * @throws {ValueError} unless `freq` is a fixed span above zero.
   */
  floor(freq: string): Series<D> {
    return this.snap(freq, () => false);
  }

  /** Like {@link floor}, but up. */
  ceil(freq: string): Series<D> {
    return this.snap(freq, (rest) => rest > 0n);
  }

  /** Like {@link floor}, but to the nearest multiple, and from halfway to the even one. */
  round(freq: string): Series<D> {
    return this.snap(
      freq,
      (rest, unit, below) => 2n * rest > unit || (2n * rest === unit && (below / unit) % 2n !== 0n),
    );
  }

  get year(): Series<'int32'> {
    return this.ofDate((date) => date.getUTCFullYear());
  }

  /** From 1 for January. */
  get month(): Series<'int32'> {
    return this.ofDate((date) => date.getUTCMonth() + 1);
  }

  /** The day of the month, from 1. */
  get day(): Series<'int32'> {
    return this.ofDate((date) => date.getUTCDate());
  }

  /** From 0 for Monday. */
  get dayofweek(): Series<'int32'> {
    return this.ofDate((date) => (date.getUTCDay() + 6) % 7);
  }

  get hour(): Series<'int32'> {
    return this.ofClock(HOUR, 24);
  }

  get minute(): Series<'int32'> {
    return this.ofClock(MINUTE, 60);
  }

  get second(): Series<'int32'> {
    return this.ofClock(SECOND, 60);
  }

  /** The length of each timedelta in seconds. */
  totalSeconds(): Series<'float64'> {
    this.nanoseconds(TIMEDELTA);
    return this.series.div('1s') as Series<'float64'>;
  }

  private nanoseconds(dtype: ColumnDType): NDArray<'int64'> {
    const { values } = this.series;
    if (values.dtype === dtype) return values.values as NDArray<'int64'>;
    throw new TypeError(`this needs ${dtype} values; got ${values.dtype}`);
  }

  private field(values: NDArray): Series<'int32'> {
    return this.series.derive(
      new Column('int32', values.astype('int32', { copy: false }), this.series.values.valid),
    );
  }

  private ofClock(unit: bigint, period: number): Series<'int32'> {
    return this.field(remainder(floorDivide(this.nanoseconds(DATETIME), unit), period));
  }

  private ofDate(read: (date: Date) => number): Series<'int32'> {
    const fields = floorDivide(this.nanoseconds(DATETIME), DAY).astype('int32');
    const days = dataOf(fields);
    const date = new Date(0);
    for (let row = 0; row < days.length; row++) {
      date.setTime(days[row] * MILLISECONDS_A_DAY);
      days[row] = read(date);
    }
    return this.field(fields);
  }

  private snap(
    freq: string,
    goesUp: (rest: bigint, unit: bigint, below: bigint) => boolean,
  ): Series<D> {
    const unit = typeof freq === 'string' ? parseTimedelta(freq) : 0n;
    // In pandas, 'm' once meant a month, and weeks are tied to a weekday.
    if (unit <= 0n || /w|(?<![a-z])m$/i.test(freq)) {
      throw new ValueError(
        `freq must be a span above zero in D, h, min, s, ms, us or ns; got ${describe(freq)}`,
      );
    }
    const { values } = this.series;
    const read = cellReader(values);
    const snapped = fromCells(values.dtype, values.size, (row) => {
      const time = read(row) as bigint | null;
      if (time === null) return null;
      const rest = floorMod(time, unit);
      return goesUp(rest, unit, time - rest) ? time - rest + unit : time - rest;
    });
    return this.series.derive(snapped);
  }
}
