import { add, asarray, type DType, multiply, type NDArray, subtract } from '@ndkit/ndarray-core';
import { allocateArray, copyInto, hasKind } from '@ndkit/ndarray-core/kernel';
import { pick } from '../lanes/pick.ts';
import { span } from '../lanes/views.ts';
import type { Brackets } from './order-statistics.ts';

/** `above - below`. Between signed integers it is taken unsigned, so that it cannot wrap. */
function gapOf({ below, above }: Brackets): NDArray {
  if (!hasKind(below.dtype, 'i')) return subtract(above, below);
  return subtract(above, below, { dtype: `u${below.dtype}` as DType, casting: 'unsafe' });
}

/** Goes each fraction of the way in `dtype`, from the nearer end, which keeps results monotonic. */
export function interpolate(brackets: Brackets, dtype: DType): NDArray {
  const { below, above, fractions } = brackets;
  const { size } = below;
  const ends = allocateArray(dtype, [2 * size]);
  copyInto(span(ends, 0, size), below);
  copyInto(span(ends, size), above);
  const nearer = new Int32Array(size).map((_, i) => (fractions[i] < 0.5 ? i : size + i));
  const steps = asarray(fractions.map((t) => (t < 0.5 ? t : t - 1))).astype(dtype);
  return add(pick(ends, asarray(nearer)), multiply(gapOf(brackets), steps, { dtype }));
}
