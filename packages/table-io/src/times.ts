import {
  logicalAnd,
  max,
  min,
  multiply,
  type NDArray,
  notEqual,
  ValueError,
  where,
} from '@ndkit/ndarray-core';
import { Column } from '@ndkit/series';
import type { Mask } from './buffers.ts';

export const DATETIME = 'datetime64[ns]';
export const TIMEDELTA = 'timedelta64[ns]';
export type TimeDType = typeof DATETIME | typeof TIMEDELTA;

/** NumPy's "not a time". */
export const NAT = -9223372036854775808n;
const LATEST = 9223372036854775807n;

/** NumPy's units of fixed length, in nanoseconds. */
export const NANOSECONDS = {
  W: 604_800_000_000_000n,
  D: 86_400_000_000_000n,
  h: 3_600_000_000_000n,
  m: 60_000_000_000n,
  s: 1_000_000_000n,
  ms: 1_000_000n,
  us: 1000n,
  ns: 1n,
} as const;

export const TIME_RANGE = 'the years 1678 to 2261';

export function outsideTimeRange(dtype: TimeDType): ValueError {
  const range = dtype === DATETIME ? TIME_RANGE : '292 years either way';
  return new ValueError(
    `a time is outside the range of ${dtype}, ${range}; set columns to leave it out`,
  );
}

/** Times from counts of a unit that has `unit` nanoseconds. NaT is missing. */
export function timesFrom(
  dtype: TimeDType,
  counts: NDArray,
  unit: bigint,
  valid: Mask | null = null,
): Column {
  let times = counts.astype('int64', { copy: false });
  if (unit === 1n || times.size === 0) return Column.from(times, { dtype, valid });
  const present = valid ? logicalAnd(valid, notEqual(times, NAT)) : notEqual(times, NAT);
  times = where(present, times, 0n);
  const least = min(times, { keepdims: true }).itemBigInt(0);
  const most = max(times, { keepdims: true }).itemBigInt(0);
  if (most * unit > LATEST || least * unit < -LATEST) throw outsideTimeRange(dtype);
  return Column.from(multiply(times, unit, { out: times }), { dtype, valid: present });
}

/** Days from 1970 to a date of the Gregorian calendar (Hinnant, "Low-level date algorithms"). */
export function daysFromCivil(year: number, month: number, day: number): number {
  const marchYear = (month <= 2 ? year - 1 : year) + 400;
  const dayOfYear = (((153 * (month <= 2 ? month + 9 : month - 3) + 2) / 5) | 0) + day - 1;
  const leapDays = (marchYear >> 2) - ((marchYear / 100) | 0) + ((marchYear / 400) | 0);
  return marchYear * 365 + leapDays + dayOfYear - 719_468 - 146_097;
}
