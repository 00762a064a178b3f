import type { ArrayLike, DTypeOf } from '../array/array-like.ts';
import { NDArray } from '../array/ndarray.ts';
import { asarray } from '../creation/array.ts';
import { fromScalar } from '../creation/from-nested.ts';
import { type AsDType, firstSafeTarget, type Promote } from '../dtype/promotion.ts';
import { dtypeOfScalar, isScalar } from '../dtype/scalar.ts';
import {
  type Complex,
  DTYPES,
  type DType,
  type DTypeOfKind,
  dtypeInfo,
  type Scalar,
} from '../dtype/table.ts';

/** An array, or a JS scalar, which is weak (NEP 50): it has a kind but no precision of its own. */
export type Operand = NDArray | Scalar;

export function toOperand(value: ArrayLike): Operand {
  return value instanceof NDArray || isScalar(value) ? value : asarray(value);
}

/** The operand as an array; a scalar takes `dtype`, and must fit it. */
export function operandAs(operand: Operand, dtype: DType): NDArray {
  return operand instanceof NDArray ? operand : fromScalar(operand, dtype);
}

/** The dtype of an operand on its own. A whole number is an integer, up to ±2^53. */
export function dtypeOfOperand(operand: Operand): DType {
  if (operand instanceof NDArray) return operand.dtype;
  return Number.isSafeInteger(operand) ? 'int64' : dtypeOfScalar(operand);
}

const RANK = { b: 0, u: 1, i: 1, f: 2, c: 3 };

const rankOf = (dtype: DType): number => RANK[dtypeInfo(dtype).kind];

/** The dtypes that decide a result: those of the arrays, and of scalars of a higher kind. */
export function decidingDTypes(operands: readonly Operand[]): DType[] {
  const strong = operands.filter((x) => x instanceof NDArray).map((x) => x.dtype);
  const rank = Math.max(...strong.map(rankOf));
  const weak = operands.map(dtypeOfOperand).filter((dtype) => rankOf(dtype) > rank);
  // Beside floats only a complex scalar is of a higher kind, and it adopts their precision.
  return [...strong, ...weak.map((dtype) => (rank === RANK.f ? 'complex64' : dtype))];
}

/** The dtype to which operands promote. */
export function commonDType(operands: readonly Operand[]): DType {
  return firstSafeTarget(decidingDTypes(operands), DTYPES) as DType;
}

/** The dtype of a weak scalar on its own; a number that is no literal may be whole or not. */
type WeakDType<S> = S extends number
  ? number extends S
    ? 'int64' | 'float64'
    : `${S}` extends `${bigint}`
      ? 'int64'
      : 'float64'
  : DTypeOf<S>;

/** What a weak scalar of dtype `W` counts as beside an array of dtype `D`. */
type Beside<W, D> = W extends 'int64'
  ? D extends 'bool'
    ? W
    : 'bool'
  : D extends DTypeOfKind<'f' | 'c'>
    ? W extends 'complex128'
      ? 'complex64'
      : 'bool'
    : W;

/** The dtype of an operand of type `T` on its own. */
export type OperandDType<T> = AsDType<
  ArrayLike extends T ? DType : T extends number | bigint | Complex ? WeakDType<T> : DTypeOf<T>
>;

type WithWeak<W, D extends DType, Among> = D extends DType
  ? Promote<D, Beside<W, D> & DType, Among>
  : never;

/** The smallest dtype in `Among` that holds operands of types `A` and `B`, under NEP 50. */
export type ResultType<A, B, Among = DType> = AsDType<
  [A] extends [Scalar]
    ? [B] extends [Scalar]
      ? Promote<OperandDType<A>, OperandDType<B>, Among>
      : WithWeak<OperandDType<A>, OperandDType<B>, Among>
    : [B] extends [Scalar]
      ? WithWeak<OperandDType<B>, OperandDType<A>, Among>
      : Promote<OperandDType<A>, OperandDType<B>, Among>
>;
