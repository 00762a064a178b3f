import type { ArrayLike } from '../array/array-like.ts';
import type { NDArray } from '../array/ndarray.ts';
import { type ComplexDType, type DType, dtypeInfo, hasKind } from '../dtype/table.ts';
import { mathPowerKernels } from '../generated/math-power.ts';
import type { UfuncOptions } from '../ufunc/apply-loop.ts';
import type { OperandDType } from '../ufunc/operand.ts';
import { binary } from '../ufunc/ufunc.ts';
import { realOrComplex } from './real-or-complex.ts';

type Double = 'float64' | 'complex128';

type Widest<A, B> = A extends ComplexDType
  ? 'complex128'
  : B extends ComplexDType
    ? 'complex128'
    : 'float64';

type FloatPower = <
  A extends ArrayLike,
  B extends ArrayLike,
  D extends Double = Widest<OperandDType<A>, OperandDType<B>>,
  O extends DType = D,
>(
  x1: A,
  x2: B,
  options?: UfuncOptions<D, O>,
) => NDArray<NoInfer<O>>;

/**
 * Raises the first operand to the second, element-wise, in float64 or complex128. Unlike `power`,
 * it takes integers with negative exponents.
 *
 * @throws {TypeError} if `dtype` is neither of those two.
 * @example
 * floatPower(array([2n, 4n]), -1); // [0.5, 0.25]
 */
export const floatPower = /* @__PURE__ */ binary({
  name: 'floatPower',
  kinds: ['f', 'c'],
  cost: 4,
  choose: (common) => (hasKind(common, 'c') ? 'complex128' : 'float64'),
  special: (dtype) => {
    if (dtypeInfo(dtype).real !== 'float64') {
      throw new TypeError(`floatPower cannot give dtype ${dtype}`);
    }
    return undefined;
  },
  kernel: (dtype) => realOrComplex(mathPowerKernels, dtype).power,
}) as FloatPower;
