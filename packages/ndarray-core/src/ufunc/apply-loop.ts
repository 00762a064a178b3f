import { handleFlags } from '@ndkit/errstate';
import type { ArrayLike } from '../array/array-like.ts';
import { commonShape } from '../array/broadcast.ts';
import { sameShape } from '../array/layout.ts';
import { allocateArray, NDArray } from '../array/ndarray.ts';
import { safeToMap } from '../array/overlap.ts';
import { asarray } from '../creation/array.ts';
import { type Casting, checkCast } from '../dtype/promotion.ts';
import type { DType } from '../dtype/table.ts';
import { warnIfComplexIsLost } from '../engine/cast.ts';
import { deferral } from '../engine/deferral.ts';
import { type Loop, mapBlocks } from '../engine/map-blocks.ts';
import { prepareOut } from '../engine/prepare-out.ts';
import { computeFewDoubles, type Operator } from './few-doubles.ts';
import { maskedLoop } from './masked-loop.ts';
import { commonDType, type Operand, operandAs } from './operand.ts';

/** The options of every element-wise function. */
export interface UfuncOptions<D extends DType = DType, O extends DType = DType> {
  /** Receives the result, and is returned. It may overlap the operands. */
  out?: NDArray<O>;
  /** The dtype to compute in. */
  dtype?: D;
  /** Computes only where this is true. Elsewhere `out` keeps its values; a new result has zeros. */
  where?: ArrayLike;
  /** Which casts of the operands and the result are allowed: by default `'same_kind'`. */
  casting?: Casting;
}

export const UFUNC_OPTIONS = ['out', 'dtype', 'where', 'casting'] as const;

function checkOperandCasts(
  name: string,
  loop: Loop,
  operands: readonly Operand[],
  casting: Casting,
): void {
  for (const [i, operand] of operands.entries()) {
    const to = loop.inputs[i];
    const isArray = operand instanceof NDArray;
    const from = isArray ? operand.dtype : commonDType([operand, allocateArray(to, [])]);
    checkCast(`operand ${i + 1} of ${name}`, from, to, casting);
  }
}

/** The `where` option as a boolean array, or `undefined` if it selects everything. */
export function asMask(where: ArrayLike | undefined): NDArray | undefined {
  if (where === undefined || where === true) return undefined;
  const mask = Array.isArray(where) ? asarray(where, { dtype: 'bool' }) : asarray(where);
  checkCast('where', mask.dtype, 'bool', 'safe');
  return mask;
}

/** The shape to which `arrays` broadcast. Nearly always it is that of one of them. */
function shapeOfResult(arrays: readonly NDArray[]): readonly number[] {
  let { shape } = arrays[0];
  for (let i = 1; i < arrays.length; i++) {
    const other = arrays[i].shape;
    if (shape.length === 0) shape = other;
    else if (other.length > 0 && !sameShape(shape, other))
      shape = commonShape(arrays.map((a) => a.shape));
  }
  return shape;
}

function mapWithOptions(
  name: string,
  loop: Loop,
  inputs: NDArray[],
  { out, where, casting }: UfuncOptions,
): NDArray {
  const mask = asMask(where);
  const shaping = [...inputs, mask, out].filter((a) => a instanceof NDArray);
  const result = prepareOut(name, out, loop.output, shapeOfResult(shaping), casting);
  const sources = mask ? [...inputs, mask, out ?? result.fill(0)] : inputs;
  if (mask) warnIfComplexIsLost(loop.output, result.dtype);
  const safe = sources.map((a) => safeToMap(result, a));
  handleFlags(mapBlocks(mask ? maskedLoop(loop, result.dtype) : loop, safe, result), name);
  return result;
}

/**
 * Runs an element-wise loop as a ufunc does: broadcasting, options, overlap and error state. Without
 * `out` or `where`, `fuse` may run the loop later and more than once, so it must not throw or depend
 * on anything but its inputs.
 */
export function applyLoop(
  name: string,
  loop: Loop,
  operands: readonly Operand[],
  options?: UfuncOptions,
  operator?: Operator,
): NDArray {
  if (options?.dtype !== undefined || options?.casting !== undefined) {
    checkOperandCasts(name, loop, operands, options.casting ?? 'same_kind');
  }
  const inputs = new Array<NDArray>(operands.length);
  for (let i = 0; i < inputs.length; i++) inputs[i] = operandAs(operands[i], loop.inputs[i]);
  if (options?.out !== undefined || options?.where !== undefined) {
    return mapWithOptions(name, loop, inputs, options);
  }
  const shape = shapeOfResult(inputs);
  const deferred = deferral?.apply(name, loop, inputs, shape);
  if (deferred) return deferred;
  const result = allocateArray(loop.output, shape);
  if (operator && computeFewDoubles(operator, inputs[0], inputs[1], result)) return result;
  handleFlags(mapBlocks(loop, inputs, result), name);
  return result;
}
