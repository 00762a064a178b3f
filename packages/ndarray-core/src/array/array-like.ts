import type { AsDType, Promote } from '../dtype/promotion.ts';
import type { Complex, DataOf, DType, Scalar } from '../dtype/table.ts';
import type { NDArray } from './ndarray.ts';

/** Any typed array that ndkit can wrap. */
export type TypedArray = DataOf | Uint8ClampedArray;

/** What is taken wherever an array is: an array, a typed array, a scalar, or JS arrays of these. */
export type ArrayLike = NDArray | TypedArray | Scalar | readonly ArrayLike[];

type Wrappable = Exclude<DType, 'bool' | 'float16' | 'complex64' | 'complex128'>;

type DTypeOfTyped<T> = T extends Uint8ClampedArray
  ? 'uint8'
  : { [D in Wrappable]: T extends DataOf<D> ? D : never }[Wrappable];

type DTypeOfScalar<T> = T extends number
  ? 'float64'
  : T extends boolean
    ? 'bool'
    : T extends bigint
      ? 'int64'
      : T extends Complex
        ? 'complex128'
        : never;

/** Mixed items promote, so a list may have any dtype that two of them promote to. */
type DTypeOfItems<T> = [T] extends [never] ? 'float64' : Promote<DTypeOf<T>, DTypeOf<T>>;

/** Items that are lists like `T` itself add no dtype, and would make a recursive type endless. */
type DTypeOfPlain<T> = T extends TypedArray
  ? DTypeOfTyped<T>
  : T extends readonly (infer Item)[]
    ? DTypeOfItems<Exclude<Item, T>>
    : DTypeOfScalar<T>;

// An array's dtype stays outside `AsDType`, so that generic code gets its own `D` back.
/** The dtype that `asarray` gives a value of type `T`. */
export type DTypeOf<T> = ArrayLike extends T
  ? DType
  : T extends NDArray<infer D extends DType>
    ? D
    : AsDType<DTypeOfPlain<T>>;

/** The array that `asarray` gives a value of type `T`. */
export type ArrayOf<T> = NDArray<DTypeOf<T>>;

/** One array for each member of the tuple `T`. */
export type ArraysOf<T extends readonly unknown[]> = { -readonly [K in keyof T]: ArrayOf<T[K]> };
