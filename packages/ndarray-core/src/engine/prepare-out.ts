import { sameShape } from '../array/layout.ts';
import { allocateArray, type NDArray } from '../array/ndarray.ts';
import { describeShape } from '../describe.ts';
import { type Casting, checkCast } from '../dtype/promotion.ts';
import type { DType } from '../dtype/table.ts';
import { ValueError } from '../errors.ts';
import { checkWriteable } from './assign.ts';

/** Returns the `out` that a caller gave, once it is known to suit the result, or a new array. */
export function prepareOut(
  caller: string,
  out: NDArray | undefined,
  dtype: DType,
  shape: readonly number[],
  casting: Casting = 'same_kind',
): NDArray {
  if (out === undefined) return allocateArray(dtype, shape);
  checkWriteable('out', out);
  if (!sameShape(out.shape, shape)) {
    throw new ValueError(
      `out has shape ${describeShape(out.shape)}, but the result of ${caller} has shape ${describeShape(shape)}`,
    );
  }
  checkCast(`the result of ${caller}`, dtype, out.dtype, casting);
  return out;
}
