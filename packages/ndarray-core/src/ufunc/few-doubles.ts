import { isWatched } from '@ndkit/errstate';
import type { NDArray } from '../array/ndarray.ts';
import { isPlain } from '../engine/map-blocks.ts';

export type Operator = '+' | '-' | '*' | '/';

/** Up to this many elements, a JS loop takes less time than the way into Wasm memory and back. */
const FEW = 128;

/**
 * Tries to fill the new array `result` with `a operator b` in JS, and tells whether it did. IEEE 754
 * fixes every finite result, so the kernel would give the same. Any other is left to the kernel,
 * which knows its flags and keeps the bits of a NaN.
 */
export function computeFewDoubles(
  operator: Operator,
  a: NDArray,
  b: NDArray,
  result: NDArray,
): boolean {
  const { size } = result;
  if (size > FEW || result.dtype !== 'float64' || isWatched('under')) return false;
  if (!isPlain(a, 'float64', size) || !isPlain(b, 'float64', size)) return false;
  const xs = a.storage.borrow() as Float64Array;
  const ys = b.storage.borrow() as Float64Array;
  const out = result.storage.borrow() as Float64Array;
  const aStep = a.size === size ? 1 : 0;
  const bStep = b.size === size ? 1 : 0;
  let total = 0;
  for (let i = 0, j = a.offset, k = b.offset; i < size; i++, j += aStep, k += bStep) {
    const x = xs[j];
    const y = ys[k];
    // A callback for each operator would box every number.
    const z =
      operator === '+' ? x + y : operator === '*' ? x * y : operator === '-' ? x - y : x / y;
    out[i] = z;
    total += z;
  }
  return Number.isFinite(total);
}
