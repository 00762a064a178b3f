// Other libraries keep one element in each item of a typed array. ndkit does too, except that it
// keeps float16 as bits and complex numbers as pairs.
import type { DTypeOf, TypedArray } from '../array/array-like.ts';
import { toShape } from '../array/layout.ts';
import type { NDArray } from '../array/ndarray.ts';
import { dtypeOfTypedArray, frombuffer } from '../creation/frombuffer.ts';
import { describe } from '../describe.ts';
import type { ComplexDType, DataOf, DType } from '../dtype/table.ts';

/** An instance of a global class, if the user's TypeScript libraries declare it. */
export type GlobalInstance<Name extends string, Otherwise = never> =
  typeof globalThis extends Record<Name, new (...args: never) => infer Instance>
    ? Instance
    : Otherwise;

/** scijs looks these classes up on `globalThis`, and accepts no wider type for them. */
interface NewerArrays {
  float16: GlobalInstance<'Float16Array'>;
  int64: GlobalInstance<'BigInt64Array'>;
  uint64: GlobalInstance<'BigUint64Array'>;
}

/** The typed array in which other libraries keep dtype `D`. */
export type ForeignData<D extends DType> = D extends keyof NewerArrays
  ? NewerArrays[D]
  : D extends ComplexDType
    ? never
    : DataOf<D>;

/** The dtype of another library's data; of a union, that of each member that is a typed array. */
export type DTypeOfForeign<Data> = unknown extends Data
  ? DType
  : Data extends { readonly [Symbol.toStringTag]: 'Float16Array' }
    ? 'float16'
    : Data extends TypedArray
      ? DTypeOf<Data>
      : never;

interface Layout {
  shape: readonly number[];
  strides?: readonly number[];
  offset?: number;
}

/** Refuses a value that lacks one of the `fields` of `what`. */
export function checkFields(caller: string, value: unknown, what: string, fields: string[]): void {
  if (fields.every((field) => Object(value)[field] !== undefined)) return;
  throw new TypeError(`${caller} takes ${what}, { ${fields.join(', ')} }; got ${describe(value)}`);
}

/** A view of another library's typed array. */
export function viewForeign(caller: string, data: unknown, layout: Layout, dtype?: DType): NDArray {
  if (dtypeOfTypedArray(data) === undefined) {
    const kind = Array.isArray(data) ? 'a plain array' : describe(data);
    throw new TypeError(`${caller} can share only a typed array, and the data is ${kind}`);
  }
  // Slicing can leave the offset of an empty view outside its data.
  const offset = toShape(layout.shape).includes(0) ? 0 : layout.offset;
  return frombuffer(data as TypedArray, { ...layout, offset, dtype });
}

/** The whole memory behind `a`, with one element in each item. */
export function foreignData(caller: string, a: NDArray): DataOf {
  if (a.info.kind === 'c') {
    throw new TypeError(`${caller} cannot share ${a.dtype} elements; convert .real and .imag`);
  }
  if (a.dtype !== 'float16') return a.data;
  const { Float16Array } = globalThis as { Float16Array?: unknown };
  if (typeof Float16Array !== 'function') {
    throw new TypeError(
      `${caller} needs Float16Array to share float16, and this runtime has none; use astype('float32')`,
    );
  }
  const { buffer, byteOffset, length } = a.data;
  return Reflect.construct(Float16Array, [buffer, byteOffset, length]);
}
