import {
  type ArrayLike,
  asarray,
  concatenate,
  type DType,
  type DTypeOf,
  equal,
  type NDArray,
  notEqual,
  type Promote,
  type ResultType,
  scope,
} from '@ndkit/ndarray-core';
import {
  allocateArray,
  borrowData,
  checkOptions,
  commonDType,
  operandAs,
  toOperand,
} from '@ndkit/ndarray-core/kernel';
import { orderOf } from '../lanes/any-lanes.ts';
import { pick } from '../lanes/pick.ts';
import { span } from '../lanes/views.ts';
import { sort } from '../sort.ts';
import { isin } from './isin.ts';
import { unique } from './unique.ts';
import { whereTrue } from './where-true.ts';

/** The options of the set operations. */
export interface SetOptions {
  /** Promises that neither array repeats a value, which saves finding the distinct ones. */
  assumeUnique?: boolean;
}

/** The values that two arrays share, and where each first occurs in the one and in the other. */
export interface Intersection<D extends DType = DType> {
  values: NDArray<D>;
  comm1: NDArray<'int64'>;
  comm2: NDArray<'int64'>;
}

type Common<A, B> = Promote<DTypeOf<A>, DTypeOf<B>>;

function toSet(a: ArrayLike, options?: SetOptions): NDArray {
  return options?.assumeUnique ? asarray(a).ravel() : unique(a);
}

function joined(a: NDArray, b: NDArray): NDArray {
  return concatenate([a.ravel(), b.ravel()]);
}

/** Views of a 1-D array without its last element, and without its first. */
function neighbours<D extends DType>(a: NDArray<D>): [NDArray<D>, NDArray<D>] {
  return a.size === 0 ? [a, a] : [span(a, 0, a.size - 1), span(a, 1)];
}

function intersectWithIndices(a: ArrayLike, b: ArrayLike, options: SetOptions): Intersection {
  const [first, second] = [a, b].map((set) =>
    options.assumeUnique
      ? { values: asarray(set).ravel(), indices: undefined }
      : unique(set, { returnIndex: true }),
  );
  const both = joined(first.values, second.values);
  const order = orderOf([both]);
  const pairs = whereTrue(equal(...neighbours(pick(both, order))));
  const [inFirst, inSecond] = neighbours(order).map((half) => pick(half, pairs));
  const values = pick(both, inFirst);
  const origins =
    first.indices && second.indices
      ? joined(first.indices, second.indices)
      : asarray(
          new Int32Array(both.size).map((_, i) =>
            i < first.values.size ? i : i - first.values.size,
          ),
        );
  const [comm1, comm2] = [inFirst, inSecond].map((places) => pick(origins, places).astype('int64'));
  return { values, comm1, comm2 };
}

/**
 * Returns a sorted copy of the distinct values that are in both arrays; with `returnIndices`,
 * `{ values, comm1, comm2 }`.
 *
 * @example
 * intersect1d([1, 3, 4, 3], [3, 1, 2]); // [1, 3]
 */
export function intersect1d<A extends ArrayLike, B extends ArrayLike>(
  ar1: A,
  ar2: B,
  options?: SetOptions & { returnIndices?: false },
): NDArray<Common<A, B>>;
export function intersect1d<A extends ArrayLike, B extends ArrayLike>(
  ar1: A,
  ar2: B,
  options: SetOptions & { returnIndices: true },
): Intersection<Common<A, B>>;
export function intersect1d<A extends ArrayLike, B extends ArrayLike>(
  ar1: A,
  ar2: B,
  options?: SetOptions & { returnIndices?: boolean },
): NDArray<Common<A, B>> | Intersection<Common<A, B>>;
export function intersect1d(
  ar1: ArrayLike,
  ar2: ArrayLike,
  options?: SetOptions & { returnIndices?: boolean },
): unknown {
  checkOptions('intersect1d', options, ['assumeUnique', 'returnIndices']);
  return scope(() => {
    if (options?.returnIndices) return intersectWithIndices(ar1, ar2, options);
    const both = sort(joined(toSet(ar1, options), toSet(ar2, options)));
    return pick(both, whereTrue(equal(...neighbours(both))));
  });
}

/**
 * Returns a sorted copy of the distinct values that are in either array. A JS scalar is weak.
 *
 * @example
 * union1d([-1, 0, 1], [2, 0]); // [-1, 0, 1, 2]
 */
export function union1d<A extends ArrayLike, B extends ArrayLike>(
  ar1: A,
  ar2: B,
): NDArray<ResultType<A, B>>;
export function union1d(ar1: ArrayLike, ar2: ArrayLike): unknown {
  return scope(() => {
    const [a, b] = [toOperand(ar1), toOperand(ar2)];
    const dtype = commonDType([a, b]);
    return unique(joined(operandAs(a, dtype), operandAs(b, dtype)));
  });
}

/**
 * Returns a copy of the distinct values of `ar1` that are not in `ar2`: sorted, or with
 * `assumeUnique` in their first order.
 *
 * @example
 * setdiff1d([3, 1, 2, 1], [2, 5]); // [1, 3]
 */
export function setdiff1d<A extends ArrayLike>(
  ar1: A,
  ar2: ArrayLike,
  options?: SetOptions,
): NDArray<DTypeOf<A>>;
export function setdiff1d(ar1: ArrayLike, ar2: ArrayLike, options?: SetOptions): unknown {
  checkOptions('setdiff1d', options, ['assumeUnique']);
  return scope(() => {
    const set = toSet(ar1, options);
    return pick(set, whereTrue(isin(set, ar2, { invert: true })));
  });
}

/**
 * Returns a sorted copy of the distinct values that are in just one of the arrays.
 *
 * @example
 * setxor1d([1, 2, 3], [2, 3, 5]); // [1, 5]
 */
export function setxor1d<A extends ArrayLike, B extends ArrayLike>(
  ar1: A,
  ar2: B,
  options?: SetOptions,
): NDArray<Common<A, B>>;
export function setxor1d(ar1: ArrayLike, ar2: ArrayLike, options?: SetOptions): unknown {
  checkOptions('setxor1d', options, ['assumeUnique']);
  return scope(() => {
    const both = sort(joined(toSet(ar1, options), toSet(ar2, options)));
    const isAlone = allocateArray('bool', both.shape).fill(true);
    notEqual(...neighbours(both), { out: neighbours(isAlone)[0] });
    const flags = borrowData(isAlone);
    for (let i = both.size - 1; i > 0; i--) flags[i] &= flags[i - 1];
    return pick(both, whereTrue(isAlone));
  });
}
