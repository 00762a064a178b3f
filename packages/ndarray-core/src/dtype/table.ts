import { describe } from '../describe.ts';

/**
 * One row for each dtype, in NumPy's order of promotion. Types, storage, casts and file codes all
 * follow from it. `kind` is NumPy's letter; `widensTo` lists the nearest safe casts; `part` is the
 * dtype of one half of a complex number.
 */
// biome-ignore format: a table
const TABLE = {
  bool:       { kind: 'b', itemsize: 1,  Data: Uint8Array,     widensTo: ['int8', 'uint8'] },
  int8:       { kind: 'i', itemsize: 1,  Data: Int8Array,      widensTo: ['int16', 'float16'] },
  uint8:      { kind: 'u', itemsize: 1,  Data: Uint8Array,     widensTo: ['int16', 'uint16', 'float16'] },
  int16:      { kind: 'i', itemsize: 2,  Data: Int16Array,     widensTo: ['int32', 'float32'] },
  uint16:     { kind: 'u', itemsize: 2,  Data: Uint16Array,    widensTo: ['int32', 'uint32', 'float32'] },
  int32:      { kind: 'i', itemsize: 4,  Data: Int32Array,     widensTo: ['int64'] },
  uint32:     { kind: 'u', itemsize: 4,  Data: Uint32Array,    widensTo: ['int64', 'uint64'] },
  int64:      { kind: 'i', itemsize: 8,  Data: BigInt64Array,  widensTo: ['float64'] },
  uint64:     { kind: 'u', itemsize: 8,  Data: BigUint64Array, widensTo: ['float64'] },
  float16:    { kind: 'f', itemsize: 2,  Data: Uint16Array,    widensTo: ['float32'] },
  float32:    { kind: 'f', itemsize: 4,  Data: Float32Array,   widensTo: ['float64', 'complex64'] },
  float64:    { kind: 'f', itemsize: 8,  Data: Float64Array,   widensTo: ['complex128'] },
  complex64:  { kind: 'c', itemsize: 8,  Data: Float32Array,   widensTo: ['complex128'], part: 'float32' },
  complex128: { kind: 'c', itemsize: 16, Data: Float64Array,   widensTo: [], part: 'float64' },
} as const;

export type Table = typeof TABLE;

/** The name of an element type. */
export type DType = keyof Table;

/** NumPy's letter for a family of dtypes: bool, signed, unsigned, float, complex. */
export type Kind = Table[DType]['kind'];

/** The dtypes of the given kinds. */
export type DTypeOfKind<K extends Kind> = {
  [D in DType]: Table[D]['kind'] extends K ? D : never;
}[DType];

/** A signed or unsigned integer dtype. */
export type IntegerDType = DTypeOfKind<'i' | 'u'>;

/** A real floating-point dtype. */
export type FloatDType = DTypeOfKind<'f'>;

/** A complex dtype. */
export type ComplexDType = DTypeOfKind<'c'>;

/** A complex scalar. */
export interface Complex {
  re: number;
  im: number;
}

/** A single value, wherever one is taken. */
export type Scalar = number | bigint | boolean | Complex;

/** What an element of dtype `D` reads as. */
export type ScalarOf<D extends DType> = {
  b: boolean;
  i: number;
  u: number;
  f: number;
  c: Complex;
}[Table[D]['kind']];

/** The typed array that stores dtype `D`: float16 as bits, complex numbers as pairs. */
export type DataOf<D extends DType = DType> = Table[D]['Data']['prototype'];

/** The dtype of the real part of `D`. */
export type RealOf<D extends DType> = D extends ComplexDType ? Table[D]['part'] : D;

/** Any typed array, for code that moves elements without looking at them. */
export interface Elements extends ArrayBufferView {
  [index: number]: unknown;
  readonly BYTES_PER_ELEMENT: number;
  readonly length: number;
  set(source: ArrayLike<unknown>, at?: number): void;
  subarray(start: number, end?: number): Elements;
  fill(value: unknown, start?: number, end?: number): unknown;
}

export interface DTypeInfo<D extends DType = DType> {
  readonly name: D;
  /** The row's position, by which kernels know the dtype. */
  readonly code: number;
  readonly kind: Kind;
  /** Bytes in an element. */
  readonly itemsize: number;
  /** Typed-array items in an element: 2 for complex dtypes, otherwise 1. */
  readonly lanes: number;
  readonly real: RealOf<D>;
  readonly widensTo: readonly DType[];
  readonly Data: {
    new (length: number): DataOf<D>;
    new (buffer: ArrayBufferLike, byteOffset?: number, length?: number): DataOf<D>;
    readonly name: string;
    readonly BYTES_PER_ELEMENT: number;
  };
}

/** Every dtype, in order of promotion. */
export const DTYPES = /* @__PURE__ */ Object.freeze(Object.keys(TABLE)) as readonly DType[];

const INFO = /* @__PURE__ */ new Map<unknown, unknown>(
  /* @__PURE__ */ DTYPES.map((name, code) => {
    const row = TABLE[name];
    const { kind, itemsize, Data, widensTo } = row;
    const real = 'part' in row ? row.part : name;
    return [
      name,
      { name, code, kind, itemsize, lanes: kind === 'c' ? 2 : 1, real, widensTo, Data },
    ];
  }),
);

/** Looks a dtype up, and so checks one that a caller gave. */
export function dtypeInfo<D extends DType>(dtype: D): DTypeInfo<D> {
  const info = INFO.get(dtype);
  if (info !== undefined) return info as DTypeInfo<D>;
  throw new TypeError(`dtype must be one of ${DTYPES.join(', ')}; got ${describe(dtype)}`);
}

/** Tells whether the kind of `dtype` is among the letters in `kinds`, as in `hasKind(d, 'iu')`. */
export function hasKind(dtype: DType, kinds: string): boolean {
  return kinds.includes(dtypeInfo(dtype).kind);
}
