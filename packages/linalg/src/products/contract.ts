import { FLAGS, handleFlags } from '@ndkit/errstate';
import { type Casting, type DType, type NDArray, promoteTypes } from '@ndkit/ndarray-core';
import { allocateArray, assign, mayOverlap, prepareOut } from '@ndkit/ndarray-core/kernel';
import { largestModulus } from '../vector-norms.ts';
import { multiplyTiles } from './tiles.ts';

/** The errors behind a result that is not finite. NaN in, NaN out is no error. */
function flagsBehind(result: number, operands: readonly NDArray[]): number {
  if (Number.isFinite(result)) return 0;
  const largest = Math.max(...operands.map(largestModulus));
  const invalid = Number.isNaN(result) && !Number.isNaN(largest) ? FLAGS.invalid : 0;
  return invalid | (Number.isFinite(largest) ? FLAGS.over : 0);
}

/** A product of m × k and k × n matrices, which lie in row-major order in `a` and `b`. */
export interface Contraction {
  a: NDArray;
  b: NDArray;
  m: number;
  n: number;
  k: number;
  /** The shape in which the caller gets the result. */
  shape: readonly number[];
}

/** Computes a product into `out`, which may overlap the operands, or into a new array. */
export function contract(
  caller: string,
  { a, b, m, n, k, shape }: Contraction,
  options?: { out?: NDArray; casting?: Casting },
): NDArray {
  const dtype: DType = promoteTypes(a.dtype, b.dtype);
  const result = prepareOut(caller, options?.out, dtype, shape, options?.casting);
  if (result.size === 0 || k === 0) return result.fill(0);
  const direct = result.dtype === dtype && !mayOverlap(result, a) && !mayOverlap(result, b);
  const c = direct ? result : allocateArray(dtype, shape);
  const { flags, largest } = multiplyTiles(a, b, c, m, n, k);
  const raised = flags | flagsBehind(largest, [a, b]);
  if (!direct) assign(result, c);
  handleFlags(raised, caller);
  return result;
}
