import { describe, describeShape } from '../describe.ts';
import { type Casting, checkCast } from '../dtype/promotion.ts';
import { readExact, readScalar } from '../dtype/scalar.ts';
import {
  type DataOf,
  type DType,
  type DTypeInfo,
  dtypeInfo,
  hasKind,
  type RealOf,
  type Scalar,
  type ScalarOf,
} from '../dtype/table.ts';
import { assign, copyInto } from '../engine/assign.ts';
import { deferral } from '../engine/deferral.ts';
import { ValueError } from '../errors.ts';
import { formatForConsole, formatStr } from '../format/format-array.ts';
import { type NDArrayJSON, toJSON } from '../format/to-json.ts';
import { track } from '../memory/scope.ts';
import { allocateData, Storage } from '../memory/storage.ts';
import { checkChoice, checkOptions } from '../options.ts';
import { DISPOSE, INSPECT } from '../symbols.ts';
import { type Axes, normalizeAxes, normalizeAxis } from './axis.ts';
import { broadcastView } from './broadcast.ts';
import { contiguousStrides, isContiguous, type Order, type ShapeLike, sizeOf } from './layout.ts';
import { locate } from './locate.ts';
import { allocateByAxes, axesOfCopy, inOrder, type OrderOption } from './order.ts';
import { reshapeView, resolveShape } from './reshape-view.ts';
import { type Nested, toNested, toScalars } from './to-nested.ts';

/**
 * An N-dimensional view of a typed array. Element `[i, j, ...]` lies at position
 * `offset + i * strides[0] + j * strides[1] + ...` of `data`.
 *
 * @example
 * const y = arange(35).reshape([5, 7]);
 * y.T.item(2, 1); // 9
 */
export class NDArray<out D extends DType = DType> implements Disposable {
  readonly dtype: D;
  readonly shape: readonly number[];
  /** The step along each axis, in elements (NumPy counts bytes). */
  readonly strides: readonly number[];
  /** The position of the first element, in elements. */
  readonly offset: number;
  /** The number of elements. */
  readonly size: number;
  /** @internal */
  readonly info: DTypeInfo;
  /** @internal */
  readonly contiguous: boolean;
  /** @internal */
  readonly writeable: boolean;
  /** @internal */
  storage: Storage;
  private readonly owner: boolean;

  /** @internal Arrays come from `array`, `zeros`, `frombuffer` and the like. */
  constructor(
    storage: Storage,
    info: DTypeInfo,
    shape: readonly number[],
    strides: readonly number[],
    offset: number,
    writeable: boolean,
    owner: boolean,
  ) {
    if (!(storage instanceof Storage)) {
      throw new TypeError('make an NDArray with array(), zeros() or frombuffer(), not with new');
    }
    this.dtype = info.name as D;
    this.shape = shape;
    this.strides = strides;
    this.offset = offset;
    this.size = sizeOf(shape);
    this.info = info;
    this.contiguous = isContiguous(shape, strides);
    this.writeable = writeable;
    this.storage = storage;
    this.owner = owner;
  }

  /** The number of axes. */
  get ndim(): number {
    return this.shape.length;
  }

  /** Bytes in one element. */
  get itemsize(): number {
    return this.info.itemsize;
  }

  /** Bytes in all elements. */
  get nbytes(): number {
    return this.size * this.itemsize;
  }

  /**
   * The whole typed array behind this view, not a copy: float16 as bits, complex numbers as pairs.
   * Once read, it is never recycled by `scope` or `using`.
   */
  get data(): DataOf<D> {
    return this.storage.expose();
  }

  /** The memory layout, and whether the array may be written to. */
  get flags(): {
    readonly cContiguous: boolean;
    readonly fContiguous: boolean;
    readonly owndata: boolean;
    readonly writeable: boolean;
  } {
    const { contiguous: cContiguous, owner: owndata, writeable } = this;
    return Object.freeze({ cContiguous, fContiguous: this.T.contiguous, owndata, writeable });
  }

  /** A view with the axes reversed. */
  get T(): NDArray<D> {
    return createView(this, this.shape.toReversed(), this.strides.toReversed());
  }

  /** A view of the real parts. */
  get real(): NDArray<RealOf<D>> {
    return partView(this, 0);
  }

  /** A view of the imaginary parts; for a real dtype, read-only zeros. */
  get imag(): NDArray<RealOf<D>> {
    if (this.info.kind === 'c') return partView(this, 1);
    return broadcastView(allocateArray(this.real.dtype, [], true), this.shape);
  }

  /**
   * Reads one element: by one index an axis, by a flat index, or with none if there is only one.
   *
   * @throws {IndexError} for an index out of range.
   * @throws {RangeError} for an integer beyond ±2^53: see {@link itemBigInt}.
   */
  item(...index: number[]): ScalarOf<D> {
    return readScalar(this.storage.borrow(), this.info, locate(this, index)) as ScalarOf<D>;
  }

