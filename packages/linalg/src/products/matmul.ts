import {
  type ArrayLike,
  asarray,
  type Casting,
  type DType,
  type DTypeOf,
  type NDArray,
  type Promote,
  ValueError,
} from '@ndkit/ndarray-core';
import {
  checkOptions,
  commonShape,
  describeShape,
  sizeOf,
  stretch,
} from '@ndkit/ndarray-core/kernel';
import { type Contraction, contract } from './contract.ts';

/** The options of {@link matmul}. */
export interface MatmulOptions<D extends DType = DType, O extends DType = DType> {
  /** Receives the result, and is returned. It may overlap the operands. */
  out?: NDArray<O>;
  /** The dtype to compute in. */
  dtype?: D;
  /** Which casts of the operands and the result are allowed: by default `'same_kind'`. */
  casting?: Casting;
}

/** The length that `a` and `b` share: of the last axis of `a`, and of the rows of `b`. */
export function innerLength(caller: string, a: NDArray, b: NDArray): number {
  const [k, rows] = [a.shape[a.ndim - 1], b.shape[Math.max(0, b.ndim - 2)]];
  if (k === rows) return k;
  throw new ValueError(
    `${caller} cannot multiply shapes ${describeShape(a.shape)} and ${describeShape(b.shape)}: ${k} columns meet ${rows} rows`,
  );
}

function plan(a: NDArray, b: NDArray): Contraction {
  if (a.ndim === 0 || b.ndim === 0) {
    throw new ValueError('matmul does not take a scalar; use multiply()');
  }
  const k = innerLength('matmul', a, b);
  const columns = b.ndim > 1 ? b.shape.slice(-1) : [];
  const n = columns[0] ?? 1;
  if (b.ndim <= 2) {
    // Against one matrix, a whole stack is one tall matrix.
    const rows = a.shape.slice(0, -1);
    return { a, b, m: sizeOf(rows), n, k, shape: [...rows, ...columns] };
  }
  const rows = a.shape.slice(-2, -1);
  const m = rows[0] ?? 1;
  const batch = commonShape([a.shape.slice(0, -2), b.shape.slice(0, -2)]);
  const shape = [...batch, ...rows, n];
  return { a: stretch(a, [...batch, m, k]), b: stretch(b, [...batch, k, n]), m, n, k, shape };
}

/**
 * Multiplies matrices into a new array, as Python's `@` does: leading axes broadcast, and a vector
 * counts as a row on the left and as a column on the right. Integers are exact, and wrap around.
 *
 * @throws {ValueError} for a scalar, or shapes that do not match.
 * @example
 * matmul([[1, 2], [3, 4]], [1, 1]); // [3, 7]
 */
export function matmul<
  A extends ArrayLike,
  B extends ArrayLike,
  D extends DType = Promote<DTypeOf<A>, DTypeOf<B>>,
  O extends DType = D,
>(a: A, b: B, options?: MatmulOptions<D, O>): NDArray<NoInfer<O>>;
export function matmul(a: ArrayLike, b: ArrayLike, options?: MatmulOptions): NDArray {
  checkOptions('matmul', options, ['out', 'dtype', 'casting']);
  const { dtype, casting = 'same_kind' } = options ?? {};
  const take = (value: ArrayLike): NDArray =>
    dtype === undefined ? asarray(value) : asarray(value).astype(dtype, { casting, copy: false });
  return contract('matmul', plan(take(a), take(b)), options);
}
