import type { ArrayLike } from '../array/array-like.ts';
import { allocateArray, borrowData, type NDArray } from '../array/ndarray.ts';
import { sliceAxis } from '../array/slice-axis.ts';
import type { AsDType } from '../dtype/promotion.ts';
import { type DType, type DTypeOfKind, hasKind } from '../dtype/table.ts';
import { assign } from '../engine/assign.ts';
import { checkInteger, checkOptions } from '../options.ts';
import { moveaxis } from '../shape/axes.ts';
import { add, divide, multiply, subtract } from '../ufunc/arithmetic.ts';
import { commonDType, operandAs, type ResultType, toOperand } from '../ufunc/operand.ts';
import { floor } from '../ufunc/rounding.ts';
import { arange } from './arange.ts';
import { fillRamp } from './fill-ramp.ts';
import { fromScalar } from './from-nested.ts';

/** The options of `linspace`. */
export interface LinspaceOptions<D extends DType = DType, R extends boolean = boolean> {
  /** Whether `stop` is the last sample: by default it is. */
  endpoint?: boolean;
  /** Returns `{ samples, step }`. The step is a number if both ends are, and otherwise an array. */
  retstep?: R;
  /** By default a float or complex dtype. Samples are rounded down to an integer one. */
  dtype?: D;
  /** Where the samples lie in the result, when the ends are arrays: by default first. */
  axis?: number;
}

type Inexact<D> = AsDType<D extends DTypeOfKind<'f' | 'c'> ? D : 'float64'>;

type Spaced<A, B, D extends DType, R> = R extends true
  ? {
      samples: NDArray<D>;
      step: [A, B] extends [number, number] ? number : NDArray<Inexact<ResultType<A, B>>>;
    }
  : NDArray<D>;

interface Spacing {
  samples: NDArray;
  step: NDArray;
}

/** One pass for two plain numbers, unless the step underflows or is not finite. */
function spaceNumbers(start: number, stop: number, num: number, gaps: number): Spacing | undefined {
  const step = (stop - start) / gaps;
  if (gaps <= 0 || step === 0 || !Number.isFinite(step)) return undefined;
  const samples = allocateArray('float64', [num]);
  fillRamp(samples, 'float64', start, step);
  return { samples, step: fromScalar(step, 'float64') };
}

/** `start + arange(num) * step`, rounded at the same points as in NumPy. */
function spaceArrays(start: ArrayLike, stop: ArrayLike, num: number, gaps: number): Spacing {
  const ends = [start, stop].map(toOperand);
  const common = commonDType(ends);
  const dtype = hasKind(common, 'fc') ? common : 'float64';
  const [from, to] = ends.map((end) => operandAs(end, dtype));
  const span: NDArray = subtract(to, from, { dtype });
  const step: NDArray = gaps > 0 ? divide(span, gaps) : fromScalar(NaN, dtype);
  const counts: NDArray = arange(num, { dtype }).reshape([num, ...span.shape.map(() => 1)]);
  const underflows = borrowData(step.astype('bool')).includes(0);
  if (underflows) divide(counts, gaps, { out: counts });
  const samples: NDArray = multiply(counts, underflows || gaps <= 0 ? span : step);
  return { samples: add(samples, from, { out: samples }), step };
}

/**
 * Returns a new array of `num` (by default 50) evenly spaced samples from `start` to `stop`, which
 * may be arrays.
 *
 * @throws {ValueError} if `num` is negative, or the ends do not broadcast.
 * @example
 * linspace(0, 1, 5); // [0. 0.25 0.5 0.75 1.]
 * const { samples, step } = linspace(0, 1, 4, { endpoint: false, retstep: true });
 */
export function linspace<
  A extends ArrayLike,
  B extends ArrayLike,
  D extends DType = Inexact<ResultType<A, B>>,
  R extends boolean = false,
>(start: A, stop: B, num?: number, options?: LinspaceOptions<D, R>): NoInfer<Spaced<A, B, D, R>>;
export function linspace(
  start: ArrayLike,
  stop: ArrayLike,
  num = 50,
  options?: LinspaceOptions,
): NDArray | { samples: NDArray; step: unknown } {
  checkOptions('linspace', options, ['endpoint', 'retstep', 'dtype', 'axis']);
  const { endpoint = true, retstep, dtype, axis = 0 } = options ?? {};
  const count = checkInteger('num', num, 0);
  const gaps = endpoint ? count - 1 : count;
  const plain = typeof start === 'number' && typeof stop === 'number';
  let { samples, step } =
    (plain && spaceNumbers(start, stop, count, gaps)) || spaceArrays(start, stop, count, gaps);
  if (endpoint && count > 1) assign(sliceAxis(samples, 0, count - 1, 1), stop);
  if (dtype !== undefined) {
    if (hasKind(dtype, 'iu')) floor(samples, { out: samples });
    samples = samples.astype(dtype, { copy: false });
  }
  if (axis !== 0) samples = moveaxis(samples, 0, axis);
  return retstep ? { samples, step: plain ? step.item() : step } : samples;
}
