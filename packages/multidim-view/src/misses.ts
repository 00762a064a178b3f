// What can become of keys that miss the grid. An `out` here is contiguous, with a row for each key.
import type { ArrayLike, NDArray, Scalar } from '@ndkit/ndarray-core';
import {
  allocateArray,
  assign,
  borrowData,
  describe,
  heap,
  scatter,
  scratchSlot,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import type { Axis } from './axis.ts';
import type { KeyBlocks } from './key-blocks.ts';

/** Deals with the missed keys of a block, once the block's results are written. */
export type OnMiss = (blocks: KeyBlocks) => void;

/**
 * Sets each element in row `numbers[i]` of `out` to `values[first + i]`. A row has `width`
 * elements, and the two arrays have one dtype.
 */
export function putValues(
  out: NDArray,
  numbers: Int32Array,
  values: NDArray,
  { first = 0, width = 1 } = {},
): void {
  withScratch(() => {
    const slot = scratchSlot(numbers.length, 4);
    const positions = heap('int32').subarray(slot / 4);
    for (let start = out.offset; start < out.offset + width; start++) {
      for (let i = 0; i < numbers.length; i++) positions[i] = start + numbers[i] * width;
      scatter(out, slot, numbers.length, borrowData(values), first);
    }
  });
}

/** Gives every missed key one value, `width` times over. */
export function fillMisses(out: NDArray, value: Scalar, width = 1): OnMiss {
  let fill: NDArray | undefined;
  return (blocks) => {
    fill ??= allocateArray(out.dtype, [blocks.capacity]).fill(value);
    putValues(out, blocks.missedNumbers(), fill, { width });
  };
}

/** Throws an error of the class `Refusal` that names the first missed key. */
export function refuseMisses(axes: readonly Axis[], Refusal: new (text: string) => Error): OnMiss {
  return (blocks) => {
    const key = blocks.missed().coordinates.subarray(0, axes.length);
    const ranges = axes.map(({ first, last }) => describe([first, last]));
    throw new Refusal(`key [${key.join(', ')}] is out of bounds for ${ranges.join(' × ')}`);
  };
}

/** Saves up missed keys, so that one call of a function can give values to them all. */
export class MissedKeys {
  private readonly saved: ReturnType<KeyBlocks['missed']>[] = [];
  private count = 0;

  readonly save: OnMiss = (blocks) => {
    this.saved.push(blocks.missed());
    this.count += blocks.missCount;
  };

  /** Calls `valuesOf` with the `(M, d)` missed keys, if there are any, and writes what it returns. */
  resolve(out: NDArray, d: number, valuesOf: (keys: NDArray<'float64'>) => ArrayLike): void {
    if (this.count === 0) return;
    const keys = allocateArray('float64', [this.count, d]);
    let done = 0;
    for (const { numbers, coordinates } of this.saved) {
      borrowData(keys).set(coordinates, done * d);
      done += numbers.length;
    }
    const values = allocateArray(out.dtype, [this.count]);
    assign(values, valuesOf(keys));
    done = 0;
    for (const { numbers } of this.saved) {
      putValues(out, numbers, values, { first: done });
      done += numbers.length;
    }
  }
}
