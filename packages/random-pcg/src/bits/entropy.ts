import { NDArray, type TypedArray, ValueError } from '@ndkit/ndarray-core';
import { asIntegerArray, describe } from '@ndkit/ndarray-core/kernel';

/** What a seed is made of: a non-negative integer of any size, or an array of them. */
export type Entropy = number | bigint | NDArray | TypedArray | readonly Entropy[];

/** Takes an integer that has all its digits: a bigint, or a number within ±2^53. */
export function exactInteger(name: string, value: unknown): bigint {
  if (typeof value === 'bigint') return value;
  if (typeof value !== 'number' || !Number.isInteger(value)) {
    throw new TypeError(`${name} must be an integer; got ${describe(value)}`);
  }
  if (Math.abs(value) <= 2 ** 53) return BigInt(value);
  throw new RangeError(
    `${name} is ${value}, beyond ±2^53, where a number loses digits; write it as a bigint`,
  );
}

/** Like {@link exactInteger}, for one that must not be negative. */
export function naturalNumber(name: string, value: unknown): bigint {
  const integer = exactInteger(name, value);
  if (integer < 0n) throw new ValueError(`${name} must not be negative; got ${integer}`);
  return integer;
}

/** Checks entropy, and lists its integers in order. */
export function listEntropy(name: string, value: Entropy): bigint[] {
  if (Array.isArray(value)) return Array.from(value, (item) => listEntropy(name, item)).flat();
  if (!(value instanceof NDArray || ArrayBuffer.isView(value))) return [naturalNumber(name, value)];
  return listEntropy(name, asIntegerArray(name, value).ravel().tolist({ bigint: true }));
}

/** Cuts each integer into 32-bit words, the lowest first. Zero is one word. */
export function toWords(integers: readonly bigint[]): number[] {
  return integers.flatMap((integer) => {
    const hex = integer.toString(16);
    return Array.from({ length: Math.ceil(hex.length / 8) }, (_, i) =>
      Number.parseInt(hex.substring(hex.length - 8 * i - 8, hex.length - 8 * i), 16),
    );
  });
}

/** 128 bits from the system's secure source. */
export function systemEntropy(): bigint {
  const [high, low] = crypto.getRandomValues(new BigUint64Array(2));
  return (high << 64n) | low;
}
