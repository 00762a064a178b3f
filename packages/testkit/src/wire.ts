// The JSON in which values travel to and from `oracle.py`.
import { type DType, frombuffer, NDArray } from '@ndkit/ndarray-core';
import { borrowData, isComplexScalar } from '@ndkit/ndarray-core/kernel';

type Tagged =
  | { $: 'array'; dtype: DType; shape: number[]; bytes: string }
  | { $: 'int' | 'float'; text: string }
  | { $: 'complex'; re: string; im: string }
  | { $: 'bytes'; bytes: string }
  | { $: undefined };

const floatText = (value: number): string => (Object.is(value, -0) ? '-0' : String(value));

const base64 = (view: ArrayBufferView): string =>
  Buffer.from(view.buffer, view.byteOffset, view.byteLength).toString('base64');

function mapValues(object: object, change: (value: unknown) => unknown): object {
  if (Array.isArray(object)) return object.map(change);
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}

/** Makes a whole number arrive in Python as a `float`, not an `int`. */
export function pyFloat(value: number): object {
  return { $: 'float', text: floatText(value) };
}

/** A whole number becomes an `int`, a `Uint8Array` `bytes`, and an array keeps its layout. */
export function encode(value: unknown): unknown {
  if (value instanceof NDArray) {
    const { dtype, shape, strides, offset, writeable } = value;
    const bytes = base64(borrowData(value));
    return { $: 'array', dtype, shape, strides, offset, writeable, bytes };
  }
  if (typeof value === 'bigint') return { $: 'int', text: String(value) };
  if (typeof value === 'number') {
    return Number.isSafeInteger(value) && !Object.is(value, -0) ? value : pyFloat(value);
  }
  if (isComplexScalar(value)) {
    return { $: 'complex', re: floatText(value.re), im: floatText(value.im) };
  }
  if (value instanceof Uint8Array) return { $: 'bytes', bytes: base64(value) };
  if (typeof value === 'object' && value !== null) return mapValues(value, encode);
  return value ?? null;
}

export function decode(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const tagged = value as Tagged;
  switch (tagged.$) {
    case 'array': {
      const { dtype, shape, bytes } = tagged;
      return frombuffer(new Uint8Array(Buffer.from(bytes, 'base64')), { dtype, shape });
    }
    case 'int':
      return BigInt(tagged.text);
    case 'float':
      return Number(tagged.text);
    case 'complex':
      return { re: Number(tagged.re), im: Number(tagged.im) };
    case 'bytes':
      return new Uint8Array(Buffer.from(tagged.bytes, 'base64'));
    default:
      return mapValues(value, decode);
  }
}
