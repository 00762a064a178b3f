import type { ArrayLike } from '../array/array-like.ts';
import { NDArray } from '../array/ndarray.ts';
import { type DType, dtypeInfo, hasKind, type Kind } from '../dtype/table.ts';
import { BlockReader, blockSize } from '../engine/blocks.ts';
import { deferral } from '../engine/deferral.ts';
import type { Loop } from '../engine/map-blocks.ts';
import { heap, withScratch } from '../engine/scratch.ts';
import { ValueError } from '../errors.ts';
import { mathComplexKernels } from '../generated/math-complex.ts';
import { mathPowerKernels } from '../generated/math-power.ts';
import type { UfuncOptions } from '../ufunc/apply-loop.ts';
import { commonDType, type Operand, operandAs, toOperand } from '../ufunc/operand.ts';
import { loopOf } from '../ufunc/resolve-loop.ts';
import type { Kernel } from '../ufunc/row.ts';
import { type BinaryUfunc, binary } from '../ufunc/ufunc.ts';

type Numeric = Exclude<Kind, 'b'>;

/** Makes a kernel for signed integers throw at a negative exponent. */
function refusingNegatives({ inputs, output, run }: Loop): Loop {
  const { code, itemsize } = dtypeInfo(output);
  return {
    inputs,
    output,
    run(count, out, slots) {
      const position = mathPowerKernels().firstNegative(code, count, slots[1]);
      if (position < 0) return run(count, out, slots);
      const exponent = heap(output)[slots[1] / itemsize + position];
      throw new ValueError(
        `power cannot raise integers to the negative exponent ${exponent}; use floatPower`,
      );
    },
  };
}

function powerWith(kernelName: 'power' | 'powerByScalar'): BinaryUfunc<Numeric> {
  const cost = 4;
  const kernel = (dtype: DType): Kernel =>
    hasKind(dtype, 'c') ? mathComplexKernels().power : mathPowerKernels()[kernelName];
  return binary({
    name: 'power',
    kinds: ['i', 'u', 'f', 'c'],
    cost,
    kernel,
    special: (dtype) => {
      if (hasKind(dtype, 'i')) return refusingNegatives(loopOf({ kernel }, dtype, 2));
      if (dtype !== 'float16') return undefined;
      // NumPy has no shortcuts for float16, and that for 0.5 would show at -0 and -Infinity.
      return loopOf({ kernel: () => mathPowerKernels().power, cost }, dtype, 2);
    },
  });
}

const powerByArray = /* @__PURE__ */ powerWith('power');
const powerByScalar = /* @__PURE__ */ powerWith('powerByScalar');

function hasNegative(exponents: NDArray, dtype: DType): boolean {
  return withScratch(() => {
    const { firstNegative } = mathPowerKernels();
    const capacity = blockSize(exponents.size);
    const reader = new BlockReader(exponents, dtype, capacity);
    for (let done = 0; done < exponents.size; done += capacity) {
      const count = Math.min(capacity, exponents.size - done);
      if (firstNegative(dtypeInfo(dtype).code, count, reader.read(count)) >= 0) return true;
    }
    return false;
  });
}

/** Tells whether a call might be refused for its exponents after it has begun to write `out`. */
function mayFailMidway(base: Operand, exponent: Operand, options: UfuncOptions): boolean {
  const dtype = options.dtype ?? commonDType([base, exponent]);
  return hasKind(dtype, 'i') && hasNegative(operandAs(exponent, dtype), dtype);
}

/**
 * Raises the first operand to the second, element-wise. Integers are exact, and wrap around. A
 * negative real with a fractional exponent gives NaN and an `invalid` error.
 *
 * @throws {ValueError} for an integer with a negative integer exponent; `out` is then unchanged.
 * @example
 * power([2, 3], 2); // [4, 9]
 */
export const power = function power(x1: ArrayLike, x2: ArrayLike, options?: UfuncOptions): NDArray {
  const base = toOperand(x1);
  const exponent = toOperand(x2);
  const ufunc = exponent instanceof NDArray && exponent.size !== 1 ? powerByArray : powerByScalar;
  // A rehearsal on a copy throws, unless `where` leaves out all the negative exponents.
  if (options?.out instanceof NDArray && mayFailMidway(base, exponent, options)) {
    ufunc(base, exponent, { ...options, out: options.out.copy() });
  }
  // `fuse` puts off no call that has `where`, so the refusal comes from here.
  if (deferral && mayFailMidway(base, exponent, options ?? {})) {
    return ufunc(base, exponent, { ...options, where: options?.where ?? true });
  }
  return ufunc(base, exponent, options);
} as BinaryUfunc<Numeric>;
