import type { ArrayLike, DTypeOf } from '../array/array-like.ts';
import type { NDArray } from '../array/ndarray.ts';
import { asarray } from '../creation/array.ts';
import { fitsInteger, isScalar } from '../dtype/scalar.ts';
import { type DType, hasKind } from '../dtype/table.ts';
import { divisionKernels } from '../generated/division.ts';
import { checkOptions, isPlainObject } from '../options.ts';
import { applyLoop, UFUNC_OPTIONS, type UfuncOptions } from './apply-loop.ts';
import { chain } from './chain.ts';
import {
  commonDType,
  dtypeOfOperand,
  type Operand,
  type ResultType,
  toOperand,
} from './operand.ts';
import { loopOf } from './resolve-loop.ts';

/** `null` and `undefined` mean that there is no bound. */
type Bound = ArrayLike | null | undefined;

type Bounded<D extends DType, B> = [B] extends [null | undefined]
  ? D
  : ResultType<NDArray<D>, NonNullable<B>>;

type Clipped<A, Min, Max> = Bounded<Bounded<DTypeOf<A>, Min>, Max>;

type Options = UfuncOptions & { min?: Bound; max?: Bound };

/** Drops a missing bound, and a scalar one that no integer of the array could pass. */
function effective(a: NDArray, bound: Bound, side: -1 | 1): Operand | undefined {
  if (bound === null || bound === undefined) return undefined;
  const isInteger = isScalar(bound) && dtypeOfOperand(bound) === 'int64' && hasKind(a.dtype, 'iu');
  const isBeyond = isInteger && !fitsInteger(bound as number | bigint, a.info);
  return isBeyond && Math.sign(Number(bound)) === side ? undefined : toOperand(bound);
}

/**
 * Returns a new array limited to the range from `min` to `max`, which broadcast. NaN stays NaN, and
 * where `min` exceeds `max` the result is `max`.
 *
 * @example
 * clip([1, 5, 9], 2, 8); // [2, 5, 8]
 * clip([1, 5, 9], { max: 4 }); // [1, 4, 4]
 */
export function clip<
  A extends ArrayLike,
  Min extends Bound,
  Max extends Bound,
  D extends DType = Clipped<A, Min, Max>,
  O extends DType = D,
>(a: A, min: Min, max: Max, options?: UfuncOptions<D, O>): NDArray<NoInfer<O>>;
export function clip<
  A extends ArrayLike,
  Min extends Bound = null,
  Max extends Bound = null,
  D extends DType = Clipped<A, Min, Max>,
  O extends DType = D,
>(a: A, options?: UfuncOptions<D, O> & { min?: Min; max?: Max }): NDArray<NoInfer<O>>;
export function clip(
  a: ArrayLike,
  min?: Bound | Options,
  max?: Bound,
  options?: UfuncOptions,
): NDArray {
  if (isPlainObject(min) && !isScalar(min)) {
    if (max !== undefined || options !== undefined) {
      throw new TypeError('clip takes its bounds as min, max or as { min, max }, not as both');
    }
    checkOptions('clip', min as Options, ['min', 'max', ...UFUNC_OPTIONS]);
    const { min: lowest, max: highest, ...rest } = min as Options;
    return clip(a, lowest, highest, rest);
  }
  checkOptions('clip', options, UFUNC_OPTIONS);
  const values = asarray(a);
  const low = effective(values, min, -1);
  const high = effective(values, max, 1);
  // With no bound at all, the array is its own.
  const bounds = [low ?? (high === undefined ? values : undefined), high];
  const operands = [values, ...bounds.filter((bound) => bound !== undefined)];
  const dtype = options?.dtype ?? commonDType(operands);
  const loop = (['maximum', 'minimum'] as const)
    .filter((_, side) => bounds[side] !== undefined)
    .map((name) => loopOf({ kernel: () => divisionKernels()[name] }, dtype, 2))
    .reduce(chain);
  return applyLoop('clip', loop, operands, options);
}
