import type { NDArray } from '../array/ndarray.ts';
import { toNested } from '../array/to-nested.ts';
import { readExact } from '../dtype/scalar.ts';
import type { DType, Scalar } from '../dtype/table.ts';

export const JSON_FORMAT = 'ndkit.ndarray';
export const JSON_VERSION = 1;

/**
 * One element. What a JSON number cannot hold is a string: `'NaN'`, `'Infinity'`, `'-Infinity'`,
 * `'-0'`, or the digits of an integer from ±2^53 on. A complex number is a pair `[re, im]`.
 */
export type JSONElement = boolean | number | string | [number | string, number | string];

/** An array as plain data, which `JSON.stringify` keeps whole and `fromJSON` reads. */
export interface NDArrayJSON<D extends DType = DType> {
  format: typeof JSON_FORMAT;
  version: number;
  dtype: D;
  shape: number[];
  /** Every element, in row-major order. */
  data: JSONElement[];
}

function encodeFloat(value: number): number | string {
  if (Object.is(value, -0)) return '-0';
  return Number.isFinite(value) ? value : String(value);
}

function encode(value: Scalar): JSONElement {
  if (typeof value === 'object') return [encodeFloat(value.re), encodeFloat(value.im)];
  if (typeof value === 'number') return encodeFloat(value);
  if (typeof value === 'boolean') return value;
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

export function toJSON<D extends DType>(a: NDArray<D>): NDArrayJSON<D> {
  const flat = a.ravel();
  const stored = flat.storage.borrow();
  const data = toNested(flat, (at) => encode(readExact(stored, a.info, at))) as JSONElement[];
  return { format: JSON_FORMAT, version: JSON_VERSION, dtype: a.dtype, shape: [...a.shape], data };
}
