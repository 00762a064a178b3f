import { errstate } from '@ndkit/errstate';
import { take } from '@ndkit/indexing';
import {
  asarray,
  divide,
  equal,
  greater,
  isfinite,
  logicalAnd,
  logicalNot,
  type NDArray,
  sqrt,
  square,
  subtract,
  where,
} from '@ndkit/ndarray-core';
import { checkChoice, checkInteger, dataOf } from '@ndkit/ndarray-core/kernel';
import { Categorical } from '@ndkit/strings';
import { inDType, type Mask } from '../buffers.ts';
import { cast } from '../column/cast.ts';
import { cellReader, fromCells } from '../column/cells.ts';
import { Column } from '../column/column.ts';
import { type ColumnDType, isKind, TIMEDELTA } from '../column/dtypes.ts';
import { bothValid, presence } from '../column/missing.ts';
import { takeRows } from '../column/take.ts';
import { Keys } from '../keys/keys.ts';
import { segmentsOf } from '../keys/segments.ts';
import { sortKeys, sortOrder } from '../keys/sort-order.ts';
import {
  countRows,
  foldIntegers,
  type Groups,
  multiplyFloats,
  pickRows,
  sumFloats,
} from './group-loops.ts';

export interface SpreadOptions {
  /** The divisor is the count less this; by default 1, as in pandas. */
  ddof?: number;
}

type Floats = NDArray<'float64'>;

const toFloats = (column: Column): Floats => cast(column, 'float64').values as Floats;
const fromCounts = (counts: NDArray): Column => new Column('int64', counts.astype('int64'));

/** Floats keep their width, as in pandas. */
function fromFloats(floats: NDArray, like: ColumnDType): Column {
  return cast(new Column('float64', floats), isKind(like, 'f') ? like : 'float64');
}

function foldExactly(column: Column, { codes, count }: Groups, multiply: boolean): bigint[] {
  const { maxBits } = column;
  const read = cellReader(column);
  const totals = new Array<bigint>(count).fill(multiply ? 1n : 0n);
  codes.forEach((group, row) => {
    const cell = read(row) as bigint | null;
    if (cell === null) return;
    const total = multiply ? totals[group] * cell : totals[group] + cell;
    totals[group] = maxBits ? BigInt.asUintN(maxBits, total) : total;
  });
  return totals;
}

function fold(column: Column, groups: Groups, multiply: boolean): Column {
  const { dtype, values, valid, maxBits } = column;
  if (isKind(dtype, 'f'))
    return fromFloats((multiply ? multiplyFloats : sumFloats)(groups, toFloats(column)), dtype);
  if (isKind(dtype, 'biu')) {
    const totals = foldIntegers(groups, inDType(values as NDArray, 'int64'), valid, multiply);
    return cast(new Column('int64', totals), isKind(dtype, 'u') ? 'uint64' : 'int64');
  }
  const totals = foldExactly(column, groups, multiply);
  return fromCells(dtype, groups.count, (group) => totals[group], maxBits);
}

function mean(column: Column, groups: Groups): Column {
  const counts = countRows(groups, presence(column));
  if (!isKind(column.dtype, 'Mm'))
    return fromFloats(divide(sumFloats(groups, toFloats(column)), counts), column.dtype);
  const [totals, sizes] = [foldExactly(column, groups, false), dataOf(counts)];
  return fromCells(column.dtype, groups.count, (group) =>
    sizes[group] ? totals[group] / BigInt(sizes[group]) : null,
  );
}

/** Two passes: the means, and then the squares of the distances from them. */
function variances(column: Column, groups: Groups, options?: SpreadOptions): Floats {
  const ddof = checkInteger('ddof', options?.ddof ?? 1);
  const values = toFloats(column);
  const counts = countRows(groups, presence(column));
  const means = divide(sumFloats(groups, values), counts);
  const squares = sumFloats(groups, square(subtract(values, take(means, groups.codes))));
  const isDefined = logicalAnd(greater(counts, ddof), isfinite(means));
  return where(isDefined, divide(squares, subtract(counts, ddof)), NaN);
}

function std(column: Column, groups: Groups, options?: SpreadOptions): Column {
  const deviations = fromFloats(sqrt(variances(column, groups, options)), column.dtype);
  return isKind(column.dtype, 'Mm') ? cast(deviations, TIMEDELTA) : deviations;
}

