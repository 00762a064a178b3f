import {
  type ArrayLike,
  asarray,
  type DType,
  type DTypeOf,
  type NDArray,
  scope,
} from '@ndkit/ndarray-core';
import { checkOptions, normalizeAxis } from '@ndkit/ndarray-core/kernel';
import { pick } from '../lanes/pick.ts';
import { groupElements, groupOfEach, groupSizes, groupSubarrays } from './groups.ts';

/** The options of {@link unique}. */
export interface UniqueOptions {
  /** Also gives `indices`: where each value first occurs. */
  returnIndex?: boolean;
  /** Also gives `inverseIndices`: which of the values each element is. */
  returnInverse?: boolean;
  /** Also gives `counts`: how often each value occurs. */
  returnCounts?: boolean;
  /** Finds the distinct subarrays along this axis. By default the array is flattened. */
  axis?: number | null;
  /** Whether all NaNs count as one value, as they do by default. Subarrays with NaN never do. */
  equalNan?: boolean;
  /** `false` allows any order. The values are sorted all the same. */
  sorted?: boolean;
}

/** The distinct values of an array, with all that can be told about them. */
export interface UniqueAllResult<D extends DType = DType> {
  values: NDArray<D>;
  indices: NDArray<'int64'>;
  inverseIndices: NDArray<'int64'>;
  counts: NDArray<'int64'>;
}

interface Extras {
  returnIndex: 'indices';
  returnInverse: 'inverseIndices';
  returnCounts: 'counts';
}

/** The extras for which the options `O` hold a `Flag`, or may. */
type Asked<O, Flag> = {
  [K in keyof Extras & keyof O]-?: O[K] extends Flag ? Extras[K] : never;
}[keyof Extras & keyof O];

type Possible<O> = Exclude<Asked<O, unknown>, Asked<O, false | undefined>>;

/** What {@link unique} returns for the options `O`: the values alone, unless more is asked for. */
export type UniqueResult<D extends DType, O> =
  | ([Asked<O, true>] extends [never] ? NDArray<D> : never)
  | ([Possible<O>] extends [never]
      ? never
      : Pick<UniqueAllResult<D>, 'values' | Asked<O, true>> &
          Partial<Pick<UniqueAllResult<D>, Possible<O>>>);

function findUnique(a: NDArray, options: UniqueOptions): Partial<UniqueAllResult> {
  const { returnIndex, returnInverse, returnCounts, equalNan = true } = options;
  const axis = options.axis == null ? undefined : normalizeAxis(options.axis, a.ndim);
  const byElement = axis === undefined || a.ndim === 1;
  const { values, starts, order } = byElement
    ? groupElements(a.ravel(), equalNan, Boolean(returnIndex || returnInverse))
    : groupSubarrays(a, axis);
  const shape = byElement ? a.shape : [a.shape[axis]];
  const result: Partial<UniqueAllResult> = { values };
  if (order && returnIndex) result.indices = pick(order, starts).astype('int64');
  if (order && returnInverse) result.inverseIndices = groupOfEach(starts, order).reshape(shape);
  if (returnCounts) result.counts = groupSizes(starts, byElement ? a.size : a.shape[axis]);
  return result;
}

/**
 * Returns a sorted copy of the distinct values of `a`, or `{ values, ... }` if more is asked for.
 *
 * @throws {AxisError} for an axis out of range.
 * @example
 * unique([3, 1, 3]); // [1, 3]
 * const { values, counts } = unique([3, 1, 3], { returnCounts: true });
 */
export function unique<T extends ArrayLike, const O extends UniqueOptions = { axis?: null }>(
  a: T,
  options?: O,
): UniqueResult<DTypeOf<T>, O>;
export function unique(a: ArrayLike, options: UniqueOptions = {}): unknown {
  checkOptions('unique', options, [
    'returnIndex',
    'returnInverse',
    'returnCounts',
    'axis',
    'equalNan',
    'sorted',
  ]);
  const source = asarray(a);
  const result = scope(() => findUnique(source, options));
  return Object.keys(result).length > 1 ? result : result.values;
}

/**
 * Returns a sorted copy of the distinct values of `a`. As in the array API, each NaN is distinct.
 *
 * @example
 * uniqueValues([3, 1, 3]); // [1, 3]
 */
export function uniqueValues<T extends ArrayLike>(a: T): NDArray<DTypeOf<T>> {
  return unique(a, { equalNan: false });
}

/**
 * Like {@link uniqueValues}, with how often each value occurs.
 *
 * @example
 * uniqueCounts([3, 1, 3]).counts; // [1, 2]
 */
export function uniqueCounts<T extends ArrayLike>(
  a: T,
): Pick<UniqueAllResult<DTypeOf<T>>, 'values' | 'counts'> {
  return unique(a, { returnCounts: true, equalNan: false });
}

/**
 * Like {@link uniqueValues}, with which of the values each element is.
 *
 * @example
 * uniqueInverse([3, 1, 3]).inverseIndices; // [1, 0, 1]
 */
export function uniqueInverse<T extends ArrayLike>(
  a: T,
): Pick<UniqueAllResult<DTypeOf<T>>, 'values' | 'inverseIndices'> {
  return unique(a, { returnInverse: true, equalNan: false });
}

/**
 * Like {@link uniqueValues}, with first occurrences, the inverse and counts.
 *
 * @example
 * uniqueAll([3, 1, 3]).indices; // [1, 0]
 */
export function uniqueAll<T extends ArrayLike>(a: T): UniqueAllResult<DTypeOf<T>> {
  return unique(a, { returnIndex: true, returnInverse: true, returnCounts: true, equalNan: false });
}
