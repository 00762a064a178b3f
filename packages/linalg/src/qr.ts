import type { ArrayLike, DType, NDArray } from '@ndkit/ndarray-core';
import {
  allocateArray,
  checkChoice,
  checkOptions,
  heap,
  scratchSlot,
} from '@ndkit/ndarray-core/kernel';
import { householderKernels } from './generated/householder.ts';
import { type FactorDType, precisionOf } from './precision.ts';
import { asStack, byColumns, checkRoom, forEachItem } from './stack.ts';

/** Orthonormal columns `q` and an upper triangle `r`. */
export interface QRResult<D extends DType = DType> {
  q: NDArray<D>;
  r: NDArray<D>;
}

/** LAPACK's packed form: `h` holds R and the reflectors, transposed, and `tau` their weights. */
export interface RawQRResult<D extends DType = DType> {
  h: NDArray<D>;
  tau: NDArray<D>;
}

const MODES = ['reduced', 'complete', 'r', 'raw'] as const;

/** The options of {@link qr}. */
export interface QROptions {
  /** Which factors to return: by default `'reduced'`. */
  mode?: (typeof MODES)[number];
}

/**
 * Factors each m × n matrix as `q r`, into new arrays, by Householder reflections. `q` has
 * min(m, n) columns, or m in mode `'complete'`; mode `'r'` returns `r` alone.
 *
 * @throws {LinAlgError} for fewer than two axes.
 * @example
 * const { q, r } = qr([[3, 1], [4, 2]]); // r is [[-5, -2.2], [0, 0.4]]
 */
export function qr<A extends ArrayLike>(
  a: A,
  options?: { mode?: 'reduced' | 'complete' },
): QRResult<FactorDType<A>>;
export function qr<A extends ArrayLike>(a: A, options: { mode: 'r' }): NDArray<FactorDType<A>>;
export function qr<A extends ArrayLike>(
  a: A,
  options: { mode: 'raw' },
): RawQRResult<FactorDType<A>>;
export function qr(a: ArrayLike, options?: QROptions): QRResult | RawQRResult | NDArray;
export function qr(a: ArrayLike, options?: QROptions): QRResult | RawQRResult | NDArray {
  checkOptions('qr', options, ['mode']);
  const mode = checkChoice('mode', options?.mode ?? 'reduced', MODES);
  const { array, batch, m, n } = asStack('qr', a);
  const precision = precisionOf('qr', array);
  const { complex, itemsize, result } = precision;
  const { factor, expand, triangle } = householderKernels();
  const count = Math.min(m, n);

  if (mode === 'raw') {
    checkRoom('qr', array, precision, 2 * m * n);
    const h = allocateArray(result, [...batch, n, m]);
    const tau = allocateArray(result, [...batch, count]);
    forEachItem(precision, batch, [byColumns(array)], [h, tau], (matrix, packed, weights) => {
      factor(complex, m, n, matrix, weights);
      heap('uint8').copyWithin(packed, matrix, matrix + m * n * itemsize);
    });
    return { h, tau };
  }

  const inner = mode === 'complete' ? m : count;
  checkRoom('qr', array, precision, m * n + inner * (mode === 'r' ? n : m + n));
  const r = allocateArray(result, [...batch, inner, n]);
  const factors = mode === 'r' ? [r] : [r, allocateArray(result, [...batch, m, inner])];
  forEachItem(precision, batch, [byColumns(array)], factors.map(byColumns), (matrix, upper, q) => {
    const tau = scratchSlot(count, itemsize);
    factor(complex, m, n, matrix, tau);
    triangle(complex, m, n, matrix, inner, upper);
    if (mode !== 'r') expand(complex, m, inner, count, matrix, tau, q);
  });
  return mode === 'r' ? r : { q: factors[1], r };
}