  /** Like {@link item}, but reads an integer of any size, as a bigint. */
  itemBigInt(...index: number[]): bigint {
    return readBigInt(this, locate(this, index));
  }

  /**
   * Copies the elements into nested JS arrays; a 0-d array gives its scalar.
   *
   * @throws {RangeError} for an integer beyond ±2^53, unless `bigint` is set.
   */
  tolist(options?: { bigint?: false }): Nested<ScalarOf<D>>;
  tolist(options: { bigint: true }): Nested<bigint>;
  tolist(options?: { bigint?: boolean }): Nested<Scalar> {
    checkOptions('tolist', options, ['bigint']);
    if (options?.bigint) return toNested(this, (position) => readBigInt(this, position));
    return toScalars(this);
  }

  /**
   * Gives the elements another shape, in which one length may be -1: a view where strides allow
   * it, and otherwise a copy. `copy: true` always copies; `copy: false` throws rather than copy.
   *
   * @throws {ValueError} if the sizes differ.
   */
  reshape(shape: ShapeLike, options?: { order?: Order | 'A'; copy?: boolean }): NDArray<D> {
    checkOptions('reshape', options, ['order', 'copy']);
    const { order = 'C', copy } = options ?? {};
    const lengths = resolveShape(shape, this.size);
    if (axesOfCopy(this, checkChoice('order', order, ['C', 'F', 'A']))) {
      return this.T.reshape(lengths.reverse(), { copy }).T;
    }
    const view = copy ? undefined : reshapeView(this, lengths);
    if (view === undefined && copy === false) {
      throw new ValueError(`cannot reshape to ${describeShape(lengths)} without a copy`);
    }
    return view ?? copyAs(this, this.dtype, lengths);
  }

  /** The elements in one dimension: a view if they are contiguous in `order`, otherwise a copy. */
  ravel(options?: OrderOption): NDArray<D> {
    checkOptions('ravel', options, ['order']);
    const view = inOrder(this, options?.order);
    return view.contiguous ? createView(view, [this.size], [1]) : view.flatten();
  }

  /** A copy of the elements in one dimension. */
  flatten(options?: OrderOption): NDArray<D> {
    checkOptions('flatten', options, ['order']);
    return copyAs(inOrder(this, options?.order), this.dtype, [this.size]);
  }

  /**
   * A view with the axes in the order `axes`, by default reversed.
   *
   * @throws {ValueError} unless `axes` names each axis once.
   */
  transpose(axes?: readonly number[] | { axes?: readonly number[] }): NDArray<D> {
    if (axes === undefined) return this.T;
    if (!Array.isArray(axes)) {
      const options = axes as { axes?: readonly number[] };
      checkOptions('transpose', options, ['axes']);
      return this.transpose(options.axes);
    }
    if (axes.length !== this.ndim) {
      throw new ValueError(`axes must name all ${this.ndim} axes; got ${describe(axes)}`);
    }
    return selectAxes(this, normalizeAxes(axes, this.ndim, 'axes'));
  }

  /** A view with two axes exchanged. */
  swapaxes(axis1: number, axis2: number): NDArray<D> {
    const first = normalizeAxis(axis1, this.ndim, 'axis1');
    const second = normalizeAxis(axis2, this.ndim, 'axis2');
    return selectAxes(this, [...this.shape.keys()].with(first, second).with(second, first));
  }

  /**
   * A view without the axes of length 1, or without just those in `axis`.
   *
   * @throws {ValueError} if an axis in `axis` has another length.
   */
  squeeze(options?: { axis?: Axes }): NDArray<D> {
    checkOptions('squeeze', options, ['axis']);
    const named = options?.axis === undefined ? undefined : normalizeAxes(options.axis, this.ndim);
    const long = named?.find((axis) => this.shape[axis] !== 1);
    if (long !== undefined) {
      throw new ValueError(`cannot squeeze axis ${long}, whose length is ${this.shape[long]}`);
    }
    const stays = (axis: number): boolean => !(named?.includes(axis) ?? this.shape[axis] === 1);
    return selectAxes(this, [...this.shape.keys()].filter(stays));
  }

  /** A copy, laid out in `order`, by default `'C'`. */
  copy(options?: OrderOption): NDArray<D> {
    checkOptions('copy', options, ['order']);
    return this.astype(this.dtype, options);
  }

  /**
   * A copy in another dtype. With `copy: false`, an array that needs no change is returned itself.
   *
   * @throws {TypeError} if the rule `casting`, by default `'unsafe'`, forbids the cast.
   */
  astype<To extends DType>(
    dtype: To,
    options?: OrderOption & { casting?: Casting; copy?: boolean },
  ): NDArray<To> {
    if (options === undefined) return copyAs(this, dtype, this.shape);
    checkOptions('astype', options, ['order', 'casting', 'copy']);
    const { order, casting = 'unsafe', copy = true } = options;
    checkCast('the array', this.dtype, dtype, casting);
    const axes = axesOfCopy(this, order);
    const view = axes ? selectAxes(this, axes) : this;
    const laidOut = order === undefined || order === 'K' || view.contiguous;
    if (!copy && laidOut && (dtype as DType) === this.dtype) return this as NDArray as NDArray<To>;
    if (axes === undefined) return copyAs(this, dtype, this.shape);
    const result = allocateByAxes(dtype, this.shape, axes, false);
    copyInto(selectAxes(result, axes), view);
    return result;
  }

