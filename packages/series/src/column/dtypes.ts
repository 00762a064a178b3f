import {
  type ComplexDType,
  type DType,
  type DTypeOf,
  type FloatDType,
  type NDArray,
  promoteTypes,
  type TypedArray,
} from '@ndkit/ndarray-core';
import { DTYPES, describe, dtypeInfo } from '@ndkit/ndarray-core/kernel';
import { Categorical, Strings } from '@ndkit/strings';

export const DATETIME = 'datetime64[ns]';
export const TIMEDELTA = 'timedelta64[ns]';

/** The dtypes of arrays that a column can hold: bool, integers and floats. */
export type NumericDType = Exclude<DType, ComplexDType>;

/** Instants since 1970 in UTC, and spans of time, both counted in int64 nanoseconds. */
export type TemporalDType = typeof DATETIME | typeof TIMEDELTA;

/** What a column holds. */
export type ColumnDType = NumericDType | TemporalDType | 'bigint' | 'string' | 'category';

/** One value, wherever one is taken. `null`, `undefined` and NaN are missing. */
export type Value = number | bigint | boolean | string | Date | null | undefined;

interface Readings {
  bool: boolean;
  bigint: bigint;
  string: string;
  category: string;
  [DATETIME]: Date;
  [TIMEDELTA]: bigint;
}

/** What an element of dtype `D` reads as. A missing float is NaN, and any other `null`. */
export type ValueOf<D extends ColumnDType> = D extends FloatDType
  ? number
  : (D extends keyof Readings ? Readings[D] : number) | null;

/** The buffers behind a column of dtype `D`. */
export type BuffersOf<D extends ColumnDType> = D extends NumericDType
  ? NDArray<D>
  : D extends TemporalDType
    ? NDArray<'int64'>
    : D extends 'bigint'
      ? NDArray<'uint64'>
      : D extends 'string'
        ? Strings
        : Categorical;

/** What is taken wherever a column is. A `Column`, a `Series` and an `Index` have `toColumn`. */
export type ColumnLike =
  | NDArray
  | TypedArray
  | Strings
  | Categorical
  | readonly Value[]
  | { toColumn(): { readonly dtype: ColumnDType } };

type DTypeOfValue<V> = V extends number
  ? 'float64'
  : V extends bigint
    ? 'int64'
    : V extends boolean
      ? 'bool'
      : V extends string
        ? 'string'
        : typeof DATETIME;

/** The dtype that `Column.from` gives a value of type `T`. */
export type ColumnDTypeOf<T> = Extract<
  T extends { toColumn(): { readonly dtype: infer D } }
    ? D
    : T extends Categorical
      ? 'category'
      : T extends Strings
        ? 'string'
        : T extends readonly (infer V)[]
          ? [NonNullable<V>] extends [never]
            ? 'float64'
            : DTypeOfValue<NonNullable<V>>
          : DTypeOf<T>,
  ColumnDType
>;

/** NumPy's letters, with `n` for bigint, `s` for string and `c` for category. */
type Kind = 'b' | 'i' | 'u' | 'f' | 'M' | 'm' | 'n' | 's' | 'c';

const OTHER_KINDS = /* @__PURE__ */ new Map<string, Kind>([
  ['datetime64[ns]', 'M'],
  ['timedelta64[ns]', 'm'],
  ['bigint', 'n'],
  ['string', 's'],
  ['category', 'c'],
]);

export function kindOf(dtype: ColumnDType): Kind {
  return OTHER_KINDS.get(dtype) ?? dtypeInfo(dtype as DType).kind;
}

/** Tells whether the kind of `dtype` is among the letters in `kinds`. */
export function isKind(dtype: ColumnDType, kinds: string): boolean {
  return kinds.includes(kindOf(dtype));
}

export function isNumeric(dtype: ColumnDType): dtype is NumericDType {
  return !OTHER_KINDS.has(dtype);
}

export function isText(values: unknown): values is Strings | Categorical {
  return values instanceof Strings || values instanceof Categorical;
}

export function checkDType(dtype: unknown): ColumnDType {
  const known = [...DTYPES.filter((name) => dtypeInfo(name).kind !== 'c'), ...OTHER_KINDS.keys()];
  if (known.includes(dtype as string)) return dtype as ColumnDType;
  throw new TypeError(
    `a column's dtype must be one of ${known.join(', ')}; got ${describe(dtype)}`,
  );
}

/** The dtype that holds the values of both, if there is one. Integers stay integers. */
export function commonDType(a: ColumnDType, b: ColumnDType): ColumnDType | undefined {
  if (a === b) return a;
  if (isKind(a, 'sc') && isKind(b, 'sc')) return 'string';
  if (!isKind(a, 'biufn') || !isKind(b, 'biufn')) return undefined;
  const hasFloats = isKind(a, 'f') || isKind(b, 'f');
  if (!isNumeric(a) || !isNumeric(b)) return hasFloats ? 'float64' : 'bigint';
  const promoted = promoteTypes(a, b);
  return isKind(promoted, 'f') && !hasFloats ? 'bigint' : promoted;
}
