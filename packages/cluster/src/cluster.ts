import {
  type ArrayLike,
  asarray,
  type DType,
  type DTypeOf,
  type NDArray,
  type ResultType,
} from '@ndkit/ndarray-core';
import {
  checkInteger,
  checkOptions,
  describe,
  dtypeInfo,
  isPlainObject,
} from '@ndkit/ndarray-core/kernel';
import { toPandas } from '@ndkit/python-bridge/pandas';
import type { defaultRng } from '@ndkit/random-pcg';
import { DataFrame } from '@ndkit/series';
import { checkText } from './check-text.ts';
import { type ChunkOptions, chunkSizeOf } from './chunk-size.ts';
import { RemoteGenerator } from './generator.ts';
import { checkSession } from './operands.ts';
import { call, find, given } from './python.ts';
import { type AnyRemoteArray, RemoteArray } from './remote-array.ts';
import { RemoteFrame } from './remote-frame.ts';
import { JOB_OPTIONS, type JobOptions, type Session } from './session.ts';

type Real = number | bigint;
type Typed<D> = ChunkOptions & { dtype?: D };
type Abortable = Pick<JobOptions, 'signal'>;

/** The options of `readNpyStack`. */
export interface NpyStackOptions extends ChunkOptions, Abortable {
  /** The axis along which the files join, by default 0. */
  axis?: number;
}

/** The options of `readZarr`. */
export interface ZarrOptions extends ChunkOptions, Abortable {
  /** The array's path within a group. */
  component?: string;
  /** Settings of the store, such as credentials, under fsspec's names. */
  storageOptions?: Record<string, unknown>;
}

/** The options of `readParquet`. */
export interface ParquetOptions extends Abortable, Pick<ZarrOptions, 'storageOptions'> {
  /** The columns to read, by default all. */
  columns?: readonly string[];
}

/**
 * A connection to a Dask cluster, from `connect`.
 *
 * @example
 * await using cluster = await connect();
 * await sum(cluster.arange(1e8)).collect();
 */
export class Cluster implements AsyncDisposable {
  /** The scheduler's address, which another client can pass to `connect`. */
  readonly address: string;
  private readonly session: Session;

  /** @internal */
  constructor(session: Session) {
    this.session = session;
    this.address = session.python.getAttr('address').toJS<string>();
  }

  /** The most bytes that one array or table may move, in either direction. */
  get maxTransferBytes(): number {
    return this.session.maxTransferBytes;
  }

  /**
   * A copy of a local array, which is sent with each computation until it is persisted.
   *
   * @throws {TransferLimitError} if it is larger than `maxTransferBytes`.
   */
  array<T extends ArrayLike, D extends DType = DTypeOf<T>>(
    values: T,
    options?: Typed<D>,
  ): RemoteArray<NoInfer<D>> {
    checkOptions('array', options, ['dtype', 'chunkSize']);
    const local = asarray(values, { dtype: options?.dtype });
    const graph = call('sources.from_array', local, chunkSizeOf(options), this.maxTransferBytes);
    return new RemoteArray(this.session, graph);
  }

  /** The values of the local `arange`, which may here be more than 2^31. */
  arange<A extends Real, D extends DType = ResultType<A, A>>(
    stop: A,
    options?: Typed<D>,
  ): RemoteArray<NoInfer<D>>;
  arange<A extends Real, B extends Real, D extends DType = ResultType<A, B>>(
    start: A,
    stop: B,
    options?: Typed<D>,
  ): RemoteArray<NoInfer<D>>;
  arange<
    A extends Real,
    B extends Real,
    C extends Real,
    D extends DType = ResultType<NDArray<ResultType<A, B>>, C>,
  >(start: A, stop: B, step: C, options?: Typed<D>): RemoteArray<NoInfer<D>>;
  arange(...args: unknown[]): RemoteArray {
    const hasOptions = isPlainObject(args.at(-1)) || args.at(-1) === undefined;
    const options = hasOptions ? (args.pop() as Typed<DType> | undefined) : undefined;
    checkOptions('arange', options, ['dtype', 'chunkSize']);
    const isReal = (value: unknown): boolean => ['number', 'bigint'].includes(typeof value);
    if (args.length < 1 || args.length > 3 || !args.every(isReal)) {
      throw new TypeError(`arange takes one to three numbers; got ${describe(args)}`);
    }
    const [start, stop, step = 1] = args.length === 1 ? [0, args[0]] : args;
    const isWhole = args.every((value) => typeof value === 'bigint' || Number.isSafeInteger(value));
    const dtype = options?.dtype ?? (isWhole ? 'int64' : 'float64');
    dtypeInfo(dtype);
    const graph = call('sources.arange', start, stop, step, dtype, chunkSizeOf(options));
    return new RemoteArray(this.session, graph);
  }

  /** A generator of remote arrays, seeded as the local `defaultRng` is. A local one is copied. */
  defaultRng(seed?: Parameters<typeof defaultRng>[0]): RemoteGenerator {
    return new RemoteGenerator(this.session, seed);
  }

