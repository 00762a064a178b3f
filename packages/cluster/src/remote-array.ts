import type { Casting, DType, NDArray, ScalarOf, ShapeLike } from '@ndkit/ndarray-core';
import {
  checkOptions,
  dtypeInfo,
  INSPECT,
  scalarOrArray,
  toIntegers,
} from '@ndkit/ndarray-core/kernel';
import type { PyValue } from '@ndkit/python-bridge';
import { call, type PythonName } from './python.ts';
import { Remote } from './remote.ts';
import type { Session } from './session.ts';

/** What a reduction over all axes gives: a 0-d array that collects as a JS scalar. */
export type RemoteScalar<D extends DType = DType> = RemoteArray<D, ScalarOf<D>>;

/** A remote array or scalar. */
export type AnyRemoteArray<D extends DType = DType> = RemoteArray<D, unknown>;

/**
 * An array that stays on the workers. It never changes: each operation gives a new handle.
 *
 * @example
 * const x = cluster.arange(1e10).reshape([-1, 100]);
 * await mean(x, { axis: 0 }).collect();
 */
export class RemoteArray<D extends DType = DType, T = NDArray<D>> extends Remote<T> {
  readonly dtype: D;
  /** The lengths. One that depends on a mask is `null` until `persist()`. */
  readonly shape: readonly (number | null)[];
  private readonly reducedBy: string | undefined;

  /** @internal `reducedBy` names the reduction, if the result is to be a scalar. */
  constructor(session: Session, graph: PyValue, reducedBy?: string) {
    super(session, graph);
    [this.dtype, this.shape] = call('sources.describe', graph).toJS<[D, (number | null)[]]>();
    this.reducedBy = reducedBy;
  }

  get ndim(): number {
    return this.shape.length;
  }

  /** The number of elements, or `null` if a length is unknown. */
  get size(): number | null {
    return this.shape.reduce((size, n) => (size === null || n === null ? null : size * n), 1);
  }

  /** The bytes that `collect` would move, or `null` if a length is unknown. */
  get nbytes(): number | null {
    return this.size === null ? null : this.size * dtypeInfo(this.dtype).itemsize;
  }

  /** The array with its axes reversed. */
  get T(): RemoteArray<D> {
    return this.transpose();
  }

  /** The array with its axes in the given order, by default reversed. */
  transpose(axes?: readonly number[]): RemoteArray<D> {
    return this.derive('operations.transpose', axes && toIntegers('axes', axes));
  }

  /** The same elements in C order under another shape, of which one length may be -1. */
  reshape(shape: ShapeLike): RemoteArray<D> {
    return this.derive('operations.reshape', toIntegers('shape', shape));
  }

  /** The elements cast to `dtype`. */
  astype<To extends DType>(dtype: To, options?: { casting?: Casting }): RemoteArray<To> {
    checkOptions('astype', options, ['casting']);
    dtypeInfo(dtype);
    return this.derive('operations.astype', dtype, options?.casting ?? 'unsafe');
  }

  override toString(): string {
    return `RemoteArray(shape=[${this.shape.map((n) => n ?? '?').join(', ')}], dtype=${this.dtype})`;
  }

  [INSPECT](): string {
    return this.toString();
  }

  /** @internal */
  derive<To extends DType>(operation: PythonName, ...args: unknown[]): RemoteArray<To> {
    return new RemoteArray(this.session, call(operation, this.graph, ...args));
  }

  /** @internal */
  like(graph: PyValue): this {
    return new RemoteArray(this.session, graph, this.reducedBy) as this;
  }

  /** @internal */
  protected toLocal(collected: PyValue): T {
    const array = collected.toNDArray();
    return (this.reducedBy ? scalarOrArray(this.reducedBy, array, undefined) : array) as T;
  }
}
