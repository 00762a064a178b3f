import { array, type NDArray, ValueError } from '@ndkit/ndarray-core';
import {
  allocateArray,
  borrowData,
  checkChoice,
  checkInteger,
  checkOptions,
  isPlainObject,
  toShape,
} from '@ndkit/ndarray-core/kernel';
import { type Entropy, listEntropy, systemEntropy, toWords } from './entropy.ts';
import { checkVersion, readInteger, readSaved, STATE_VERSION } from './saved-state.ts';
import { expandPool, mixPool } from './seed-pool.ts';

/** Mixing takes time in the square of the pool's size. */
const MAX_POOL_SIZE = 4096;
const MAX_CHILDREN_AT_ONCE = 2 ** 20;

/** The options of a {@link SeedSequence}. */
export interface SeedSequenceOptions {
  /** The path from the root of a tree of spawned sequences to this one. */
  spawnKey?: Entropy;
  /** The 32-bit words of entropy that are kept: from 4, the default, to 4096. */
  poolSize?: number;
  /** The number that the next spawned child gets. */
  nChildrenSpawned?: number;
}

/** A saved {@link SeedSequence}: NumPy's `seed_seq.state`, with integers as decimal strings. */
export interface SeedSequenceState {
  version: 1;
  entropy: string | string[];
  spawn_key: string[];
  pool_size: number;
  n_children_spawned: number;
}

/** Seeds a bit generator. Without a seed, or with `null`, it takes entropy from the system. */
export type Seed = Entropy | SeedSequence | null;

/**
 * Turns entropy of any size and quality into good seeds, and into independent child sequences.
 *
 * @throws {TypeError} for entropy that is not made of integers.
 * @throws {ValueError} for a negative one.
 * @throws {RangeError} for a number beyond 2^53, which must be a bigint.
 * @example
 * const workers = new SeedSequence(12345).spawn(4).map((child) => defaultRng(child));
 */
export class SeedSequence {
  /** The entropy that was given, or taken from the system: log it to repeat a run. */
  readonly entropy: bigint | readonly bigint[];
  /** The path from the root of a tree of spawned sequences to this one. */
  readonly spawnKey: readonly bigint[];
  /** The number of 32-bit words in the pool. */
  readonly poolSize: number;
  readonly #pool: Uint32Array;
  #spawned: number;

  constructor(entropy?: Entropy | null, options?: SeedSequenceOptions) {
    checkOptions('SeedSequence', options, ['spawnKey', 'poolSize', 'nChildrenSpawned']);
    const { spawnKey = [], poolSize = 4, nChildrenSpawned = 0 } = options ?? {};
    if (isPlainObject(entropy)) {
      throw new TypeError(
        'a seed must be made of integers; got an object. To go on from a saved state, assign it to bitGenerator.state, or use SeedSequence.fromJSON',
      );
    }
    const given = entropy ?? systemEntropy();
    const integers = listEntropy('a seed', given);
    this.entropy = typeof given === 'object' ? Object.freeze(integers) : integers[0];
    this.spawnKey = Object.freeze(listEntropy('spawnKey', spawnKey));
    this.poolSize = checkInteger('poolSize', poolSize, 4);
    if (this.poolSize > MAX_POOL_SIZE) {
      throw new ValueError(`poolSize must be at most ${MAX_POOL_SIZE}; got ${poolSize}`);
    }
    this.#spawned = checkInteger('nChildrenSpawned', nChildrenSpawned, 0);
    // The key starts beyond the pool, so that a child does not equal some longer seed.
    const words = toWords(integers);
    while (words.length < this.poolSize) words.push(0);
    this.#pool = mixPool(words.concat(toWords(this.spawnKey)), this.poolSize);
  }

  /**
   * Restores what {@link toJSON} saved, from the object or its JSON text.
   *
   * @throws {ValueError} for a damaged state, or one of a later version.
   */
  static fromJSON(state: SeedSequenceState | string): SeedSequence {
    const saved = readSaved(state);
    checkVersion(saved);
    const read = (name: string, value = saved[name]): Entropy =>
      Array.isArray(value) ? value.map((item) => read(name, item)) : readInteger(name, value);
    return new SeedSequence(read('entropy'), {
      spawnKey: read('spawn_key'),
      poolSize: Number(readInteger('pool_size', saved.pool_size)),
      nChildrenSpawned: Number(readInteger('n_children_spawned', saved.n_children_spawned, 53)),
    });
  }

  /** How many children have been spawned. */
  get nChildrenSpawned(): number {
    return this.#spawned;
  }

  /** A copy of the mixed entropy. */
  get pool(): NDArray<'uint32'> {
    return array(this.#pool);
  }

  /** A new array of `nWords` well-mixed words, the same on every call. */
  generateState<D extends 'uint32' | 'uint64' = 'uint32'>(
    nWords: number,
    options?: { dtype?: D },
  ): NDArray<NoInfer<D>> {
    checkOptions('generateState', options, ['dtype']);
    const dtype = checkChoice('dtype', options?.dtype ?? 'uint32', ['uint32', 'uint64']);
    const state = allocateArray(dtype, toShape(checkInteger('nWords', nWords), 'nWords'));
    const { buffer, byteOffset, byteLength } = borrowData(state);
    expandPool(this.#pool, new Uint32Array(buffer, byteOffset, byteLength / 4));
    return state as NDArray<D>;
  }

  /**
   * Makes sequences that are independent of this one, of each other and of earlier children.
   *
   * @throws {ValueError} for more than 2^20 at once.
   */
  spawn(nChildren: number): SeedSequence[] {
    const length = checkInteger('nChildren', nChildren, 0);
    if (length > MAX_CHILDREN_AT_ONCE) {
      throw new ValueError(`nChildren must be at most ${MAX_CHILDREN_AT_ONCE}; got ${length}`);
    }
    const { entropy, spawnKey, poolSize } = this;
    return Array.from(
      { length },
      () => new SeedSequence(entropy, { spawnKey: [...spawnKey, this.#spawned++], poolSize }),
    );
  }

  /** Everything that later seeds and children depend on, in a form that survives JSON. */
  toJSON(): SeedSequenceState {
    const { entropy } = this;
    return {
      version: STATE_VERSION,
      entropy: typeof entropy === 'bigint' ? String(entropy) : entropy.map(String),
      spawn_key: this.spawnKey.map(String),
      pool_size: this.poolSize,
      n_children_spawned: this.#spawned,
    };
  }
}
