import type { ArrayLike } from '../array/array-like.ts';
import { broadcastView, commonShape } from '../array/broadcast.ts';
import { sameShape } from '../array/layout.ts';
import { allocateArray, type NDArray } from '../array/ndarray.ts';
import { asarray } from '../creation/array.ts';
import { type DType, dtypeInfo } from '../dtype/table.ts';
import { type Loop, mapBlocks } from '../engine/map-blocks.ts';
import { heap } from '../engine/scratch.ts';
import { compareKernels } from '../generated/compare.ts';
import { checkOptions } from '../options.ts';
import { applyLoop } from './apply-loop.ts';
import { comparisonRow } from './comparison.ts';
import { commonDType, type Operand, operandAs, toOperand } from './operand.ts';
import { resolveLoop, viaFloat32 } from './resolve-loop.ts';

/** The options of `isclose` and `allclose`. */
export interface IscloseOptions {
  /** The tolerance relative to `|b|`; by default 1e-5. */
  rtol?: ArrayLike;
  /** The absolute tolerance; by default 1e-8. */
  atol?: ArrayLike;
  /** Whether NaN is close to NaN. */
  equalNan?: boolean;
}

function closeLoop(dtype: DType, equalNan: boolean): Loop {
  if (dtype === 'float16') return viaFloat32(closeLoop('float32', equalNan));
  const { code, real } = dtypeInfo(dtype);
  return {
    inputs: [dtype, dtype, real, real],
    output: 'bool',
    run: (count, out, [a, b, rtol, atol]) =>
      compareKernels().isclose(code, equalNan, count, out, a, b, rtol, atol),
  };
}

function planClose(
  caller: string,
  a: ArrayLike,
  b: ArrayLike,
  options: IscloseOptions = {},
): [Loop, Operand[]] {
  checkOptions(caller, options, ['rtol', 'atol', 'equalNan']);
  const { rtol = 1e-5, atol = 1e-8, equalNan = false } = options;
  const operands = [a, b, rtol, atol].map(toOperand);
  // The weak fraction turns integers into float64 and leaves floats as they are.
  return [closeLoop(commonDType([...operands, 0.5]), equalNan), operands];
}

/** Tells whether a boolean loop is true everywhere, without keeping its answers. */
function holdsEverywhere(loop: Loop, operands: readonly Operand[]): boolean {
  let holds = true;
  const run: Loop['run'] = (count, out, slots) => {
    if (holds) {
      loop.run(count, out, slots);
      holds = !heap('bool')
        .subarray(out, out + count)
        .includes(0);
    }
    return 0;
  };
  const inputs = operands.map((operand, i) => operandAs(operand, loop.inputs[i]));
  const shape = commonShape(inputs.map((input) => input.shape));
  const nowhere = broadcastView(allocateArray('bool', []), shape);
  mapBlocks({ inputs: loop.inputs, output: 'bool', run }, inputs, nowhere);
  return holds;
}

/**
 * Returns a new array that tells where `|a - b| <= atol + rtol * |b|`. An infinity is close only to
 * itself.
 *
 * @example
 * isclose([1, 1.1], 1 + 1e-9); // [true, false]
 */
export function isclose(a: ArrayLike, b: ArrayLike, options?: IscloseOptions): NDArray<'bool'> {
  return applyLoop('isclose', ...planClose('isclose', a, b, options)) as NDArray<'bool'>;
}

/**
 * Tells whether {@link isclose} is true everywhere.
 *
 * @throws {ValueError} if the shapes do not broadcast.
 * @example
 * allclose([0.1 + 0.2], 0.3); // true
 */
export function allclose(a: ArrayLike, b: ArrayLike, options?: IscloseOptions): boolean {
  return holdsEverywhere(...planClose('allclose', a, b, options));
}

/**
 * Tells whether two arrays have the same shape and equal elements. The dtypes may differ.
 *
 * @example
 * arrayEqual([1, NaN], [1, NaN], { equalNan: true }); // true
 */
export function arrayEqual(
  a1: ArrayLike,
  a2: ArrayLike,
  options?: { equalNan?: boolean },
): boolean {
  checkOptions('arrayEqual', options, ['equalNan']);
  const operands = [asarray(a1), asarray(a2)];
  const row = comparisonRow(options?.equalNan ? 'same' : 'equal');
  return (
    sameShape(operands[0].shape, operands[1].shape) &&
    holdsEverywhere(resolveLoop(row, operands), operands)
  );
}
