import type { DType, IntegerDType, ShapeLike } from '@ndkit/ndarray-core';
import { ValueError } from '@ndkit/ndarray-core';
import { checkOptions, describe, isPlainObject, toIntegers } from '@ndkit/ndarray-core/kernel';
import type { PyValue } from '@ndkit/python-bridge';
import { defaultRng } from '@ndkit/random-pcg';
import { type ChunkOptions, chunkSizeOf } from './chunk-size.ts';
import { call, given } from './python.ts';
import { RemoteArray } from './remote-array.ts';
import type { Session } from './session.ts';

/** The shape of a draw, and its chunks. */
export interface DrawOptions extends ChunkOptions {
  size: ShapeLike;
}

type Float = 'float32' | 'float64';
type Whole = number | bigint;
type IntegerOptions<D> = DrawOptions & { dtype?: D; endpoint?: boolean };
type UpToTwo<T, O> = [options: O] | [T, options: O] | [T, T, options: O];

/**
 * Seeded draws that the workers make. `random` and `uniform` give the local generator's values,
 * whatever the chunks. The others give each chunk a stream of its own, so their values, and those
 * of later draws, are not the local ones; they repeat for one seed and `chunkSize`.
 *
 * @example
 * cluster.defaultRng(42).uniform(-1, 1, { size: 1e10 });
 */
export class RemoteGenerator {
  private readonly session: Session;
  private readonly python: PyValue;

  /** @internal */
  constructor(session: Session, seed: Parameters<typeof defaultRng>[0]) {
    this.session = session;
    this.python = call('sources.Generator', defaultRng(seed).bitGenerator.toNumpy());
  }

  /** Uniform values in [0, 1). */
  random<D extends Float = 'float64'>(options: DrawOptions & { dtype?: D }): RemoteArray<D> {
    return this.draw('random', [options], ['dtype']);
  }

  /** Uniform values in [low, high), by default [0, 1). */
  uniform(...args: UpToTwo<number, DrawOptions>): RemoteArray<'float64'> {
    return this.draw('uniform', args);
  }

  /** Normal values of mean 0 and deviation 1. */
  standardNormal<D extends Float = 'float64'>(
    options: DrawOptions & { dtype?: D },
  ): RemoteArray<D> {
    return this.draw('standard_normal', [options], ['dtype']);
  }

  /** Normal values of mean `loc` and deviation `scale`, by default 0 and 1. */
  normal(...args: UpToTwo<number, DrawOptions>): RemoteArray<'float64'> {
    return this.draw('normal', args);
  }

  /** Exponential values of mean `scale`, by default 1. */
  exponential(...args: [DrawOptions] | [scale: number, DrawOptions]): RemoteArray<'float64'> {
    return this.draw('exponential', args);
  }

  /** Poisson counts of mean `lam`, by default 1. */
  poisson(...args: [DrawOptions] | [lam: number, DrawOptions]): RemoteArray<'int64'> {
    return this.draw('poisson', args);
  }

  /** Integers in [low, high), or with one bound in [0, high). */
  integers<D extends IntegerDType = 'int64'>(
    ...args: [high: Whole, IntegerOptions<D>] | [low: Whole, high: Whole, IntegerOptions<D>]
  ): RemoteArray<D> {
    return this.draw('integers', args, ['dtype', 'endpoint']);
  }

  private draw<D extends DType>(
    method: string,
    args: readonly unknown[],
    extras: readonly ('dtype' | 'endpoint')[] = [],
  ): RemoteArray<D> {
    const options = args.at(-1) as IntegerOptions<DType>;
    if (!isPlainObject(options) || options.size === undefined) {
      throw new TypeError('a draw on a cluster needs a size, as in { size: 1e9 }');
    }
    checkOptions(method, options, ['size', 'chunkSize', ...extras]);
    const parameters = args.slice(0, -1);
    for (const value of parameters) {
      if (typeof value === 'number' || typeof value === 'bigint') continue;
      throw new TypeError(`on a cluster, a parameter must be a number; got ${describe(value)}`);
    }
    const shape = toIntegers('size', options.size);
    if (shape.some((length) => length < 0)) {
      throw new ValueError(`size must not be negative; got ${describe(options.size)}`);
    }
    const named = given({ dtype: options.dtype, endpoint: options.endpoint });
    const draw = this.python.getAttr('draw');
    return new RemoteArray(
      this.session,
      call(draw, method, parameters, named, shape, chunkSizeOf(options)),
    );
  }
}
