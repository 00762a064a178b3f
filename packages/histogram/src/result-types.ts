// The dtypes of results, for samples of type `T` and options of type `O`.
import type { ArrayLike, DTypeOf, FloatDType, Promote } from '@ndkit/ndarray-core';
import type { AsDType, DTypeOfKind } from '@ndkit/ndarray-core/kernel';

type Option<O, K extends string> = K extends keyof O ? O[K] : undefined;

type FloatOf<D> = D extends FloatDType ? D : 'float64';

type EqualEdges<T, Range> = Range extends readonly unknown[] | null | undefined
  ? FloatOf<DTypeOf<T>>
  : FloatOf<Promote<DTypeOf<T>, DTypeOf<Range>>>;

type EdgesBy<T, Bins, Range> = Bins extends number | bigint | string | undefined
  ? EqualEdges<T, Range>
  : DTypeOf<Bins>;

/** The dtype of the edges on one axis. */
export type EdgeDType<T, O> = AsDType<EdgesBy<T, Option<O, 'bins'>, Option<O, 'range'>>>;

/** The dtypes of an option, or of its entry for each axis. */
type PerAxis<V> = V extends readonly (infer Entry)[]
  ? Entry extends ArrayLike
    ? DTypeOf<Entry>
    : never
  : V extends number | bigint | null | undefined
    ? never
    : DTypeOf<V>;

/** The dtypes that the edges of a table may have. A JS range, or no samples, gives float64. */
export type TableEdgeDType<T, O> = AsDType<
  | 'float64'
  | FloatOf<DTypeOf<T> | PerAxis<Option<O, 'range'>>>
  | Exclude<PerAxis<Option<O, 'bins'>>, DTypeOfKind<'c'>>
>;

type Totals<Weights> = Weights extends undefined ? 'int64' : DTypeOf<Weights>;

type Scaled<D, Density> = Density extends true
  ? D extends DTypeOfKind<'c'>
    ? 'complex128'
    : 'float64'
  : D;

/** The dtype of the totals on one axis. */
export type HistDType<O> = AsDType<Scaled<Totals<Option<O, 'weights'>>, Option<O, 'density'>>>;
