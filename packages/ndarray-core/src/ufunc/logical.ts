import { NDArray } from '../array/ndarray.ts';
import { compareKernels } from '../generated/compare.ts';
import { type Operand, operandAs } from './operand.ts';
import { binary, unary } from './ufunc.ts';

/** Only the truth of a scalar counts, so it need not fit the other operand's dtype. */
function scalarsAsTruth(operands: Operand[]): Operand[] {
  return operands.map((x) => (x instanceof NDArray ? x : operandAs(x, 'bool')));
}

/**
 * Tells where both operands are true. Everything but zero is true, NaN included.
 *
 * @example
 * logicalAnd([true, false], 1); // [true, false]
 */
export const logicalAnd = /* @__PURE__ */ binary({
  name: 'logicalAnd',
  kinds: ['b', 'i', 'u', 'f', 'c'],
  result: 'bool',
  prepare: scalarsAsTruth,
  kernel: () => compareKernels().logicalAnd,
});

/**
 * Tells where either operand is true.
 *
 * @example
 * logicalOr([true, false], 0); // [true, false]
 */
export const logicalOr = /* @__PURE__ */ binary({
  name: 'logicalOr',
  kinds: ['b', 'i', 'u', 'f', 'c'],
  result: 'bool',
  prepare: scalarsAsTruth,
  kernel: () => compareKernels().logicalOr,
});

/**
 * Tells where exactly one operand is true.
 *
 * @example
 * logicalXor([true, false], 1); // [false, true]
 */
export const logicalXor = /* @__PURE__ */ binary({
  name: 'logicalXor',
  kinds: ['b', 'i', 'u', 'f', 'c'],
  result: 'bool',
  prepare: scalarsAsTruth,
  kernel: () => compareKernels().logicalXor,
});

/**
 * Tells where the operand is false or zero.
 *
 * @example
 * logicalNot([0, 2]); // [true, false]
 */
export const logicalNot = /* @__PURE__ */ unary({
  name: 'logicalNot',
  kinds: ['b', 'i', 'u', 'f', 'c'],
  result: 'bool',
  prepare: scalarsAsTruth,
  kernel: () => compareKernels().logicalNot,
});