  /**
   * Sets every element to `value`, and returns this array.
   *
   * @throws {ValueError} if the array is read-only.
   */
  fill(value: Scalar | NDArray): this {
    assign(this, value);
    return this;
  }

  /** Yields a view of each entry along the first axis: 0-d ones, for a 1-D array. */
  *[Symbol.iterator](): Generator<NDArray<D>, void> {
    if (this.ndim === 0) throw new TypeError('cannot iterate over a 0-d array');
    const [length, ...shape] = this.shape;
    const [step, ...strides] = this.strides;
    for (let i = 0; i < length; i++) yield createView(this, shape, strides, this.offset + i * step);
  }

  /** Yields every element as a scalar, in row-major order. */
  get flat(): Generator<ScalarOf<D>, void> {
    return scalarsOf(this);
  }

  /** The elements as NumPy's `str` writes them; `setPrintoptions` changes how. */
  toString(): string {
    return formatStr(this);
  }

  /** A copy as plain data, which survives `JSON.stringify` and which `fromJSON` reads. */
  toJSON(): NDArrayJSON<D> {
    return toJSON(this);
  }

  /** @internal What `console.log` shows: NumPy's `repr`. */
  [INSPECT](): string {
    return formatForConsole(this);
  }

  /** Lets a 0-d array stand for its scalar, and stops `a + b` from quietly joining two strings. */
  [Symbol.toPrimitive](hint: string): string | number | boolean {
    if (hint === 'string') return this.toString();
    if (this.ndim === 0 && this.info.kind !== 'c') return this.item() as number | boolean;
    throw new TypeError(
      `operators do not work on an array of shape ${describeShape(this.shape)} and dtype ${this.dtype}; use add(), less() and the like, or String()`,
    );
  }

  /** Ends a `using` block: an array releases its memory, and a view only itself. */
  [DISPOSE](): void {
    if (this.owner) this.storage.release();
    else this.storage = new Storage(undefined, false);
  }
}

/** Makes a row-major array. Unless it is `zeroed`, the caller must write every element. */
export function allocateArray<D extends DType>(
  dtype: D,
  shape: readonly number[],
  zeroed = false,
): NDArray<D> {
  const info: DTypeInfo = dtypeInfo<DType>(dtype);
  const storage = new Storage(allocateData(info, sizeOf(shape), zeroed), false);
  track(storage);
  return new NDArray(storage, info, shape, contiguousStrides(shape), 0, true, true);
}

/** Makes a view of the storage of `a`. The caller answers for its staying in bounds. */
export function createView<D extends DType>(
  a: NDArray<D>,
  shape: readonly number[],
  strides: readonly number[],
  offset = a.offset,
  writeable = a.writeable,
): NDArray<D> {
  a.storage.borrow();
  return new NDArray(a.storage, a.info, shape, strides, offset, writeable, false);
}

/** A view with the given axes in the given order; any other axis is held at its first index. */
export function selectAxes<D extends DType>(a: NDArray<D>, axes: readonly number[]): NDArray<D> {
  const pick = (values: readonly number[]): number[] => axes.map((axis) => values[axis]);
  return createView(a, pick(a.shape), pick(a.strides));
}

/** The typed array behind `a`, for use during one operation: unlike `data`, it stays recyclable. */
export function borrowData<D extends DType>(a: NDArray<D>): DataOf<D> {
  return a.storage.borrow();
}

function copyAs<D extends DType>(a: NDArray, dtype: D, shape: readonly number[]): NDArray<D> {
  const deferred = dtype === a.dtype ? undefined : deferral?.cast(a, dtype);
  if (deferred) return deferred as NDArray<D>;
  const copy = allocateArray(dtype, shape);
  copyInto(copy, a);
  return copy;
}

function partView<D extends DType>(a: NDArray<D>, lane: number): NDArray<RealOf<D>> {
  a.storage.borrow();
  const { lanes, real } = a.info;
  const strides = a.strides.map((stride) => stride * lanes);
  const offset = a.offset * lanes + lane;
  return new NDArray(a.storage, dtypeInfo(real), a.shape, strides, offset, a.writeable, false);
}

function readBigInt(a: NDArray, position: number): bigint {
  if (!hasKind(a.dtype, 'biu')) throw new TypeError(`a ${a.dtype} array holds no bigints`);
  return BigInt(readExact(a.storage.borrow(), a.info, position) as number | bigint | boolean);
}

function* scalarsOf<D extends DType>(a: NDArray<D>): Generator<ScalarOf<D>, void> {
  for (let i = 0; i < a.size; i++) yield a.item(i);
}
