// Adds samples up at their places.
import type { NDArray } from '@ndkit/ndarray-core';
import {
  BlockReader,
  blockSize,
  type Elements,
  heap,
  isShared,
  runJob,
  scratchSlot,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { tallyKernels } from '../generated/tally.ts';
import type { PlaceStream } from './axis.ts';

/** The samples of one fill. */
export interface Samples {
  readonly size: number;
  /** Starts to stream their places, in blocks of at most `capacity`. */
  open(capacity: number): PlaceStream;
}

type Totals = Int32Array | Float64Array | BigInt64Array;

/** How one kind of total grows. Addresses are those of a block's places and weights. */
interface Storage<T extends Totals> {
  readonly dtype: 'int32' | 'float64' | 'int64';
  readonly kernel: 'count' | 'addFloats' | 'addIntegers';
  /** Does the kernel's work on totals outside Wasm memory. */
  add(count: number, totals: T, places: number, weights: number): void;
}

/** More totals than this stay out of Wasm memory, which never shrinks. */
const MAX_PLACES_IN_SCRATCH = 2 ** 18;

/** The nanoseconds to count a sample at its place. */
const COUNT_COST = 0.3;

/** The general fill routine. Samples are added in order, so blocks and threads change no rounding. */
function fill<T extends Totals>(
  storage: Storage<T>,
  totals: T,
  samples: Samples,
  weights?: NDArray,
): T {
  if (samples.size === 0) return totals;
  withScratch(() => {
    const capacity = blockSize(samples.size);
    const places = samples.open(capacity);
    const constantsEnd = scratchSlot(0, 1);
    const terms = weights && new BlockReader(weights, storage.dtype, capacity);
    const fits = totals.length <= Math.min(samples.size, MAX_PLACES_IN_SCRATCH);
    const slot = fits ? scratchSlot(totals.length, totals.BYTES_PER_ELEMENT) : 0;
    const first = slot / totals.BYTES_PER_ELEMENT;
    const held = (): Elements => heap(storage.dtype).subarray(first, first + totals.length);
    if (fits) held().set(totals);
    const kernel = tallyKernels()[storage.kernel];
    const countOf = (task: number): number => Math.min(capacity, samples.size - task * capacity);
    runJob({
      tasks: Math.ceil(samples.size / capacity),
      cost: capacity * places.cost,
      constantsEnd,
      start(task) {
        places.read(task * capacity, countOf(task));
        return 0;
      },
      finish(task, site) {
        const count = countOf(task);
        const termBlock = terms?.read(count) ?? 0;
        site.fetch(places.slot, 4 * count);
        if (fits) kernel(count, slot, places.slot, termBlock);
        else storage.add(count, totals, places.slot, termBlock);
      },
    });
    if (fits) (totals as Elements).set(held());
  });
  return totals;
}

const COUNTS: Storage<Int32Array> = {
  dtype: 'int32',
  kernel: 'count',
  add(count, totals, block) {
    const places = heap('int32').subarray(block / 4);
    for (let i = 0; i < count; i++) totals[places[i]]++;
  },
};

const FLOAT_SUMS: Storage<Float64Array> = {
  dtype: 'float64',
  kernel: 'addFloats',
  add(count, totals, block, termBlock) {
    const places = heap('int32').subarray(block / 4);
    const terms = heap('float64').subarray(termBlock / 8);
    for (let i = 0; i < count; i++) totals[places[i]] += terms[i];
  },
};

const INTEGER_SUMS: Storage<BigInt64Array> = {
  dtype: 'int64',
  kernel: 'addIntegers',
  add(count, totals, block, termBlock) {
    const places = heap('int32').subarray(block / 4);
    const terms = heap('int64').subarray(termBlock / 8);
    for (let i = 0; i < count; i++) totals[places[i]] += terms[i];
  },
};

/** Counts add up in any order, so each block can be counted by the thread that placed it. */
function countApart(totals: Int32Array, samples: Samples, capacity: number): Int32Array {
  withScratch(() => {
    const places = samples.open(capacity);
    const slot = scratchSlot(totals.length, 4);
    const counts = (): Int32Array => heap('int32').subarray(slot / 4, slot / 4 + totals.length);
    runJob({
      tasks: Math.ceil(samples.size / capacity),
      cost: capacity * (places.cost + COUNT_COST),
      start(task) {
        const count = Math.min(capacity, samples.size - task * capacity);
        counts().fill(0);
        places.read(task * capacity, count);
        tallyKernels().count(count, slot, places.slot, 0);
        return 0;
      },
      finish(_, site) {
        const block = site.visit(counts);
        for (let i = 0; i < totals.length; i++) totals[i] += block[i];
      },
    });
  });
  return totals;
}

/** Counts the samples at each of `places` places. No array has more elements than an int32 holds. */
export function countSamples(samples: Samples, places: number): Int32Array {
  const totals = new Int32Array(places);
  const capacity = 2 * blockSize(samples.size);
  const isApart = places < capacity / 4 && isShared(samples.size / capacity, capacity * COUNT_COST);
  return isApart ? countApart(totals, samples, capacity) : fill(COUNTS, totals, samples);
}

/** Adds real weights to `sums`, and returns those. */
export function addWeights(sums: Float64Array, samples: Samples, weights: NDArray): Float64Array {
  return fill(FLOAT_SUMS, sums, samples, weights);
}

/** Adds integer weights to `sums`, exactly but for wrapping at 64 bits, and returns those. */
export function addIntegerWeights(
  sums: BigInt64Array,
  samples: Samples,
  weights: NDArray,
): BigInt64Array {
  return fill(INTEGER_SUMS, sums, samples, weights);
}
