import type {
  ArrayLike,
  DType,
  DTypeOf,
  IntegerDType,
  NDArray,
  Nested,
  Scalar,
  ScalarOf,
  ShapeLike,
  TypedArray,
} from '@ndkit/ndarray-core';
import { frombuffer } from '@ndkit/ndarray-core';
import { checkInteger, describe, sizeOf } from '@ndkit/ndarray-core/kernel';
import { BitGenerator, PCG64 } from '../bits/bit-generator.ts';
import type { Seed } from '../bits/seed-sequence.ts';
import { fillIntegers, type IntegersOptions, integers } from '../distributions/integers.ts';
import {
  dirichlet,
  type MultivariateHypergeometricOptions,
  multinomial,
  multivariateHypergeometric,
} from '../distributions/multivariate.ts';
import type { Drawn, SizeOption } from '../distributions/signatures.ts';
import { type ChoiceOptions, choice } from './choice.ts';
import { Distributions } from './distributions.ts';
import { type AxisOption, permutation, permuted, shuffle } from './shuffle.ts';

type Integral = IntegerDType | 'bool';
type Unsized = { size?: undefined };

/** One entry of `A`: a scalar if it is flat, and otherwise an array. An `NDArray` may be either. */
type EntryOf<A> = A extends TypedArray | readonly Scalar[]
  ? ScalarOf<DTypeOf<A>>
  : A extends readonly unknown[]
    ? NDArray<DTypeOf<A>>
    : ScalarOf<DTypeOf<A>> | NDArray<DTypeOf<A>>;

/**
 * Draws from many distributions, using up its bit generator's stream exactly as NumPy's
 * `Generator` does.
 *
 * Parameters are positional and broadcast against each other and `size`. The result is a new array
 * if there is a `size` or an array among them, and otherwise a scalar. A parameter outside its
 * domain is a `ValueError`, and a refused call draws nothing.
 *
 * @example
 * const rng = new Generator(new PCG64DXSM(42));
 * rng.normal(10, 2, { size: [2, 3] });
 */
export class Generator extends Distributions {
  /** The source of random bits, which holds the state. */
  readonly bitGenerator: BitGenerator;

  constructor(bitGenerator: BitGenerator) {
    super();
    if (!(bitGenerator instanceof BitGenerator)) {
      throw new TypeError(
        `Generator takes a PCG64 or a PCG64DXSM, and defaultRng a seed; got ${describe(bitGenerator)}`,
      );
    }
    this.bitGenerator = bitGenerator;
  }

  /**
   * Uniform integers from `low` up to `high`, or with one bound, from 0 up to it.
   *
   * @throws {ValueError} for an empty range, or one that `dtype` cannot hold.
   * @throws {RangeError} for a scalar beyond ±2^53: draw it with `size: []`, and use `itemBigInt`.
   * @example
   * rng.integers(1, 6, { endpoint: true, size: 10, dtype: 'uint8' });
   */
  integers<D extends Integral = 'int64'>(
    high: ArrayLike,
    options: IntegersOptions<D> & { size: ShapeLike },
  ): NDArray<NoInfer<D>>;
  integers<D extends Integral = 'int64'>(
    low: ArrayLike,
    high: ArrayLike,
    options: IntegersOptions<D> & { size: ShapeLike },
  ): NDArray<NoInfer<D>>;
  integers<H extends ArrayLike, D extends Integral = 'int64'>(
    high: H,
    options?: IntegersOptions<D> & Unsized,
  ): Drawn<[H], NoInfer<D>>;
  integers<L extends ArrayLike, H extends ArrayLike, D extends Integral = 'int64'>(
    low: L,
    high: H,
    options?: IntegersOptions<D> & Unsized,
  ): Drawn<[L, H], NoInfer<D>>;
  integers<D extends Integral = 'int64'>(
    ...args:
      | [high: ArrayLike, options?: IntegersOptions<D>]
      | [low: ArrayLike, high: ArrayLike, options?: IntegersOptions<D>]
  ): ScalarOf<NoInfer<D>> | NDArray<NoInfer<D>>;
  integers(...args: unknown[]): unknown {
    return integers(this, args);
  }

  /**
   * New random bytes.
   *
   * @example
   * rng.bytes(16);
   */
  bytes(length: number): Uint8Array {
    const count = sizeOf([checkInteger('length', length, 0)]);
    // NumPy draws 32 bits even for no bytes.
    const words = new Uint32Array(Math.max(1, Math.ceil(count / 4)));
    fillIntegers(this, frombuffer(words), 0n, 0xffffffffn);
    const bytes = new Uint8Array(words.buffer);
    return bytes.length === count ? bytes : bytes.slice(0, count);
  }

