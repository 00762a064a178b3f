import type { ComplexDType, DType, NDArray, ScalarOf, TypedArray } from '@ndkit/ndarray-core';
import {
  asTarget,
  BlockWriter,
  blockSize,
  checkOptions,
  type DTypeInfo,
  dtypeInfo,
  heap,
  scratchSlot,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { PCG64 } from '../bits/bit-generator.ts';
import { naturalNumber } from '../bits/entropy.ts';
import type { PcgValues } from '../bits/pcg-state.ts';
import type { Seed, SeedSequence } from '../bits/seed-sequence.ts';
import { wordsKernels } from '../generated/words.ts';

/** The dtypes that a {@link RandomStream} can have. */
export type StreamDType = Exclude<DType, ComplexDType>;

/** An element of a stream. Nearly all 64-bit integers are beyond 2^53, so they are bigints. */
export type StreamElement<D extends StreamDType> = D extends 'int64' | 'uint64'
  ? bigint
  : ScalarOf<D>;

/** The options of {@link RandomStream} and {@link fillRandom}. */
export interface StreamOptions {
  /** By default, entropy from the system. */
  seed?: Seed;
}

/** How many of a word's top bits make an element: all that the dtype holds exactly. */
function bitsOf({ kind, itemsize }: DTypeInfo): number {
  if (kind === 'f') return itemsize === 8 ? 53 : itemsize === 4 ? 24 : 11;
  return kind === 'b' ? 1 : 8 * itemsize;
}

/**
 * An endless, seekable sequence of uniform values: floats in [0, 1), and integers over the whole
 * of their dtype. Element `n` is made of the top bits of word `n` of `PCG64(seed)`, so it is the same
 * however it is reached, and in float64 it is the `n`th `random()` of `defaultRng(seed)`.
 *
 * @throws {TypeError} for a complex dtype.
 * @example
 * const stream = new RandomStream('float64', { seed: 17 });
 * stream.getNth(10n ** 20n);
 */
export class RandomStream<D extends StreamDType = StreamDType> {
  /** The dtype of the elements. */
  readonly dtype: D;
  /** The seed of the stream, also when it came from the system. */
  readonly seedSeq: SeedSequence;
  readonly #info: DTypeInfo;
  readonly #bits: PCG64;
  readonly #start: PcgValues;

  constructor(dtype: D, options?: StreamOptions) {
    checkOptions('RandomStream', options, ['seed']);
    this.#info = dtypeInfo<DType>(dtype);
    if (this.#info.kind === 'c') {
      throw new TypeError(`a random stream must be of a real dtype; got ${dtype}`);
    }
    this.dtype = dtype;
    this.#bits = new PCG64(options?.seed);
    this.#start = this.#bits.pcg.read();
    this.seedSeq = this.#bits.seedSeq;
  }

  /** The next element. */
  getNext(): StreamElement<D> {
    return withScratch(() => this.#read(this.#generate(1, scratchSlot(1, 8)))) as StreamElement<D>;
  }

  /**
   * Makes element `n`, counted from 0, the next one, in O(log n).
   *
   * @throws {ValueError} if `n` is negative.
   */
  skipToNth(n: number | bigint): void {
    const position = naturalNumber('n', n);
    this.#bits.pcg.write(this.#start);
    this.#bits.advance(position);
  }

  /**
   * Element `n`, in O(log n). The stream goes on after it.
   *
   * @throws {ValueError} if `n` is negative.
   */
  getNth(n: number | bigint): StreamElement<D> {
    this.skipToNth(n);
    return this.getNext();
  }

  /**
   * Overwrites `array` with the next elements, in row-major order whatever its layout.
   *
   * @throws {TypeError} if it has another dtype than the stream.
   * @throws {ValueError} if it is read-only.
   */
  fillRandom(array: NDArray<D> | TypedArray): void {
    const target = asTarget('array', array);
    if (target.dtype !== this.dtype) {
      throw new TypeError(`a ${this.dtype} stream cannot fill a ${target.dtype} array`);
    }
    withScratch(() => {
      const capacity = blockSize(target.size);
      const writer = new BlockWriter(
        target,
        this.#info.kind === 'f' ? 'float64' : 'uint64',
        capacity,
      );
      for (let left = target.size; left > 0; left -= capacity) {
        const count = Math.min(capacity, left);
        writer.write(count, this.#generate(count, writer.slot));
      }
    });
  }

  /**
   * Yields the elements from `start` up to `stop`, which may be `Infinity`. The stream itself does
   * not move.
   *
   * @throws {ValueError} if a position is negative.
   */
  iterate(start: number | bigint, stop: number | bigint): IterableIterator<StreamElement<D>> {
    const first = naturalNumber('start', start);
    const length = stop === Infinity ? stop : Number(naturalNumber('stop', stop) - first);
    const stream = new RandomStream(this.dtype, { seed: this.seedSeq });
    stream.skipToNth(first);
    return (function* () {
      for (let i = 0; i < length; i++) yield stream.getNext();
    })();
  }

  /** Writes `count` elements to `slot`, as float64 or uint64, and returns it. */
  #generate(count: number, slot: number): number {
    const kernels = this.#bits.pcg.enter(wordsKernels());
    if (this.#info.kind === 'f') kernels.fractions(bitsOf(this.#info), count, slot);
    else kernels.topBits(bitsOf(this.#info), count, slot);
    return slot;
  }

  /** An integer's low bytes come first, so the narrower dtypes can be read where they lie. */
  #read(slot: number): number | bigint | boolean {
    const { kind, itemsize } = this.#info;
    if (kind === 'f') return heap('float64')[slot / 8];
    const element = heap(this.dtype)[slot / itemsize];
    return kind === 'b' ? element === 1 : element;
  }
}

/**
 * Overwrites `array` with the first elements of the {@link RandomStream} of its dtype.
 *
 * @throws {TypeError} for a complex array.
 * @throws {ValueError} if it is read-only.
 * @example
 * const noise = new Float32Array(1024);
 * fillRandom(noise, { seed: 17 });
 */
export function fillRandom(
  array: NDArray<StreamDType> | TypedArray,
  options?: StreamOptions,
): void {
  checkOptions('fillRandom', options, ['seed']);
  const target = asTarget('array', array) as NDArray<StreamDType>;
  new RandomStream(target.dtype, options).fillRandom(target);
}
