// Scalar arithmetic for work on coefficients. Real operands give exactly the real result.
import { array, type Complex, type DType, type NDArray } from '@ndkit/ndarray-core';
import { borrowData, hasKind } from '@ndkit/ndarray-core/kernel';

export const ZERO: Complex = { re: 0, im: 0 };
export const ONE: Complex = { re: 1, im: 0 };

export const real = (re: number): Complex => ({ re, im: 0 });

export const isZero = (a: Complex): boolean => a.re === 0 && a.im === 0;

export const plus = (a: Complex, b: Complex): Complex => ({ re: a.re + b.re, im: a.im + b.im });

export const minus = (a: Complex, b: Complex): Complex => ({ re: a.re - b.re, im: a.im - b.im });

export function times(a: Complex, b: Complex | number): Complex {
  if (typeof b === 'number') return { re: a.re * b, im: a.im === 0 ? 0 : a.im * b };
  if (b.im === 0) return times(a, b.re);
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

/** Smith's division (1962), which avoids squaring the divisor. */
export function over(a: Complex, b: Complex | number): Complex {
  if (typeof b === 'number') return { re: a.re / b, im: a.im === 0 ? 0 : a.im / b };
  if (b.im === 0) return over(a, b.re);
  const realLeads = Math.abs(b.re) >= Math.abs(b.im);
  const turn = realLeads ? { re: 1, im: -b.im / b.re } : { re: b.re / b.im, im: -1 };
  return over(times(a, turn), times(b, turn).re);
}

/** NumPy's order: by real part, then by imaginary part. */
export const compare = (a: Complex, b: Complex): number => a.re - b.re || a.im - b.im;

/** The elements of `a`, in double precision. */
export function toComplexList(a: NDArray): Complex[] {
  const isComplex = hasKind(a.dtype, 'c');
  const dtype = isComplex ? 'complex128' : 'float64';
  const source =
    a.dtype === dtype && a.ndim === 1 && a.strides[0] === 1 ? a : a.astype(dtype, { order: 'C' });
  const parts = borrowData(source) as Float64Array;
  const list: Complex[] = [];
  for (let i = source.offset; i < source.offset + source.size; i++) {
    list.push(isComplex ? { re: parts[2 * i], im: parts[2 * i + 1] } : real(parts[i]));
  }
  return list;
}

/** A new vector; a real `dtype` takes the real parts. */
export function fromComplexList<D extends DType>(list: readonly Complex[], dtype: D): NDArray<D> {
  return array(hasKind(dtype, 'c') ? list : list.map(({ re }) => re), { dtype });
}
