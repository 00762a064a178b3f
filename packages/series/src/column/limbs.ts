// Integers of any size, as rows of 64-bit limbs in two's complement, least significant first.
import type { NDArray } from '@ndkit/ndarray-core';
import { allocateArray, dataOf } from '@ndkit/ndarray-core/kernel';

export type Limbs = NDArray<'uint64'>;

/** As many limbs as the widest value needs, or `least` if that is more. */
export function toLimbs(values: readonly bigint[], least = 1): Limbs {
  let width = least;
  for (const value of values) while (BigInt.asIntN(64 * width, value) !== value) width *= 2;
  const limbs = allocateArray('uint64', [values.length, width]);
  const data = dataOf(limbs);
  values.forEach((value, row) => {
    for (let k = 0, rest = value; k < width; k++, rest >>= 64n) data[row * width + k] = rest;
  });
  return limbs;
}

export function limbReader(limbs: Limbs): (row: number) => bigint {
  const data = dataOf(limbs);
  const [, width] = limbs.shape;
  return (row) => {
    let value = 0n;
    for (let k = width - 1; k >= 0; k--) value = (value << 64n) | data[row * width + k];
    return BigInt.asIntN(64 * width, value);
  };
}

/** The same integers in `width` limbs each, which is no fewer than they have. */
export function widenLimbs(limbs: Limbs, width: number): Limbs {
  if (limbs.shape[1] === width) return limbs;
  const read = limbReader(limbs);
  return toLimbs(
    Array.from({ length: limbs.shape[0] }, (_, row) => read(row)),
    width,
  );
}
