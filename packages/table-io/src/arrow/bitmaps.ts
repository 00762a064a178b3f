// Arrow keeps bools, and which rows hold a value, as bits, the lowest first.
import { allocateArray, dataOf } from '@ndkit/ndarray-core/kernel';
import type { Mask } from '../buffers.ts';

export function unpackBits(bits: Uint8Array, size: number): Mask {
  if (8 * bits.length < size)
    throw new RangeError(`${size} bits are cut off at ${bits.length} bytes`);
  const mask = allocateArray('bool', [size]);
  const flags = dataOf(mask);
  for (let row = 0; row < size; row++) flags[row] = (bits[row >> 3] >> (row & 7)) & 1;
  return mask;
}

export function packBits(mask: Mask): Uint8Array {
  const flags = dataOf(mask);
  const bits = new Uint8Array(Math.ceil(flags.length / 8));
  for (let row = 0; row < flags.length; row++) bits[row >> 3] |= flags[row] << (row & 7);
  return bits;
}
