import type { NDArray, Scalar } from '@ndkit/ndarray-core';
import { hasKind } from '@ndkit/ndarray-core/kernel';

/** An integer draw as a number. The core's refusal speaks of an array, which this caller never saw. */
export function integerDraw(value: bigint): number {
  if (value >= -(2 ** 53) && value <= 2 ** 53) return Number(value);
  throw new RangeError(
    `the draw ${value} is beyond ±2^53, where a number loses digits; draw it with { size: [] }, and read it with itemBigInt()`,
  );
}

/** The element of a 0-d array of draws. */
export function scalarDraw(draw: NDArray): Scalar {
  return hasKind(draw.dtype, 'iu') ? integerDraw(draw.itemBigInt()) : draw.item();
}