  /**
   * Copies a random sample of the entries of `a` along `axis`, or of the integers below `a`.
   * Without `size` it gives one entry. A JS array of strings or objects gives its own items.
   *
   * @throws {ValueError} if there are too few entries, or `p` is not a distribution over them.
   * @example
   * rng.choice(5, { size: 3, replace: false, p: [0.1, 0, 0.3, 0.6, 0] });
   * rng.choice(['heads', 'tails']);
   */
  choice(a: number | bigint, options: ChoiceOptions & { size: ShapeLike }): NDArray<'int64'>;
  choice(a: number | bigint, options?: ChoiceOptions & Unsized): number;
  choice(a: number | bigint, options?: ChoiceOptions): number | NDArray<'int64'>;
  choice<A extends ArrayLike>(
    a: A,
    options: ChoiceOptions & { size: ShapeLike },
  ): NDArray<DTypeOf<A>>;
  choice<A extends ArrayLike>(a: A, options?: ChoiceOptions & Unsized): EntryOf<A>;
  choice<A extends ArrayLike>(a: A, options?: ChoiceOptions): EntryOf<A> | NDArray<DTypeOf<A>>;
  choice<T>(a: readonly T[], options: ChoiceOptions & { size: number }): T[];
  choice<T>(a: readonly T[], options?: ChoiceOptions & Unsized): T;
  choice<T>(a: readonly T[], options?: ChoiceOptions): Nested<T>;
  choice(a: unknown, options?: ChoiceOptions): unknown {
    return choice(this, a, options);
  }

  /**
   * Reorders the entries of an array along `axis`, or the items of any JS array, in place.
   *
   * @throws {ValueError} if `x` is read-only.
   * @example
   * rng.shuffle(matrix); // rows move whole
   */
  shuffle(x: NDArray | TypedArray | unknown[], options?: AxisOption): void {
    shuffle(this, x, options);
  }

  /**
   * A shuffled copy of `x`, or the integers below `x` in random order.
   *
   * @throws {AxisError} if `x` has no such axis.
   * @example
   * rng.permutation(10);
   */
  permutation(x: number | bigint, options?: AxisOption): NDArray<'int64'>;
  permutation<A extends ArrayLike>(x: A, options?: AxisOption): NDArray<DTypeOf<A>>;
  permutation<T>(x: readonly T[], options?: AxisOption): T[];
  permutation(x: unknown, options?: AxisOption): unknown {
    return permutation(this, x, options);
  }

  /**
   * A copy of `x` with each line along `axis` shuffled on its own, or without `axis`, with all
   * elements shuffled. `out` takes the result, and may be `x`.
   *
   * @throws {AxisError} if `x` has no such axis.
   * @example
   * rng.permuted(matrix, { axis: 1 }); // each row gets its own order
   */
  permuted<A extends ArrayLike, D extends DType = DTypeOf<A>>(
    x: A,
    options?: { axis?: number | null; out?: NDArray<D> },
  ): NDArray<NoInfer<D>> {
    return permuted(this, x, options) as NDArray<D>;
  }

  /**
   * New vectors of shares that sum to 1, with the concentrations `alpha >= 0`.
   *
   * @example
   * rng.dirichlet([10, 5, 3], { size: 20 }); // shape [20, 3]
   */
  dirichlet(alpha: ArrayLike, options?: SizeOption): NDArray<'float64'> {
    return dirichlet(this, alpha, options);
  }

  /**
   * New vectors that count each outcome in `n` trials. The last axis of `pvals` holds the outcomes'
   * probabilities, of which the last is taken to be what the others leave.
   *
   * @example
   * rng.multinomial([10, 20], [0.5, 0.3, 0.2]); // shape [2, 3]
   */
  multinomial(n: ArrayLike, pvals: ArrayLike, options?: SizeOption): NDArray<'int64'> {
    return multinomial(this, n, pvals, options);
  }

  /**
   * New vectors that count each colour among `nsample` items, taken from an urn that has
   * `colors[i]` items of colour `i`.
   *
   * @example
   * rng.multivariateHypergeometric([16, 8, 4], 6, { size: 3 });
   */
  multivariateHypergeometric(
    colors: ArrayLike,
    nsample: number,
    options?: MultivariateHypergeometricOptions,
  ): NDArray<'int64'> {
    return multivariateHypergeometric(this, colors, nsample, options);
  }

  /**
   * New generators whose streams are independent of this one's and of each other.
   *
   * @example
   * const [forNoise, forPlacement] = rng.spawn(2);
   */
  spawn(nChildren: number): Generator[] {
    return this.bitGenerator.spawn(nChildren).map((child) => new Generator(child));
  }
}

/**
 * Makes a {@link Generator} on a {@link PCG64} with this seed, or around this bit generator. A
 * `Generator` is returned as it is.
 *
 * @throws {TypeError | ValueError | RangeError} for a seed that `SeedSequence` refuses.
 * @example
 * defaultRng(42).random(); // 0.7739560485559633, as in NumPy
 */
export function defaultRng(seed?: Seed | BitGenerator | Generator): Generator {
  if (seed instanceof Generator) return seed;
  return new Generator(seed instanceof BitGenerator ? seed : new PCG64(seed));
}
