import { FLAGS } from '@ndkit/errstate';
import { describe } from '../describe.ts';
import { OverflowError, ValueError } from '../errors.ts';
import { decodeFloat16, encodeFloat16 } from './float16.ts';
import type { Complex, DataOf, DType, DTypeInfo, Elements, Scalar } from './table.ts';

export function isComplexScalar(value: unknown): value is Complex {
  const parts = value as Partial<Complex> | null | undefined;
  return typeof parts?.re === 'number' && typeof parts.im === 'number';
}

export function isScalar(value: unknown): value is Scalar {
  const type = typeof value;
  return type === 'number' || type === 'boolean' || type === 'bigint' || isComplexScalar(value);
}

/** The dtype that a scalar has as an element of a JS array. */
export function dtypeOfScalar(value: Scalar): DType {
  if (typeof value === 'number') return 'float64';
  if (typeof value === 'boolean') return 'bool';
  return typeof value === 'bigint' ? 'int64' : 'complex128';
}

/** Tells whether a whole `value` is in the range of an integer dtype. */
export function fitsInteger(value: number | bigint, { kind, itemsize }: DTypeInfo): boolean {
  const limit = 2 ** (8 * itemsize - (kind === 'i' ? 1 : 0));
  return value < limit && value >= (kind === 'i' ? -limit : 0);
}

/** Reads an element with 64-bit integers as bigints. `index` counts elements, not lanes. */
export function readExact(data: DataOf, { name, kind }: DTypeInfo, index: number): Scalar {
  if (kind === 'c') return { re: data[2 * index] as number, im: data[2 * index + 1] as number };
  if (kind === 'b') return data[index] !== 0;
  return name === 'float16' ? decodeFloat16(data[index] as number) : data[index];
}

/** Reads an element with integers as numbers, and refuses one that a number cannot hold. */
export function readScalar(data: DataOf, info: DTypeInfo, index: number): Scalar {
  const value = readExact(data, info, index);
  if (typeof value !== 'bigint') return value;
  if (value >= -(2 ** 53) && value <= 2 ** 53) return Number(value);
  throw new RangeError(
    `${value} is beyond ±2^53, where a number loses digits; read it with tolist({ bigint: true }) or itemBigInt(...)`,
  );
}

function toInteger(value: number | bigint | boolean, info: DTypeInfo): number | bigint {
  if (Number.isNaN(value)) throw new ValueError(`cannot convert NaN to ${info.name}`);
  const whole = typeof value === 'bigint' ? value : Math.trunc(Number(value));
  if (!fitsInteger(whole, info)) {
    throw new OverflowError(`${describe(value)} is out of bounds for ${info.name}`);
  }
  return info.itemsize === 8 ? BigInt(whole) : Number(whole);
}

function writeFloat(data: Elements, dtype: DType, index: number, value: number): number {
  data[index] = dtype === 'float16' ? encodeFloat16(value) : value;
  if (dtype === 'float64' || !Number.isFinite(value)) return 0;
  const stored = dtype === 'float16' ? decodeFloat16(data[index] as number) : data[index];
  return Number.isFinite(stored) ? 0 : FLAGS.over;
}

/**
 * Stores a scalar as NumPy stores a Python one: a fraction is cut off, and an integer that does not
 * fit is refused. Returns the floating-point flags of the conversion.
 */
export function writeScalar(data: Elements, info: DTypeInfo, index: number, value: Scalar): number {
  const isComplex = typeof value === 'object';
  if (info.kind === 'c') {
    const { re, im } = isComplex ? value : { re: Number(value), im: 0 };
    return (
      writeFloat(data, info.real, 2 * index, re) | writeFloat(data, info.real, 2 * index + 1, im)
    );
  }
  if (info.kind === 'b') {
    data[index] = (isComplex ? value.re !== 0 || value.im !== 0 : Number(value) !== 0) ? 1 : 0;
    return 0;
  }
  if (isComplex) throw new TypeError(`cannot convert a complex number to ${info.name}`);
  if (info.kind === 'f') return writeFloat(data, info.name, index, Number(value));
  data[index] = toInteger(value, info);
  return 0;
}
