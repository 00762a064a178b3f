import type { ArrayLike, IntegerDType, NDArray, Scalar } from '@ndkit/ndarray-core';
import {
  allocateArray,
  checkOptions,
  describe,
  dtypeInfo,
  type Loop,
  mapBlocks,
  toShape,
} from '@ndkit/ndarray-core/kernel';
import { arrayBounds, checkBounds, rangeOf, wholePart } from './integer-bounds.ts';
import { kernelsFor, type Source } from './kernels-for.ts';
import { resultShape } from './result-shape.ts';
import { scalarDraw } from './scalar-draw.ts';
import type { SizeOption } from './signatures.ts';
import { splitOptions } from './split-options.ts';

/** The options of `Generator.integers`. */
export interface IntegersOptions<D extends IntegerDType | 'bool' = IntegerDType | 'bool'>
  extends SizeOption {
  /** By default int64. */
  dtype?: D;
  /** Whether `high` itself can be drawn. */
  endpoint?: boolean;
}

const BOUNDS = ['low', 'high'];
const OPTIONS = ['size', 'dtype', 'endpoint'] as const;

/** Fills `out` with integers in [first, last], which its dtype holds. */
export function fillIntegers(source: Source, out: NDArray, first: bigint, last: bigint): void {
  const { width } = rangeOf(out.dtype);
  const run: Loop['run'] = (count, slot) => {
    kernelsFor(source).integers(width, count, slot, first, last - first);
    return 0;
  };
  mapBlocks({ inputs: [], output: out.dtype, run }, [], out);
  kernelsFor(source).dropNarrowBits();
}

function withinArrays(
  source: Source,
  low: ArrayLike,
  high: ArrayLike,
  options: Required<Omit<IntegersOptions, 'size'>> & SizeOption,
): NDArray {
  const { size, dtype, endpoint } = options;
  const { width } = rangeOf(dtype);
  const { bounds, excluded } = arrayBounds(low, high, dtype, endpoint);
  const out = allocateArray(dtype, resultShape([bounds[0].shape, bounds[1].shape], size));
  const run: Loop['run'] = (count, slot, [lows, highs]) => {
    kernelsFor(source).integersBetween(width, excluded, count, slot, lows, highs);
    return 0;
  };
  mapBlocks({ inputs: ['int64', 'int64'], output: 'int64', run }, bounds, out);
  kernelsFor(source).dropNarrowBits();
  return out;
}

/** `Generator.integers`. */
export function integers(source: Source, args: unknown[]): Scalar | NDArray {
  const options: IntegersOptions | undefined = splitOptions('integers', args, BOUNDS);
  checkOptions('integers', options, OPTIONS);
  if (args[0] === undefined) throw new TypeError('integers needs a bound');
  const low = (args.length === 1 ? 0 : args[0]) as ArrayLike;
  const high = args[args.length - 1] as ArrayLike;
  const dtype = options?.dtype ?? 'int64';
  const size = options?.size;
  const endpoint = options?.endpoint ?? false;

  if (
    size === undefined &&
    dtype === 'int64' &&
    typeof low === 'number' &&
    typeof high === 'number'
  ) {
    const span = high - low - (endpoint ? 0 : 1);
    const isExact = Number.isSafeInteger(low) && Number.isSafeInteger(high) && high - low < 2 ** 53;
    if (isExact && span >= 0) return low + kernelsFor(source).nextInteger(span);
  }

  if (!'biu'.includes(dtypeInfo(dtype).kind)) {
    throw new TypeError(
      `dtype of integers must be an integer dtype or bool; got ${describe(dtype)}`,
    );
  }
  const shape = size === undefined ? [] : toShape(size, 'size');
  // As in NumPy, an empty sample may come from an empty range.
  if (shape.includes(0)) return allocateArray(dtype, shape);
  if (typeof low === 'object' || typeof high === 'object') {
    return withinArrays(source, low, high, { size, dtype, endpoint });
  }
  const [first, limit] = [wholePart('low', low), wholePart('high', high)];
  checkBounds(first, limit, dtype, endpoint);
  const out = allocateArray(dtype, shape);
  fillIntegers(source, out, first, endpoint ? limit : limit - 1n);
  return size === undefined ? scalarDraw(out) : out;
}
