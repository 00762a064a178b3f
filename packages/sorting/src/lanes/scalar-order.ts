// NumPy's order on single elements, for the few comparisons that are made outside Wasm.
import type { Complex, NDArray, Scalar } from '@ndkit/ndarray-core';
import { borrowData, readExact } from '@ndkit/ndarray-core/kernel';

export function isNaNScalar(x: Scalar): boolean {
  return typeof x === 'object' ? Number.isNaN(x.re) || Number.isNaN(x.im) : Number.isNaN(x);
}

/** Complex numbers go by real part and then by imaginary part, and those with a NaN go last. */
function complexPrecedes(a: Complex, b: Complex): boolean {
  if (isNaNScalar(a) !== isNaNScalar(b)) return isNaNScalar(b);
  return precedes(a.re, b.re) || (!precedes(b.re, a.re) && precedes(a.im, b.im));
}

/** Tells whether `a` sorts before `b`. Either both are complex or neither is. */
export function precedes(a: Scalar, b: Scalar): boolean {
  if (typeof a === 'object') return complexPrecedes(a, b as Complex);
  return a < (b as typeof a) || (Number.isNaN(b) && !Number.isNaN(a));
}

/** Reads the elements of a 1-D array, with 64-bit integers as bigints. */
export function elementReader(a: NDArray): (index: number) => Scalar {
  const data = borrowData(a);
  const { info, offset } = a;
  const [step] = a.strides;
  return (index) => readExact(data, info, offset + index * step);
}

/** The first index from `start` up to `end` that fails a test which only a leading stretch passes. */
export function bisect(start: number, end: number, passes: (index: number) => boolean): number {
  let low = start;
  let high = end;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
