import type { ArrayLike } from '../array/array-like.ts';
import type { NDArray } from '../array/ndarray.ts';
import { dtypeInfo } from '../dtype/table.ts';
import type { Loop } from '../engine/map-blocks.ts';
import { maskKernels } from '../generated/mask.ts';
import { applyLoop } from './apply-loop.ts';
import { commonDType, type ResultType, toOperand } from './operand.ts';

/**
 * Returns a new array with `x` where `condition` is true and `y` elsewhere. All three broadcast.
 *
 * @throws {TypeError} without `x` and `y`: that form of NumPy's is `nonzero` in `@ndkit/indexing`.
 * @example
 * where(greater(a, 0), a, 0);
 */
export function where<X extends ArrayLike, Y extends ArrayLike>(
  condition: ArrayLike,
  x: X,
  y: Y,
): NDArray<ResultType<X, Y>>;
export function where(condition: ArrayLike, x: ArrayLike, y: ArrayLike): NDArray {
  if (x === undefined || y === undefined) {
    throw new TypeError(
      'where takes a condition, x and y; for indices, use nonzero from @ndkit/indexing',
    );
  }
  const choices = [x, y].map(toOperand);
  const dtype = commonDType(choices);
  const run: Loop['run'] = (count, out, [mask, ifTrue, ifFalse]) => {
    maskKernels().choose(dtypeInfo(dtype).itemsize, count, out, mask, ifTrue, ifFalse);
    return 0;
  };
  const loop: Loop = { inputs: ['bool', dtype, dtype], output: dtype, cost: 0.4, run };
  return applyLoop('where', loop, [toOperand(condition), ...choices]);
}
