import { NDArray } from '../array/ndarray.ts';
import { fitsInteger } from '../dtype/scalar.ts';
import { type DType, dtypeInfo, hasKind, type Kind } from '../dtype/table.ts';
import type { Loop } from '../engine/map-blocks.ts';
import { scratchSlot, withScratch } from '../engine/scratch.ts';
import { compareKernels } from '../generated/compare.ts';
import { commonDType, dtypeOfOperand, type Operand } from './operand.ts';
import type { Kernel, UfuncRow } from './row.ts';
import { binary } from './ufunc.ts';

/** A scalar integer beyond the range of the other operand compares as an infinity does. */
function saturateScalars(operands: Operand[]): Operand[] {
  return operands.map((x, i) => {
    const other = operands[1 - i];
    if (x instanceof NDArray || dtypeOfOperand(x) !== 'int64' || !(other instanceof NDArray))
      return x;
    const info = dtypeInfo(commonDType(operands));
    const fits = !hasKind(info.name, 'iu') || fitsInteger(x as number | bigint, info);
    return fits ? x : Number(x) * Infinity;
  });
}

/** A signed integer and a uint64 promote to float64, but are compared exactly. */
function mixedSignLoop(kernel: Kernel, operands: readonly DType[]): Loop {
  const signed = operands[0] === 'uint64' ? 1 : 0;
  const run: Loop['run'] = (count, out, slots) =>
    withScratch(() => {
      const aligned = slots.map(() => scratchSlot(count, 8));
      const { alignSigns } = compareKernels();
      alignSigns(count, aligned[signed], aligned[1 - signed], slots[signed], slots[1 - signed]);
      return kernel(dtypeInfo('uint64').code, false, count, out, aligned[0], aligned[1]);
    });
  return { inputs: signed === 0 ? ['int64', 'uint64'] : ['uint64', 'int64'], output: 'bool', run };
}

type Comparison = 'equal' | 'same' | 'notEqual' | 'less' | 'lessEqual' | 'greater' | 'greaterEqual';

export function comparisonRow(name: Comparison): UfuncRow<Kind, 'bool'> {
  const kernel = (): Kernel => compareKernels()[name];
  return {
    name,
    kinds: ['b', 'i', 'u', 'f', 'c'],
    result: 'bool',
    kernel,
    prepare: saturateScalars,
    special: (dtype, operands) =>
      dtype === 'float64' && operands.every((operand) => hasKind(operand, 'iu'))
        ? mixedSignLoop(kernel(), operands)
        : undefined,
  };
}

/**
 * Tests `x1 == x2` element-wise. NaN equals nothing.
 *
 * @example
 * equal([1, 2, 3], 2); // [false, true, false]
 */
export const equal = /* @__PURE__ */ binary(/* @__PURE__ */ comparisonRow('equal'));

/**
 * Tests `x1 != x2` element-wise.
 *
 * @example
 * notEqual([1, 2, 3], 2); // [true, false, true]
 */
export const notEqual = /* @__PURE__ */ binary(/* @__PURE__ */ comparisonRow('notEqual'));

/**
 * Tests `x1 < x2` element-wise. Complex numbers are ordered by real part, then imaginary.
 *
 * @example
 * less([1, 2, 3], 2); // [true, false, false]
 */
export const less = /* @__PURE__ */ binary(/* @__PURE__ */ comparisonRow('less'));

/**
 * Tests `x1 <= x2` element-wise.
 *
 * @example
 * lessEqual([1, 2, 3], 2); // [true, true, false]
 */
export const lessEqual = /* @__PURE__ */ binary(/* @__PURE__ */ comparisonRow('lessEqual'));

/**
 * Tests `x1 > x2` element-wise.
 *
 * @example
 * greater([1, 2, 3], 2); // [false, false, true]
 */
export const greater = /* @__PURE__ */ binary(/* @__PURE__ */ comparisonRow('greater'));

/**
 * Tests `x1 >= x2` element-wise.
 *
 * @example
 * greaterEqual([1, 2, 3], 2); // [false, true, true]
 */
export const greaterEqual = /* @__PURE__ */ binary(/* @__PURE__ */ comparisonRow('greaterEqual'));
