// The fast way from nested JS arrays that hold nothing but numbers. Each function gives up with
// `undefined` on anything unusual, and the general way then converts it or says what is wrong.
import { isWatched } from '@ndkit/errstate';
import { allocateArray, borrowData, type NDArray } from '../array/ndarray.ts';
import { fitsInteger } from '../dtype/scalar.ts';
import { type DType, dtypeInfo } from '../dtype/table.ts';

/** Below this size, converting one element at a time is cheaper than a cast. */
const CAST_FROM = 64;

function isRectangular(item: unknown, shape: readonly number[], depth: number): boolean {
  if (!Array.isArray(item) || item.length !== shape[depth]) return false;
  if (depth === shape.length - 1) return typeof item.at(0) === 'number';
  for (let i = 0; i < item.length; i++) if (!isRectangular(item[i], shape, depth + 1)) return false;
  return true;
}

/** Returns the position after the last number written, or -1. */
function copyNumbers(items: unknown[], depth: number, data: Float64Array, start: number): number {
  let at = start;
  if (depth > 1) {
    for (let i = 0; i < items.length && at >= 0; i++) {
      at = copyNumbers(items[i] as unknown[], depth - 1, data, at);
    }
    return at;
  }
  for (let i = 0; i < items.length; i++) {
    // Once `items[i]` has seen a mixed array, V8 boxes the numbers of every array that it reads.
    const item = items.at(i);
    if (typeof item !== 'number') return -1;
    data[at++] = item;
  }
  return at;
}

/** Copies nested arrays of numbers, in one pass. */
export function fromNumbers(
  value: unknown,
  shape: readonly number[],
): NDArray<'float64'> | undefined {
  if (shape.includes(0) || !isRectangular(value, shape, 0)) return undefined;
  const result = allocateArray('float64', shape);
  return copyNumbers(value as unknown[], shape.length, borrowData(result), 0) < 0
    ? undefined
    : result;
}

/** Casts the result of {@link fromNumbers}, which it uses up, if `dtype` can hold every number. */
export function castNumbers(numbers: NDArray<'float64'>, dtype: DType): NDArray | undefined {
  if (dtype === 'float64') return numbers;
  // A cast reports underflow, which storing a scalar does not.
  if (numbers.size < CAST_FROM || isWatched('under')) return undefined;
  const info = dtypeInfo(dtype);
  if (info.kind === 'i' || info.kind === 'u') {
    const data = borrowData(numbers);
    let [min, max] = [0, 0];
    for (let i = 0; i < data.length; i++) {
      if (Number.isNaN(data[i])) return undefined;
      if (data[i] < min) min = data[i];
      if (data[i] > max) max = data[i];
    }
    if (!fitsInteger(min, info) || !fitsInteger(max, info)) return undefined;
  }
  const result = numbers.astype(dtype);
  numbers.storage.release();
  return result;
}
