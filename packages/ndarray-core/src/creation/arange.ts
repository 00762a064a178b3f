import { handleFlags } from '@ndkit/errstate';
import { MAX_ELEMENTS } from '../array/layout.ts';
import { allocateArray, borrowData, type NDArray } from '../array/ndarray.ts';
import { describe } from '../describe.ts';
import type { AsDType } from '../dtype/promotion.ts';
import { readExact, writeScalar } from '../dtype/scalar.ts';
import type { DType } from '../dtype/table.ts';
import { ValueError } from '../errors.ts';
import { checkOptions, isPlainObject } from '../options.ts';
import type { OperandDType, ResultType } from '../ufunc/operand.ts';
import { fillRamp } from './fill-ramp.ts';

type Real = number | bigint;

/** The options of `arange`. */
export interface ArangeOptions<D extends DType = DType> {
  /** By default int64 if every argument is whole, and otherwise float64. */
  dtype?: D;
}

type RangeDType<A, B, C> = AsDType<ResultType<NDArray<ResultType<A, B>>, C>>;

/** The length of a range and its first two values, which decide the rest. */
interface Range {
  length: number;
  first: Real;
  second: Real;
}

function checkReal(name: string, value: unknown): Real {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  throw new TypeError(`${name} must be a number or a bigint; got ${describe(value)}`);
}

const isWhole = (value: Real): boolean => typeof value === 'bigint' || Number.isSafeInteger(value);

/** `a + b` as Python has it: exact for two integers. */
function plus(a: Real, b: Real): Real {
  const sum = Number(a) + Number(b);
  const isExact = typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(sum);
  return isExact || !isWhole(a) || !isWhole(b) ? sum : BigInt(a) + BigInt(b);
}

function planRange(start: Real, stop: Real, step: Real): Range {
  if (Number(step) === 0) throw new ValueError('step must not be zero');
  const span = Number(plus(stop, -start));
  const steps = span / Number(step);
  // A quotient that underflows to +0 still stands for a range with its start in it.
  const length = span !== 0 && Object.is(steps, 0) ? 1 : Math.max(0, Math.ceil(steps));
  if (!(length <= MAX_ELEMENTS)) {
    const problem = Number.isNaN(length) ? 'no length' : 'more than 2^31 - 1 elements';
    throw new ValueError(`the range from ${start} to ${stop} in steps of ${step} has ${problem}`);
  }
  return { length, first: start, second: plus(start, step) };
}

/** As in NumPy, the first two values are stored, and their difference is the step from then on. */
function fillRange(target: NDArray, { length, first, second }: Range): void {
  const { info } = target;
  const data = borrowData(target);
  const [at, next] = [target.offset, target.offset + target.strides[0]];
  const storeFirstTwo = (): number =>
    writeScalar(data, info, at, first) | (length > 1 ? writeScalar(data, info, next, second) : 0);
  handleFlags(storeFirstTwo(), 'cast');
  if (length <= 2) return;
  if (info.kind === 'b') throw new TypeError(`a bool range may have 2 elements; got ${length}`);
  const start = readExact(data, info, at) as number;
  const step = (readExact(data, info, next) as number) - start;
  const bits = info.itemsize === 8 ? 64 : 32;
  fillRamp(target, info.kind === 'f' ? `float${bits}` : `int${bits}`, start, step);
  storeFirstTwo();
}

/**
 * Returns a new array of values from `start` (by default 0) up to but without `stop`, `step` apart.
 * For a step that is not whole, `linspace` gives a surer length.
 *
 * @throws {ValueError} for a step of zero, or a length that is NaN or past the limit.
 * @throws {OverflowError} if an integer `dtype` cannot hold the first two values.
 * @example
 * arange(3); // [0 1 2], int64
 * arange(1, 2, 0.25, { dtype: 'float32' });
 */
export function arange<A extends Real, D extends DType = OperandDType<A>>(
  stop: A,
  options?: ArangeOptions<D>,
): NDArray<NoInfer<D>>;
export function arange<A extends Real, B extends Real, D extends DType = ResultType<A, B>>(
  start: A,
  stop: B,
  options?: ArangeOptions<D>,
): NDArray<NoInfer<D>>;
export function arange<
  A extends Real,
  B extends Real,
  C extends Real,
  D extends DType = RangeDType<A, B, C>,
>(start: A, stop: B, step: C, options?: ArangeOptions<D>): NDArray<NoInfer<D>>;
export function arange(...args: unknown[]): NDArray {
  while (args.length > 1 && args.at(-1) === undefined) args.pop();
  const hasOptions = args.length > 3 || (args.length > 1 && isPlainObject(args.at(-1)));
  const options = hasOptions ? (args.pop() as ArangeOptions) : undefined;
  checkOptions('arange', options, ['dtype']);
  if (args.length < 2) args.unshift(0);
  const start = checkReal('start', args[0]);
  const stop = checkReal('stop', args[1]);
  const step = checkReal('step', args[2] ?? 1);
  const range = planRange(start, stop, step);
  const dtype = options?.dtype ?? ([start, stop, step].every(isWhole) ? 'int64' : 'float64');
  const result = allocateArray(dtype, [range.length], `${dtype}`.startsWith('complex'));
  if (range.length > 0) fillRange(result.info.kind === 'c' ? result.real : result, range);
  return result;
}
