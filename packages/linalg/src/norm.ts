import {
  type ArrayLike,
  type Axes,
  asarray,
  type DType,
  type DTypeOf,
  type NDArray,
  type RealOf,
  ValueError,
} from '@ndkit/ndarray-core';
import {
  type AsDType,
  checkChoice,
  checkOptions,
  type DTypeOfKind,
  describe,
  dtypeInfo,
  hasKind,
  normalizeAxes,
  selectAxes,
  toIntegers,
} from '@ndkit/ndarray-core/kernel';
import { byColumns } from './stack.ts';
import { svdvals } from './svd.ts';
import { vectorNorms } from './vector-norms.ts';

/** The options of {@link norm}. */
export interface NormOptions {
  /**
   * For vectors any number, by default 2. For matrices `'fro'` (the default), `'nuc'`, ±1 (column
   * sums), ±2 (singular values) or ±Infinity (row sums).
   */
  ord?: number | 'fro' | 'nuc';
  /** One axis holds vectors, and two hold matrices. */
  axis?: Axes;
  /** Leaves the reduced axes in place, with length 1. */
  keepdims?: boolean;
}

type Inexact<D> = D extends DTypeOfKind<'f' | 'c'> ? RealOf<D> : 'float64';

const MATRIX_ORDERS = ['fro', 'nuc', 1, -1, 2, -2, Infinity, -Infinity] as const;

function overLastAxis(a: NDArray, ord: NormOptions['ord'], dtype: DType): NDArray {
  if (typeof ord !== 'number' || Number.isNaN(ord)) {
    throw new ValueError(`ord must be a number for a vector norm; got ${describe(ord)}`);
  }
  if (ord === -Infinity && a.shape.at(-1) === 0) {
    throw new ValueError('an empty array has no least norm; use a positive ord');
  }
  return vectorNorms(a, 1, ord, dtype);
}

function overLastTwoAxes(a: NDArray, given: NormOptions['ord'], dtype: DType): NDArray {
  const ord = checkChoice('ord of a matrix norm', given, MATRIX_ORDERS);
  if (ord === 'fro') return vectorNorms(a, 2, 2, dtype);
  if (ord === 'nuc') return overLastAxis(svdvals(a), 1, dtype);
  const order = Math.abs(ord);
  const candidates =
    order === 2 ? svdvals(a) : vectorNorms(order === 1 ? byColumns(a) : a, 1, 1, 'float64');
  return overLastAxis(candidates, Math.sign(ord) * Infinity, dtype);
}

function overAxes(a: NDArray, axes: number[], ord: NormOptions['ord'], dtype: DType): NDArray {
  const others = [...a.shape.keys()].filter((axis) => !axes.includes(axis));
  const moved = selectAxes(a, [...others, ...axes]);
  if (axes.length === 1) return overLastAxis(moved, ord ?? 2, dtype);
  return overLastTwoAxes(moved, ord ?? 'fro', dtype);
}

/**
 * Returns a vector or matrix norm: a number, or with `axis` or `keepdims` a new array. Without
 * `ord` and `axis`, it is the 2-norm of all elements.
 *
 * @throws {ValueError} if `ord` does not suit the number of axes.
 * @example
 * norm([3, 4]); // 5
 * norm([[1, -2], [3, 4]], { ord: 1, axis: 1 }); // [3, 7]
 */
export function norm<A extends ArrayLike>(
  x: A,
  options: NormOptions & ({ axis: Axes } | { keepdims: true }),
): NDArray<AsDType<Inexact<DTypeOf<A>>>>;
export function norm(
  x: ArrayLike,
  options?: NormOptions & { axis?: undefined; keepdims?: false },
): number;
export function norm(x: ArrayLike, options?: NormOptions): NDArray | number;
export function norm(x: ArrayLike, options?: NormOptions): NDArray | number {
  checkOptions('norm', options, ['ord', 'axis', 'keepdims']);
  const { ord, axis, keepdims } = options ?? {};
  const a = asarray(x);
  const dtype = hasKind(a.dtype, 'fc') ? dtypeInfo(a.dtype).real : 'float64';
  const named = axis === undefined ? [...a.shape.keys()] : toIntegers('axis', axis);
  const flat = ord === undefined && axis === undefined;
  if (!flat && named.length !== 1 && named.length !== 2) {
    throw new ValueError(`a norm is over one axis or two; got ${named.length}`);
  }
  const axes = normalizeAxes(named, a.ndim);
  const norms = flat ? vectorNorms(a, a.ndim, 2, dtype) : overAxes(a, axes, ord, dtype);
  if (keepdims) return norms.reshape(a.shape.map((length, i) => (axes.includes(i) ? 1 : length)));
  return axis === undefined ? (norms.item() as number) : norms;
}