function median(column: Column, groups: Groups): Column {
  const segments = segmentsOf(groups.codes, groups.count, sortOrder([column]));
  const [starts, rows] = [dataOf(segments.starts), dataOf(segments.rows)];
  const counts = dataOf(countRows(groups, presence(column)));
  // Missing values sort last, so the median is the mean of two rows among the first `size`.
  const middles = Int32Array.from({ length: 2 * groups.count }, (_, k) => {
    const size = counts[k >> 1];
    return size === 0 ? -1 : rows[starts[k >> 1] + ((size - (k & 1)) >> 1)];
  });
  const pairs = { codes: middles.map((_, k) => k >> 1), count: groups.count };
  return mean(takeRows(column, middles), pairs);
}

/** The first row of each group that holds its least or greatest value; -1 if it has no value. */
export function extremeRows(column: Column, groups: Groups, greatest: boolean): Int32Array {
  if (column.values instanceof Categorical && !column.values.ordered) {
    throw new TypeError('categories that are not ordered have no least or greatest');
  }
  const valid = presence(column);
  if (column.dtype === 'bigint') {
    const read = cellReader(column) as (row: number) => bigint;
    return pickRows(groups, valid, (row, best) =>
      greatest ? read(row) > read(best) : read(row) < read(best),
    );
  }
  const [key] = sortKeys(column);
  const keys = dataOf(key.itemsize === 8 ? key : key.astype('float64'));
  return pickRows(groups, valid, (row, best) =>
    greatest ? keys[row] > keys[best] : keys[row] < keys[best],
  );
}

function nunique(column: Column, groups: Groups): Column {
  const firsts = new Keys([new Column('int32', asarray(groups.codes)), column]).firstRows();
  const codes = firsts.map((row) => groups.codes[row]);
  return fromCounts(countRows({ codes, count: groups.count }, presence(takeRows(column, firsts))));
}

function countTruths(column: Column, groups: Groups, truth: boolean): NDArray {
  const { values, valid } = cast(column, 'bool');
  return countRows(groups, bothValid(truth ? (values as Mask) : logicalNot(values as Mask), valid));
}

interface Aggregator {
  /** The kinds of dtype that it takes; by default all. */
  kinds?: string;
  run(column: Column, groups: Groups, options?: SpreadOptions): Column;
}

const AGGREGATORS = {
  size: { run: (_, groups) => fromCounts(countRows(groups, null)) },
  count: { run: (column, groups) => fromCounts(countRows(groups, presence(column))) },
  nunique: { run: nunique },
  first: {
    run: (column, groups) =>
      takeRows(
        column,
        pickRows(groups, presence(column), () => false),
      ),
  },
  last: {
    run: (column, groups) =>
      takeRows(
        column,
        pickRows(groups, presence(column), () => true),
      ),
  },
  min: { run: (column, groups) => takeRows(column, extremeRows(column, groups, false)) },
  max: { run: (column, groups) => takeRows(column, extremeRows(column, groups, true)) },
  sum: { kinds: 'biufnm', run: (column, groups) => fold(column, groups, false) },
  prod: { kinds: 'biufn', run: (column, groups) => fold(column, groups, true) },
  mean: { kinds: 'biufnMm', run: mean },
  median: { kinds: 'biufnMm', run: median },
  std: { kinds: 'biufnMm', run: std },
  variance: {
    kinds: 'biufn',
    run: (column, groups, options) => fromFloats(variances(column, groups, options), column.dtype),
  },
  any: {
    kinds: 'biufn',
    run: (column, groups) => new Column('bool', greater(countTruths(column, groups, true), 0)),
  },
  all: {
    kinds: 'biufn',
    run: (column, groups) => new Column('bool', equal(countTruths(column, groups, false), 0)),
  },
} satisfies Record<string, Aggregator>;

/** A way to reduce the values of a group to one. All but `'size'` skip missing values. */
export type Aggregation = keyof typeof AGGREGATORS;

/** One value for each group. `subject` names the column in an error. */
export function aggregate(
  name: Aggregation,
  subject: string | null,
  column: Column,
  groups: Groups,
  options?: SpreadOptions,
): Column {
  const names = Object.keys(AGGREGATORS) as Aggregation[];
  const { kinds, run }: Aggregator = AGGREGATORS[checkChoice('an aggregation', name, names)];
  if (kinds && !isKind(column.dtype, kinds)) {
    throw new TypeError(
      `${name} does not work on the ${column.dtype} values${subject === null ? '' : ` of '${subject}'`}`,
    );
  }
  return errstate({ all: 'ignore' }, () => run(column, groups, options));
}
