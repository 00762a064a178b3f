// Adds samples up at their places. The totals lie in JS arrays, so Wasm memory holds only a block.
import type { NDArray } from '@ndkit/ndarray-core';
import { BlockReader, blockSize, heap, withScratch } from '@ndkit/ndarray-core/kernel';
import type { PlaceStream } from './axis.ts';

/** The samples of one fill. */
export interface Samples {
  readonly size: number;
  /** Starts to stream their places, in blocks of at most `capacity`. */
  open(capacity: number): PlaceStream;
}

/** Adds `count` samples, whose places start at item `first` of the int32 heap. */
type AddBlock = (first: number, count: number) => void;

/** The one fill routine. */
function fill(samples: Samples, open: (capacity: number) => AddBlock): void {
  if (samples.size === 0) return;
  withScratch(() => {
    const capacity = blockSize(samples.size);
    const places = samples.open(capacity);
    const add = open(capacity);
    for (let done = 0; done < samples.size; done += capacity) {
      const count = Math.min(capacity, samples.size - done);
      add(places(count) >> 2, count);
    }
  });
}

/** Unrolled, with loads before stores, because V8 must assume that a store changes the next load. */
function increment(counts: Int32Array, places: Int32Array, first: number, count: number): void {
  const end = first + count;
  let p = first;
  for (; p + 8 <= end; p += 8) {
    const a = places[p];
    const b = places[p + 1];
    const c = places[p + 2];
    const d = places[p + 3];
    const e = places[p + 4];
    const f = places[p + 5];
    const g = places[p + 6];
    const h = places[p + 7];
    counts[a]++;
    counts[b]++;
    counts[c]++;
    counts[d]++;
    counts[e]++;
    counts[f]++;
    counts[g]++;
    counts[h]++;
  }
  for (; p < end; p++) counts[places[p]]++;
}

/** Counts the samples at each of `places` places. No array has more elements than an int32 holds. */
export function countSamples(samples: Samples, places: number): Int32Array {
  const counts = new Int32Array(places);
  fill(samples, () => (first, count) => increment(counts, heap('int32'), first, count));
  return counts;
}

/** Adds real weights to `sums`, one after another, so that block size changes no rounding. */
export function addWeights(sums: Float64Array, samples: Samples, weights: NDArray): Float64Array {
  fill(samples, (capacity) => {
    const reader = new BlockReader(weights, 'float64', capacity);
    return (first, count) => {
      const start = reader.read(count) >> 3;
      const places = heap('int32');
      const terms = heap('float64');
      for (let i = 0; i < count; i++) sums[places[first + i]] += terms[start + i];
    };
  });
  return sums;
}

/** Adds integer weights to `sums`, exactly but for wrapping at 64 bits. */
export function addIntegerWeights(
  sums: BigInt64Array,
  samples: Samples,
  weights: NDArray,
): BigInt64Array {
  fill(samples, (capacity) => {
    const reader = new BlockReader(weights, 'int64', capacity);
    return (first, count) => {
      const start = reader.read(count) >> 3;
      const places = heap('int32');
      const terms = heap('int64');
      for (let i = 0; i < count; i++) {
        const place = places[first + i];
        sums[place] = BigInt.asIntN(64, sums[place] + terms[start + i]);
      }
    };
  });
  return sums;
}
