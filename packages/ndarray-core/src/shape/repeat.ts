import type { ArrayLike, ArrayOf } from '../array/array-like.ts';
import { normalizeAxis } from '../array/axis.ts';
import { mergeAxes, type ShapeLike, sizeOf, toIntegers } from '../array/layout.ts';
import {
  allocateArray,
  borrowData,
  createView,
  type NDArray,
  selectAxes,
} from '../array/ndarray.ts';
import { asarray, asIntegerArray } from '../creation/array.ts';
import { describeShape } from '../describe.ts';
import type { DType } from '../dtype/table.ts';
import { copyInto } from '../engine/assign.ts';
import { blockSize } from '../engine/blocks.ts';
import { gather } from '../engine/random-access.ts';
import { heap, scratchSlot, withScratch } from '../engine/scratch.ts';
import { ValueError } from '../errors.ts';
import { checkInteger, checkOptions } from '../options.ts';
import { repaysWeaving, weave } from './weave.ts';

/** From this many elements on, an entry is copied whole rather than gathered element by element. */
const WHOLE_FROM = 128;

/** Fills a contiguous array with copies of its first `period` elements, doubling up to a block. */
function extendPeriodically(a: NDArray, period: number): void {
  const data = borrowData(a);
  const [start, total] = [a.offset * a.info.lanes, a.size * a.info.lanes];
  const block = blockSize(total);
  for (let done = period * a.info.lanes, run = done; done < total; ) {
    if (run < block) run = done;
    data.copyWithin(start + done, start, start + Math.min(run, total - done));
    done += run;
  }
}

/** Fills a contiguous `result` from the storage of `a`, along axes that repeat where their stride is 0. */
function spread<D extends DType>(
  result: NDArray<D>,
  a: NDArray<D>,
  lengths: readonly number[],
  strides: readonly number[],
  offset = a.offset,
): NDArray<D> {
  if (result.size === 0) return result;
  const merged = mergeAxes(lengths, strides);
  const view = createView(a, merged.shape, merged.strides, offset);
  const axes = [...view.shape.keys()];
  const last = view.ndim - 1;
  if (last > 0 && view.strides[0] === 0) {
    const period = result.size / view.shape[0];
    const first = createView(result, [period], [1]);
    spread(first, a, view.shape.slice(1), view.strides.slice(1), offset);
    extendPeriodically(result, period);
  } else if (view.strides[last] === 0 && repaysWeaving(result, view.shape[last])) {
    weave(result, [selectAxes(view, axes.slice(0, last))], view.shape[last]);
  } else copyInto(result, view);
  return result;
}

/**
 * Returns a new array of `reps` copies of `a` along each axis. Whichever of the two has fewer axes
 * gains leading ones.
 *
 * @throws {ValueError} for a negative count.
 * @example
 * tile([1, 2], [2, 2]); // [[1. 2. 1. 2.] [1. 2. 1. 2.]]
 */
export function tile<T extends ArrayLike>(a: T, reps: ShapeLike): ArrayOf<T> {
  const input = asarray(a);
  const counts = toIntegers('reps', reps, 0);
  const axes = Array.from({ length: Math.max(input.ndim, counts.length) }, (_, i) => ({
    count: counts.at(-1 - i) ?? 1,
    length: input.shape.at(-1 - i) ?? 1,
    stride: input.strides.at(-1 - i) ?? 0,
  })).reverse();
  const shape = axes.map(({ count, length }) => count * length);
  const lengths = axes.flatMap(({ count, length }) => [count, length]);
  const strides = axes.flatMap(({ stride }) => [0, stride]);
  return spread(allocateArray(input.dtype, shape), input, lengths, strides);
}

// The next two fill `result` from a contiguous `source` that is a run of entries, each of `width`
// elements. The counts start over when they run out.

function copyEntries(result: NDArray, source: NDArray, counts: Float64Array, width: number): void {
  for (let entry = 0, at = 0; at < result.size; entry++) {
    const count = counts[entry % counts.length];
    const part = createView(result, [count * width], [1], at);
    at += spread(part, source, [count, width], [0, 1], source.offset + entry * width).size;
  }
}

function gatherEntries(
  result: NDArray,
  source: NDArray,
  counts: Float64Array,
  width: number,
): void {
  const capacity = blockSize(result.size);
  const slot = scratchSlot(capacity + width, 4);
  const positions = heap('int32');
  const first = slot >> 2;
  let start = source.offset;
  let entry = 0;
  let left = counts[0] | 0;
  for (let done = 0; done < result.size; ) {
    const end = first + Math.min(capacity, result.size - done);
    let at = first;
    while (at < end) {
      if (width === 1 && left <= 4 && at + 4 <= end) {
        // Four stores whatever the count: a loop of random length would mispredict.
        positions[at] = positions[at + 1] = positions[at + 2] = positions[at + 3] = start;
        at += left;
      } else {
        for (; left > 0 && at < end; left--) {
          for (let i = 0; i < width; i++) positions[at++] = start + i;
        }
        if (left > 0) break;
      }
      entry = entry + 1 === counts.length ? 0 : entry + 1;
      left = counts[entry] | 0;
      start += width;
    }
    gather(source, slot, at - first, borrowData(result), done);
    done += at - first;
  }
}

function totalOf(counts: Float64Array): number {
  let total = 0;
  for (let i = 0; i < counts.length; i++) {
    total += counts[i] < 0 ? checkInteger('repeats', counts[i], 0) : counts[i];
  }
  return total;
}

/**
 * Returns a new array in which each entry along `axis` stands `repeats` times: one count for all,
 * or one each. Without `axis`, the array is flattened first.
 *
 * @throws {ValueError} for a negative count, or the wrong number of counts.
 * @example
 * repeat([1, 2], 2); // [1. 1. 2. 2.]
 * repeat([[1, 2], [3, 4]], [0, 2], { axis: 0 }); // [[3. 4.] [3. 4.]]
 */
export function repeat<T extends ArrayLike>(
  a: T,
  repeats: ArrayLike,
  options?: { axis?: number | null },
): ArrayOf<T> {
  checkOptions('repeat', options, ['axis']);
  const input = asarray(a);
  const flat = (options?.axis ?? null) === null || input.ndim === 0;
  const shape = flat ? [input.size] : input.shape;
  const axis = normalizeAxis(options?.axis ?? 0, shape.length);
  const given = asIntegerArray('repeats', repeats);
  if (given.ndim > 1 || (given.size !== 1 && given.size !== shape[axis])) {
    throw new ValueError(
      `repeats must be one count or ${shape[axis]} of them; got shape ${describeShape(given.shape)}`,
    );
  }
  const counts = borrowData(given.astype('float64'));
  const total = totalOf(counts) * (given.size === 1 ? shape[axis] : 1);
  const result = allocateArray(input.dtype, shape.with(axis, total));
  if (given.size === 1) {
    const after = flat ? input.ndim : axis + 1;
    const lengths = input.shape.toSpliced(after, 0, counts[0]);
    return spread(result, input, lengths, input.strides.toSpliced(after, 0, 0));
  }
  if (result.size === 0) return result;
  const width = sizeOf(shape.slice(axis + 1));
  const fill = width < WHOLE_FROM ? gatherEntries : copyEntries;
  const source = input.ravel();
  withScratch(() => fill(result, source, counts, width));
  return result;
}
