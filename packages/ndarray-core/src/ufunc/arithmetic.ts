import { type DType, hasKind } from '../dtype/table.ts';
import { additionKernels } from '../generated/addition.ts';
import { arithmeticKernels } from '../generated/arithmetic.ts';
import { type BinaryUfunc, binary, unary } from './ufunc.ts';

/** A `choose` rule for operations that NumPy refuses on booleans. */
export function refuseBool(common: DType, name: string, instead: string): undefined {
  if (common === 'bool') throw new TypeError(`${name} is not defined for bool; use ${instead}`);
}

/**
 * Adds element-wise. Integers wrap around, and for booleans it is "or".
 *
 * @example
 * add([1, 2], 10); // [11, 12]
 */
export const add = /* @__PURE__ */ binary({
  name: 'add',
  kinds: ['b', 'i', 'u', 'f', 'c'],
  kernel: () => additionKernels().add,
  operator: '+',
});

/**
 * Subtracts element-wise. Integers wrap around.
 *
 * @throws {TypeError} for two boolean operands.
 * @example
 * subtract([1, 2], 10); // [-9, -8]
 */
export const subtract = /* @__PURE__ */ binary({
  name: 'subtract',
  kinds: ['i', 'u', 'f', 'c'],
  choose: (common) => refuseBool(common, 'subtract', 'logicalXor'),
  kernel: () => additionKernels().subtract,
  operator: '-',
});

/**
 * Multiplies element-wise. Integers wrap around, and for booleans it is "and".
 *
 * @example
 * multiply([1, 2], 10); // [10, 20]
 */
export const multiply = /* @__PURE__ */ binary({
  name: 'multiply',
  kinds: ['b', 'i', 'u', 'f', 'c'],
  kernel: () => arithmeticKernels().multiply,
  operator: '*',
});

/**
 * Divides element-wise. Integers give float64.
 *
 * @example
 * divide([1, 2], 4); // [0.25, 0.5]
 */
export const divide = /* @__PURE__ */ binary({
  name: 'divide',
  kinds: ['f', 'c'],
  choose: (common) => (hasKind(common, 'biu') ? 'float64' : undefined),
  kernel: () => arithmeticKernels().divide,
  operator: '/',
}) as BinaryUfunc<'f' | 'c', 'quotient'>;

/**
 * Computes `x * x` element-wise.
 *
 * @example
 * square([2, -3]); // [4, 9]
 */
export const square = /* @__PURE__ */ unary({
  name: 'square',
  kinds: ['i', 'u', 'f', 'c'],
  kernel: () => arithmeticKernels().square,
});
