import type { ArrayLike, DTypeOf } from '../array/array-like.ts';
import type { Axes } from '../array/axis.ts';
import type { NDArray } from '../array/ndarray.ts';
import type { AsDType } from '../dtype/promotion.ts';
import type { DType, DTypeOfKind, RealOf, Scalar, ScalarOf } from '../dtype/table.ts';
import type { AxisOptions, GivesArray, GivesScalar } from './axes.ts';

/** Every option of a reduction. Each takes those that it takes in NumPy. */
export interface ReductionOptions<D extends DType = DType, O extends DType = DType>
  extends AxisOptions<O> {
  /** The dtype to compute in, and of the result. */
  dtype?: D;
  /** Counts as one more element of each reduction. */
  initial?: Scalar | NDArray;
  /** Only elements where this is true count. It broadcasts to the input. */
  where?: ArrayLike;
  /** Divides by `N - ddof` instead of by the number of elements, `N`. */
  ddof?: number;
  /** The array API's name for `ddof`. */
  correction?: number;
  /** The mean, if you have it already, in the shape that `keepdims` gives. */
  mean?: ArrayLike;
}

/** How the dtype of a result follows from that of the input. */
export type Rule = 'same' | 'total' | 'mean' | 'spread' | 'bool' | 'int64';

type Total<D> =
  D extends DTypeOfKind<'b' | 'i'> ? 'int64' : D extends DTypeOfKind<'u'> ? 'uint64' : D;

type Inexact<D> = D extends DTypeOfKind<'f' | 'c'> ? D : 'float64';

/** The dtype that the rule `R` gives for an input of type `A`. */
export type ReducedDType<A, R extends Rule> = R extends 'same'
  ? DTypeOf<A>
  : AsDType<
      {
        total: Total<DTypeOf<A>>;
        mean: Inexact<DTypeOf<A>>;
        spread: RealOf<Inexact<DTypeOf<A>>>;
        bool: 'bool';
        int64: 'int64';
      }[Exclude<R, 'same'>]
    >;

/** The options named by `K`, and those of the result's shape. */
type Options<K extends keyof ReductionOptions, Axis, D extends DType, O extends DType> = Pick<
  ReductionOptions<D, O>,
  K
> & { axis?: Axis | null; keepdims?: boolean };

/**
 * A reduction with the options `K` besides `axis` and `keepdims`. It gives a JS scalar, or an array
 * if `axis`, `keepdims` or `out` is given.
 */
export interface Reduction<R extends Rule, K extends keyof ReductionOptions, Axis = Axes> {
  <A extends ArrayLike, D extends DType = ReducedDType<A, R>>(
    a: A,
    options?: Options<K, Axis, D, DType> & GivesScalar,
  ): ScalarOf<NoInfer<D>>;
  <A extends ArrayLike, D extends DType = ReducedDType<A, R>, O extends DType = D>(
    a: A,
    options: Options<K, Axis, D, O> & GivesArray,
  ): NDArray<NoInfer<O>>;
  <A extends ArrayLike, D extends DType = ReducedDType<A, R>, O extends DType = D>(
    a: A,
    options?: Options<K, Axis, D, O>,
  ): ScalarOf<NoInfer<D>> | NDArray<NoInfer<O>>;
}