  /**
   * Joins `.npy` files that the workers read: those listed, or all of a folder, with the numbers in
   * their names in order (`2.npy` before `10.npy`).
   *
   * @throws {ValueError} if there is none, one is damaged, or their shapes do not join.
   */
  async readNpyStack(
    source: string | readonly string[],
    options: NpyStackOptions = {},
  ): Promise<RemoteArray> {
    checkOptions('readNpyStack', options, ['axis', 'chunkSize', 'signal']);
    for (const path of [source].flat()) checkText('a path', path);
    const [axis, chunkSize] = [checkInteger('axis', options.axis ?? 0), chunkSizeOf(options)];
    const headers = await this.session.run(
      'on_worker',
      [find('tasks.npy_headers'), source],
      options,
    );
    return new RemoteArray(this.session, call('sources.npy_stack', headers, axis, chunkSize));
  }

  /** A Zarr array, at a path or URL that the workers read. They need the `zarr` package. */
  async readZarr(path: string, options: ZarrOptions = {}): Promise<RemoteArray> {
    checkOptions('readZarr', options, ['component', 'storageOptions', 'chunkSize', 'signal']);
    const chunkSize = chunkSizeOf(options);
    const settings = given({ path: options.component, storage_options: options.storageOptions });
    const store = [checkText('path', path), settings];
    const header = await this.session.run(
      'on_worker',
      [find('tasks.zarr_header'), ...store],
      options,
    );
    return new RemoteArray(this.session, call('sources.zarr_array', header, ...store, chunkSize));
  }

  /**
   * A copy of a local table, in partitions of `chunkSize` rows.
   *
   * @throws {TransferLimitError} if it is larger than `maxTransferBytes`.
   * @throws {ValueError} if it has row labels without a name.
   */
  frame(table: DataFrame, options?: ChunkOptions): RemoteFrame {
    checkOptions('frame', options, ['chunkSize']);
    if (!(table instanceof DataFrame)) {
      throw new TypeError(`frame takes a DataFrame; got ${describe(table)}`);
    }
    const graph = call(
      'tables.from_frame',
      toPandas(table),
      chunkSizeOf(options),
      this.maxTransferBytes,
    );
    return new RemoteFrame(this.session, graph);
  }

  /** Parquet files, a folder or a glob. The workers read the rows, and this process the schema. */
  async readParquet(
    source: string | readonly string[],
    options: ParquetOptions = {},
  ): Promise<RemoteFrame> {
    checkOptions('readParquet', options, ['columns', 'storageOptions', 'signal']);
    for (const path of [source].flat()) checkText('a path', path);
    const settings = given({ columns: options.columns, storage_options: options.storageOptions });
    const args = [find('tables.read_parquet'), source, settings];
    return new RemoteFrame(this.session, await this.session.run('on_client', args, options));
  }

  /**
   * Computes `data` and keeps it on the cluster under `name`, for any client, until it is
   * unregistered or the scheduler stops. Returns a handle to what is kept.
   *
   * @throws {RegistrationError} if the name is taken.
   */
  async register<T extends AnyRemoteArray | RemoteFrame>(
    name: string,
    data: T,
    options?: JobOptions,
  ): Promise<T> {
    checkOptions('register', options, JOB_OPTIONS);
    if (!(data instanceof RemoteArray || data instanceof RemoteFrame)) {
      throw new TypeError(
        `register needs an array or a table on the cluster; got ${describe(data)}`,
      );
    }
    checkSession('register', this.session, data);
    const held = await this.session.run('register', [checkText('name', name), data.graph], options);
    return data.like(held) as T;
  }

  /**
   * The array that is registered as `name`. With `dtype`, the handle is checked and typed.
   *
   * @throws {RegistrationError} if there is none.
   * @throws {TypeError} if it is no array, or has another dtype.
   */
  async attach<D extends DType = DType>(
    name: string,
    options?: Abortable & { dtype?: D },
  ): Promise<RemoteArray<D>> {
    checkOptions('attach', options, ['dtype', 'signal']);
    const graph = await this.session.run('attach', [checkText('name', name)], options);
    const array = new RemoteArray<D>(this.session, graph);
    if (array.dtype === (options?.dtype ?? array.dtype)) return array;
    throw new TypeError(`${describe(name)} is ${array.dtype}; expected ${options?.dtype}`);
  }

  /**
   * The table that is registered as `name`.
   *
   * @throws {RegistrationError} if there is none.
   * @throws {TypeError} if it is no table.
   */
  async attachFrame(name: string, options?: Abortable): Promise<RemoteFrame> {
    checkOptions('attachFrame', options, ['signal']);
    const graph = await this.session.run('attach', [checkText('name', name)], options);
    return new RemoteFrame(this.session, graph);
  }

  /**
   * Frees a name. Handles that are attached keep working.
   *
   * @throws {RegistrationError} if it is not registered.
   */
  async unregister(name: string): Promise<void> {
    await this.session.run('unregister', [checkText('name', name)]);
  }

  /** Whether anything is registered as `name`. */
  async isRegistered(name: string): Promise<boolean> {
    checkText('name', name);
    return (await this.session.run('names', [])).toJS<string[]>().includes(name);
  }

  /** Disconnects, and stops the cluster if `connect` started it. Work under way is rejected. */
  close(): Promise<void> {
    return this.session.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
