import type {
  ArrayLike,
  Axes,
  DType,
  DTypeOf,
  NDArray,
  Promote,
  ScalarOf,
} from '@ndkit/ndarray-core';
import type { AsDType, DTypeOfKind } from '@ndkit/ndarray-core/kernel';
import type { DiscreteMethod } from './methods.ts';

/** The type of option `K` in `O`, which is `undefined` where it is left out. */
type Option<O, K extends string> = K extends keyof O ? O[K] : undefined;

/** An array of dtype `D`, unless the options `O` give an `out` or reduce everything to `Total`. */
export type Reduced<D extends DType, O, Total = ScalarOf<D>> =
  Option<O, 'out'> extends NDArray
    ? Option<O, 'out'>
    : Option<O, 'axis'> extends Axes
      ? NDArray<D>
      : Option<O, 'keepdims'> extends true
        ? NDArray<D>
        : Option<O, 'axis' | 'keepdims' | 'out'> extends undefined | null | false
          ? Total
          : Total | NDArray<D>;

/** The dtype of a mean of elements of dtype `D`. */
export type MeanDType<D extends DType> = AsDType<D extends DTypeOfKind<'f' | 'c'> ? D : 'float64'>;

type Interpolated<D extends DType, Q> = Q extends number
  ? MeanDType<D>
  : Promote<D, MeanDType<DTypeOf<Q>>>;

type ByMethod<D extends DType, Q, M> = AsDType<M extends DiscreteMethod ? D : Interpolated<D, Q>>;

type QuantileDType<T, Q, O> = ByMethod<DTypeOf<T>, Q, Option<O, 'method'>>;

/** What a quantile function returns for an array `T`, quantiles `Q` and options `O`. */
export type QuantileResult<T, Q extends ArrayLike, O> = Q extends number
  ? Reduced<QuantileDType<T, Q, O>, O>
  : Reduced<QuantileDType<T, Q, O>, O, NDArray<QuantileDType<T, Q, O>>>;

/** What a median function returns for an array `T` and options `O`. */
export type MedianResult<T, O> = Reduced<MeanDType<DTypeOf<T>>, O>;
