import type { ArrayLike, DType, NDArray, ScalarOf, ShapeLike } from '@ndkit/ndarray-core';

/** The option that every way of drawing has. */
export interface SizeOption {
  /** The shape of the result, to which the parameters broadcast. */
  size?: ShapeLike;
}

/** The options of the standard distributions, which also draw in float32. */
export interface FloatOptions<D extends 'float32' | 'float64' = 'float32' | 'float64'>
  extends SizeOption {
  /** By default float64. The two dtypes use the stream differently. */
  dtype?: D;
  /** A contiguous array of `dtype`, to fill in memory order and return. */
  out?: NDArray<NoInfer<D>>;
}

type Real = number | bigint | boolean;

/** The parameters `P`, less any optional ones at the end, followed by `Options`. */
export type WithOptions<P extends unknown[], Options, Given = Required<P>> = Given extends P
  ?
      | [...Given, options: Options]
      | (Given extends [...infer Fewer, unknown] ? WithOptions<P, Options, Fewer> : never)
  : never;

type HoldsArray<A extends unknown[]> = {
  [K in keyof A]: [A[K]] extends [Exclude<ArrayLike, Real>] ? true : false;
}[number];

type MayHoldArray<T> = T extends Real | undefined
  ? false
  : T extends ArrayLike
    ? true
    : keyof T & ('size' | 'out') extends never
      ? false
      : true;

/** What the arguments `A` give: an array if one of them is an array, and otherwise a scalar. */
export type Drawn<A extends unknown[], D extends DType> =
  true extends HoldsArray<A>
    ? NDArray<D>
    : true extends MayHoldArray<A[number]>
      ? ScalarOf<D> | NDArray<D>
      : ScalarOf<D>;

/** A method that takes the parameters `P` and draws values of dtype `D`. */
export interface Distribution<P extends unknown[], D extends DType> {
  (...args: WithOptions<P, { size: ShapeLike }>): NDArray<D>;
  <A extends P | WithOptions<P, SizeOption | undefined>>(...args: A): Drawn<A, D>;
}

type Sized = { size: ShapeLike } | { out: NDArray };

/** A method that takes the parameters `P`, then {@link FloatOptions} and `More`. */
export interface StandardDistribution<P extends unknown[], More = unknown> {
  (...args: [...P, options: FloatOptions<'float64'> & More & Sized]): NDArray<'float64'>;
  <D extends 'float32' | 'float64'>(
    ...args: [...P, options: FloatOptions<D> & More & Sized & { dtype: D }]
  ): NDArray<D>;
  <A extends [...P, options?: FloatOptions<'float64'> & More]>(...args: A): Drawn<A, 'float64'>;
  <A extends [...P, options: FloatOptions & More & { dtype: string }]>(
    ...args: A
  ): Drawn<A, Extract<A[number], { dtype: 'float32' | 'float64'; shape?: never }>['dtype']>;
}
