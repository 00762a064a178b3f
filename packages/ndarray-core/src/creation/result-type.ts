import type { ArrayLike } from '../array/array-like.ts';
import { allocateArray, type NDArray } from '../array/ndarray.ts';
import type { DType } from '../dtype/table.ts';
import { ValueError } from '../errors.ts';
import { commonDType, type OperandDType, type ResultType, toOperand } from '../ufunc/operand.ts';

type AsOperand<T> = T extends DType ? NDArray<T> : T;

/**
 * Returns the dtype to which arrays, dtypes and weak scalars promote.
 *
 * @throws {ValueError} without an argument.
 * @example
 * resultType('int8', 'uint8'); // 'int16'
 * resultType(new Float32Array(1), 0.5); // 'float32'
 */
export function resultType<A extends ArrayLike | DType>(a: A): OperandDType<AsOperand<A>>;
export function resultType<A extends ArrayLike | DType, B extends ArrayLike | DType>(
  a: A,
  b: B,
): ResultType<AsOperand<A>, AsOperand<B>>;
export function resultType(...arraysAndDtypes: (ArrayLike | DType)[]): DType;
export function resultType(...arraysAndDtypes: (ArrayLike | DType)[]): DType {
  if (arraysAndDtypes.length === 0) throw new ValueError('resultType needs an array or a dtype');
  return commonDType(
    arraysAndDtypes.map((x) => (typeof x === 'string' ? allocateArray(x, [0]) : toOperand(x))),
  );
}
