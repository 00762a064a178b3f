import { type NDArray, type ShapeLike, ValueError } from '@ndkit/ndarray-core';
import {
  allocateArray,
  checkOptions,
  describe,
  heap,
  mapBlocks,
  scratchSlot,
  toShape,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { wordsKernels } from '../generated/words.ts';
import { exactInteger } from './entropy.ts';
import { advanceLcg, DXSM_MULTIPLIER, PCG64_MULTIPLIER, seedLcg } from './lcg.ts';
import { PcgState } from './pcg-state.ts';
import { checkVersion, readInteger, readSaved, STATE_VERSION } from './saved-state.ts';
import { type Seed, SeedSequence } from './seed-sequence.ts';

/** NumPy's `bit_generator.state`, with its 128-bit integers as `Wide`. */
export interface NumpyState<Wide = bigint> {
  bit_generator: string;
  state: { state: Wide; inc: Wide };
  /** 1 if `uinteger`, the unused half of a word, is the next 32-bit draw; otherwise 0. */
  has_uint32: number;
  uinteger: number;
}

/** A saved bit generator: NumPy's fields, with the 128-bit integers as decimal strings. */
export interface BitGeneratorState extends NumpyState<string> {
  version: 1;
}

/** 2^128 over the golden ratio, rounded up to an odd number. */
const JUMP = 0x9e3779b97f4a7c15f39cc0605cedc835n;

/**
 * A source of random 64-bit words: a {@link PCG64} or a {@link PCG64DXSM}.
 *
 * @example
 * const saved = JSON.stringify(rng.bitGenerator.state);
 * rng.bitGenerator.state = saved;
 */
export abstract class BitGenerator {
  /** The sequence that seeded this generator, and that {@link spawn} draws on. */
  readonly seedSeq: SeedSequence;
  /** @internal */
  readonly pcg: PcgState;
  private readonly name: 'PCG64' | 'PCG64DXSM';

  protected constructor(name: 'PCG64' | 'PCG64DXSM', seed: Seed | undefined) {
    this.name = name;
    this.seedSeq = seed instanceof SeedSequence ? seed : new SeedSequence(seed);
    const words = this.seedSeq.generateState(4, { dtype: 'uint64' }).tolist({ bigint: true });
    const start = { ...seedLcg(words as bigint[]), hasSpare: false, spare: 0 };
    this.pcg = new PcgState(name === 'PCG64DXSM', start);
  }

  /**
   * A copy of the state, which survives JSON. Assign it, NumPy's `bit_generator.state`, or the JSON
   * text of either, to go on from there. As in NumPy, {@link seedSeq} is not part of it.
   *
   * @throws {ValueError} for a damaged state, or one of another generator or of a later version.
   */
  get state(): BitGeneratorState {
    const numpy = this.toNumpy();
    const state = { state: String(numpy.state.state), inc: String(numpy.state.inc) };
    return { version: STATE_VERSION, ...numpy, state };
  }

  set state(state: BitGeneratorState | NumpyState<bigint | string | number> | string) {
    const saved = readSaved(state);
    checkVersion(saved);
    if (saved.bit_generator !== this.name) {
      throw new ValueError(
        `bit_generator in the state of a ${this.name} must be '${this.name}'; got ${describe(saved.bit_generator)}`,
      );
    }
    const wide = readSaved(saved.state, "the field 'state'");
    const increment = readInteger('inc', wide.inc, 128);
    // An even increment can make the stream constant, and a rejection sampler endless.
    if (increment % 2n === 0n) throw new ValueError(`inc in a state must be odd; got ${increment}`);
    this.pcg.write({
      state: readInteger('state', wide.state, 128),
      increment,
      hasSpare: readInteger('has_uint32', saved.has_uint32, 1) === 1n,
      spare: Number(readInteger('uinteger', saved.uinteger, 32)),
    });
  }

  /** The {@link state}, for `JSON.stringify`. */
  toJSON(): BitGeneratorState {
    return this.state;
  }

  /** A copy of the state as NumPy has it, with bigints. */
  toNumpy(): NumpyState {
    const { state, increment, hasSpare, spare } = this.pcg.read();
    return {
      bit_generator: this.name,
      state: { state, inc: increment },
      has_uint32: Number(hasSpare),
      uinteger: spare,
    };
  }

  /** The state as text for Python's `rng.bit_generator.state = json.loads(text)`. */
  toNumpyJson(): string {
    return JSON.stringify({ ...this.state, version: undefined }).replace(/"(\d+)"/g, '$1');
  }

  /** The next word as a bigint, or a new uint64 array of the next `size` words. */
  randomRaw(options?: { size?: undefined }): bigint;
  randomRaw(options: { size: ShapeLike }): NDArray<'uint64'>;
  randomRaw(options?: { size?: ShapeLike }): bigint | NDArray<'uint64'>;
  randomRaw(options?: { size?: ShapeLike }): bigint | NDArray<'uint64'> {
    checkOptions('randomRaw', options, ['size']);
    const run = (count: number, slot: number): number => {
      this.pcg.enter(wordsKernels()).topBits(64, count, slot);
      return 0;
    };
    if (options?.size === undefined) {
      return withScratch(() => {
        const slot = scratchSlot(1, 8);
        run(1, slot);
        return heap('uint64')[slot / 8];
      });
    }
    const words = allocateArray('uint64', toShape(options.size, 'size'));
    mapBlocks({ inputs: [], output: 'uint64', run }, [], words);
    return words;
  }

  /**
   * Skips `delta` words in O(log delta), or goes back if it is negative, and returns this
   * generator. The spare 32 bits are dropped.
   */
  advance(delta: number | bigint): this {
    const { state, increment } = this.pcg.read();
    const multiplier = this.name === 'PCG64' ? PCG64_MULTIPLIER : DXSM_MULTIPLIER;
    const later = advanceLcg(state, multiplier, increment, exactInteger('delta', delta));
    this.pcg.write({ state: later, increment, hasSpare: false, spare: 0 });
    return this;
  }

  /** A new generator that is `jumps` times about 0.618 * 2^128 words ahead of this one. */
  jumped(options?: { jumps?: number | bigint }): this {
    checkOptions('jumped', options, ['jumps']);
    const copy = this.sibling(null);
    copy.pcg.write(this.pcg.read());
    return copy.advance(exactInteger('jumps', options?.jumps ?? 1) * JUMP);
  }

  /** New, independent generators of this kind, seeded by the children of {@link seedSeq}. */
  spawn(nChildren: number): this[] {
    return this.seedSeq.spawn(nChildren).map((child) => this.sibling(child));
  }

  private sibling(seed: Seed): this {
    return new (this.constructor as new (seed: Seed) => this)(seed);
  }
}

/**
 * NumPy's default bit generator, PCG XSL RR 128/64, with a period of 2^128.
 *
 * @throws {TypeError | ValueError | RangeError} for a seed that {@link SeedSequence} refuses.
 * @example
 * new PCG64(42).advance(10n ** 30n).randomRaw();
 */
export class PCG64 extends BitGenerator {
  constructor(seed?: Seed) {
    super('PCG64', seed);
  }
}

/**
 * The variant of {@link PCG64} with a stronger output function, for very many parallel streams.
 *
 * @throws {TypeError | ValueError | RangeError} for a seed that {@link SeedSequence} refuses.
 * @example
 * const rng = new Generator(new PCG64DXSM(42));
 */
export class PCG64DXSM extends BitGenerator {
  constructor(seed?: Seed) {
    super('PCG64DXSM', seed);
  }
}
