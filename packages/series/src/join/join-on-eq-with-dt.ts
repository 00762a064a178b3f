import { RuntimeWarning, warn } from '@ndkit/errstate';
import { asarray, type NDArray, ValueError } from '@ndkit/ndarray-core';
import {
  asIntegerArray,
  checkChoice,
  checkInteger,
  checkOptions,
  dataOf,
} from '@ndkit/ndarray-core/kernel';
import { borrowInts } from '../buffers.ts';
import { cast } from '../column/cast.ts';
import type { Column } from '../column/column.ts';
import { type ColumnLike, isKind } from '../column/dtypes.ts';
import { toColumn, toColumns } from '../column/from.ts';
import { parseTimedelta } from '../column/time-text.ts';
import { Keys } from '../keys/keys.ts';
import { segmentsOf } from '../keys/segments.ts';
import { sortOrder } from '../keys/sort-order.ts';
import { checkJoinSize, MAX_JOIN_ROWS } from './match.ts';

/** `'abs_dt'` is |t2 − t1| ≤ dt, `'pos_dt'` is 0 ≤ t2 − t1 ≤ dt, and `'true_dt'` always holds. */
export type TimePredicate = 'abs_dt' | 'pos_dt' | 'true_dt';

/** Pairs of positions, ordered by the left one and then by the right. */
export interface WindowPairs {
  left: NDArray<'int64'>;
  right: NDArray<'int64'>;
  /** Whether `resultLimit` left pairs out. */
  truncated: boolean;
}

const DEFAULT_LIMIT = 1000;

function toTimes(name: string, source: ColumnLike): Column {
  const isNumbers = Array.isArray(source) && typeof source[0] === 'number';
  const times = toColumn(isNumbers ? asIntegerArray(name, source) : source);
  if (times.size > 0 && (!isKind(times.dtype, 'iuMm') || times.dtype === 'uint64' || times.valid)) {
    throw new ValueError(
      `${name} must hold times, or integers that fit int64, with none missing; got ${times.dtype} values`,
    );
  }
  return times;
}

function toSpan(dt: number | bigint | string, inNanoseconds: boolean): bigint {
  if (typeof dt === 'string' && inNanoseconds) return parseTimedelta(dt);
  return typeof dt === 'bigint' ? dt : BigInt(checkInteger('dt', dt));
}

/** The first place from `low` up to `high` whose row has a time of at least `bound`. */
function firstFrom(
  times: BigInt64Array,
  rows: Int32Array,
  low: number,
  high: number,
  bound: bigint,
): number {
  let [from, to] = [low, high];
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (times[rows[middle]] < bound) from = middle + 1;
    else to = middle;
  }
  return from;
}

/**
 * Returns new arrays of the positions at which `a1` equals `a2` and the times `t1` and `t2` meet
 * `pred`. Times are integers, in the unit of `dt`, or datetimes, for which `dt` is nanoseconds or a
 * span such as `'5min'`. Only the first `resultLimit` pairs are given; if its default of 1,000 leaves
 * some out, there is a warning.
 *
 * @throws {ValueError} for an unknown `pred`, a negative `resultLimit`, or lengths that differ.
 * @throws {RangeError} if there would be more than 100 million pairs.
 * @example
 * joinOnEqWithDt([7, 7], [7, 7], [0, 100], [5, 90], 10, 'pos_dt'); // left [0], right [0]
 */
export function joinOnEqWithDt(
  a1: ColumnLike,
  a2: ColumnLike,
  t1: ColumnLike,
  t2: ColumnLike,
  dt: number | bigint | string,
  pred: TimePredicate,
  options?: { resultLimit?: number },
): WindowPairs {
  checkOptions('joinOnEqWithDt', options, ['resultLimit']);
  checkChoice('pred', pred, ['abs_dt', 'pos_dt', 'true_dt']);
  const { resultLimit = DEFAULT_LIMIT } = options ?? {};
  const limit = resultLimit === Infinity ? Infinity : checkInteger('resultLimit', resultLimit, 0);
  const [leftKeys, leftTimes] = toColumns('a1 and t1', [a1, toTimes('t1', t1)]);
  const [rightKeys, rightTimes] = toColumns('a2 and t2', [a2, toTimes('t2', t2)]);
  const isTime = [leftTimes, rightTimes].some(({ dtype }) => isKind(dtype, 'Mm'));
  if (isTime && leftTimes.dtype !== rightTimes.dtype && leftTimes.size > 0 && rightTimes.size > 0) {
    throw new ValueError(
      `t1 and t2 must be in one unit; got ${leftTimes.dtype} and ${rightTimes.dtype}`,
    );
  }
  const span = toSpan(dt, isTime);
  const [starts, ends] = [leftTimes, rightTimes].map((times) =>
    dataOf(cast(times, 'int64').values as NDArray<'int64'>),
  );

  // The right rows of each key, in order of time, so that a window is a run of them.
  const keys = new Keys([rightKeys]);
  const segments = segmentsOf(dataOf(keys.codes), keys.count, sortOrder([rightTimes]));
  const [bounds, rows] = [dataOf(segments.starts), dataOf(segments.rows)];
  const found = keys.find([leftKeys]);
  const windowOf = (row: number): Int32Array => {
    const [low, high] = found[row] < 0 ? [0, 0] : [bounds[found[row]], bounds[found[row] + 1]];
    if (pred === 'true_dt') return rows.subarray(low, high);
    const from = firstFrom(
      ends,
      rows,
      low,
      high,
      pred === 'abs_dt' ? starts[row] - span : starts[row],
    );
    return rows.subarray(from, firstFrom(ends, rows, from, high, starts[row] + span + 1n));
  };

  let total = 0;
  for (let row = 0; row < found.length && total <= limit; row++) total += windowOf(row).length;
  const size = Math.min(total, limit);
  checkJoinSize(size, MAX_JOIN_ROWS);
  const [left, right] = [borrowInts(size), borrowInts(size)];
  for (let row = 0, at = 0; at < size; row++) {
    const partners = windowOf(row)
      .toSorted()
      .subarray(0, size - at);
    right.set(partners, at);
    left.fill(row, at, at + partners.length);
    at += partners.length;
  }
  if (total > limit && options?.resultLimit === undefined) {
    warn(
      new RuntimeWarning(
        `joinOnEqWithDt gives only the first ${limit} pairs; set resultLimit for more`,
      ),
    );
  }
  return {
    left: asarray(left).astype('int64'),
    right: asarray(right).astype('int64'),
    truncated: total > limit,
  };
}
