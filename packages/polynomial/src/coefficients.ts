// Checks and views of coefficient vectors.
import { type ArrayLike, asarray, type DType, NDArray, ValueError } from '@ndkit/ndarray-core';
import {
  type AsDType,
  checkInteger,
  createView,
  type DTypeOfKind,
  describe,
  describeShape,
  hasKind,
  isScalar,
} from '@ndkit/ndarray-core/kernel';
import { isZero, toComplexList } from './complex.ts';

/** Fits and roots take time as the cube of the degree, and memory as its square. */
const MAX_DEGREE = 2048;

/** Checks a degree, or a count that adds to one. */
export function checkDegree(name: string, value: unknown): number {
  const degree = checkInteger(name, value, 0);
  if (degree > MAX_DEGREE)
    throw new ValueError(`${name} may be at most ${MAX_DEGREE}; got ${degree}`);
  return degree;
}

/** `D`, or float64 in place of an integer dtype. */
export type Inexact<D extends DType> = AsDType<D extends DTypeOfKind<'f' | 'c'> ? D : 'float64'>;

export const inexact = (dtype: DType): DType => (hasKind(dtype, 'fc') ? dtype : 'float64');

/** The double-precision dtype that holds `D`. */
export type Double<D extends DType> = D extends DTypeOfKind<'c'> ? 'complex128' : 'float64';

export function doubleFor(...arrays: readonly NDArray[]): 'float64' | 'complex128' {
  return arrays.some((a) => hasKind(a.dtype, 'c')) ? 'complex128' : 'float64';
}

/** Takes a vector, or a scalar as a vector of one. */
export function asVector(name: string, value: ArrayLike): NDArray {
  const a = asarray(value);
  if (a.ndim <= 1) return a.ndim === 1 ? a : a.reshape([1]);
  throw new ValueError(`${name} must be 1-D; got shape ${describeShape(a.shape)}`);
}

export function asFilledVector(name: string, value: ArrayLike): NDArray {
  const a = asVector(name, value);
  if (a.size === 0) throw new ValueError(`${name} must not be empty`);
  return a;
}

/** Checks a divisor: a scalar, or a 0-d array such as `get` and `dot` give. */
export function checkDivisor(divisor: unknown): void {
  if (isScalar(divisor) || (divisor instanceof NDArray && divisor.ndim === 0)) return;
  throw new TypeError(
    `divide takes a scalar; got ${describe(divisor)}. For a polynomial use divmod`,
  );
}

/** A view of entries `start` to `stop - 1` along the first axis. */
export function span<D extends DType>(a: NDArray<D>, start: number, stop = a.shape[0]): NDArray<D> {
  return createView(a, a.shape.with(0, stop - start), a.strides, a.offset + start * a.strides[0]);
}

/** A view without leading zeros; of the zero polynomial, one zero. */
export function withoutLeadingZeros<D extends DType>(a: NDArray<D>): NDArray<D> {
  const first = toComplexList(a).findIndex((c) => !isZero(c));
  return first < 0 ? asarray([0], { dtype: a.dtype }) : span(a, first);
}
