import { concatenate, multiply, type NDArray, power } from '@ndkit/ndarray-core';
import { defaultRng } from '@ndkit/random-pcg';

/** Normal draws. */
export function noise(seed: number, ...size: number[]): NDArray<'float64'> {
  return defaultRng(seed).standardNormal({ size });
}

/** Values of both signs and many sizes, and then the special ones. */
export function awkward(seed: number, size: number): NDArray<'float64'> {
  const scales = power(10, defaultRng(seed).uniform(-4, 4, { size }));
  const special = [0, -0, 1, -1, 0.5, 5e-324, 1e300, -1e300, Infinity, -Infinity, NaN];
  return concatenate([multiply(noise(seed, size), scales), special]);
}
