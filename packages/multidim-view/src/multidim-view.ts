import {
  type ArrayLike,
  asarray,
  type DType,
  IndexError,
  type NDArray,
  type Scalar,
  ValueError,
} from '@ndkit/ndarray-core';
import {
  allocateArray,
  asAddends,
  asAssignedValue,
  assign,
  BlockWriter,
  borrowData,
  checkCast,
  checkChoice,
  checkOptions,
  checkReturned,
  checkWriteable,
  describeShape,
  hasKind,
  isScalar,
  mayOverlap,
  prepareOut,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import type { EvenAxis } from './even-axis.ts';
import { checkFillValue } from './fill-value.ts';
import { gradient } from './gradient.ts';
import { type Inexact, inexact } from './inexact.ts';
import { KeyBlocks } from './key-blocks.ts';
import { asRealArray, toKeys } from './keys.ts';
import { lookUp, METHODS, type Method } from './look-up.ts';
import { fillMisses, MissedKeys, type OnMiss, refuseMisses } from './misses.ts';
import { nearestIndices } from './nearest-indices.ts';
import { type StoreMode, store } from './store.ts';
import { axesOf } from './value-ranges.ts';

/** The dtype that the method `M` gives on a source of dtype `D`. */
type ValueDType<D extends DType, M extends Method> = { nearest: D; linear: Inexact<D> }[M];

/** What `get` gives for keys off the grid: one value, or a function of all `(M, d)` such keys. */
export type InvalidValue = Scalar | ((keys: NDArray<'float64'>) => ArrayLike);

/** How a {@link MultidimView} reads its keys. */
export interface MultidimViewOptions<M extends Method = Method> {
  /**
   * For each axis, the coordinates of its first and last node; both are on the grid. Without this,
   * keys are indices.
   */
  valueRanges?: ArrayLike;
  /** By default `'nearest'`. */
  method?: M;
  /** By default -1, or 0 where the result is unsigned or bool. */
  invalidValue?: InvalidValue;
  /** `false` makes a key off the grid throw an `IndexError`. */
  checkSafety?: boolean;
}

/** The class behind `MultidimView`, which `construct.ts` exports with a typed constructor. */
export class MultidimView<D extends DType, M extends Method> {
  /** The grid. Writes to it show in the view, and the other way round. */
  readonly source: NDArray<D>;
  /** The dtype that {@link get} gives: the source's, but float64 where integers are interpolated. */
  readonly dtype: ValueDType<D, M>;
  readonly method: M;
  readonly invalidValue: InvalidValue;
  readonly checkSafety: boolean;
  private readonly axes: readonly EvenAxis[];

  constructor(source: ArrayLike, options?: MultidimViewOptions<M>) {
    checkOptions('MultidimView', options, ['valueRanges', 'method', 'invalidValue', 'checkSafety']);
    const { valueRanges, method = 'nearest', invalidValue, checkSafety = true } = options ?? {};
    this.source = asarray(source) as NDArray<D>;
    const { shape, size } = this.source;
    if (size === 0) {
      throw new ValueError(`source needs a node on every axis; got shape ${describeShape(shape)}`);
    }
    const dtype = method === 'linear' ? inexact(this.source.dtype) : this.source.dtype;
    const invalid = invalidValue ?? (hasKind(dtype, 'bu') ? 0 : -1);
    this.dtype = dtype as ValueDType<D, M>;
    this.method = checkChoice('method', method, METHODS) as M;
    this.invalidValue =
      typeof invalid === 'function' ? invalid : checkFillValue('invalidValue', invalid, dtype);
    this.checkSafety = checkChoice('checkSafety', checkSafety, [true, false]);
    this.axes = axesOf(shape, valueRanges);
  }

  /** For each axis, the coordinates of its first and last node. */
  get valueRanges(): [first: number, last: number][] {
    return this.axes.map(({ first, last }) => [first, last]);
  }

  /**
   * Copies the values at `(..., d)` keys into an array of shape `(...)`, or into `out`.
   *
   * @throws {IndexError} for a key off the grid, if `checkSafety` is false.
   * @example
   * new MultidimView([[1, 2], [3, 4]]).get([[1, 0], [0, 2]]).tolist(); // [3, -1]
   */
  get<Out extends DType = ValueDType<D, M>>(
    keys: ArrayLike,
    options?: { out?: NDArray<Out> },
  ): NDArray<NoInfer<Out>> {
    checkOptions('get', options, ['out']);
    const { source, axes, dtype, invalidValue } = this;
    const given = toKeys(keys, axes.length);
    const out = prepareOut('get', options?.out, dtype, given.shape);
    const mayThrow = !this.checkSafety || typeof invalidValue === 'function';
    const needsCopy =
      options?.out !== undefined &&
      (mayThrow ||
        out.dtype !== dtype ||
        !out.flags.cContiguous ||
        [source, ...given.parts].some((input) => mayOverlap(out, input)));
    const result = needsCopy ? allocateArray<DType>(dtype, given.shape) : out;
    const linearAxes = this.method === 'linear' ? axes.length : 0;
    if (typeof invalidValue === 'function') {
      const missed = new MissedKeys();
      lookUp(source, axes, given, linearAxes, result, this.orRefuse(missed.save));
      missed.resolve(result, axes.length, (bad) => {
        const values = checkReturned('invalidValue', invalidValue(bad));
        return isScalar(values) ? checkFillValue('invalidValue', values, dtype) : values;
      });
    } else {
      const onMiss = this.orRefuse(fillMisses(result, invalidValue));
      lookUp(source, axes, given, linearAxes, result, onMiss);
    }
    if (needsCopy) assign(out, result);
    return out as NDArray<Out>;
  }

  /**
   * Writes `values`, broadcast to one for each key, to the nearest nodes. Keys off the grid are
   * passed over, and of several keys at one node the last wins.
   *
   * @throws {IndexError} for a key off the grid, if `checkSafety` is false; nothing is written.
   * @throws {ValueError} if the source is read-only.
   * @example
   * view.set([[0, 1], [9, 9]], [5, 6]);
   */
  set(keys: ArrayLike, values: ArrayLike): void {
    this.write(keys, values, 'set');
  }

  /**
   * Like {@link set}, but adds to the nodes, once for each key, as `np.add.at` does.
   *
   * @throws {TypeError} for values of a higher kind than the source's, such as floats to integers.
   * @example
   * occupancy.add(points, 1); // counts the points nearest to each node
   */
  add(keys: ArrayLike, values: ArrayLike): void {
    const { dtype } = this.source;
    const terms = asAddends(values, dtype);
    if (!(hasKind(dtype, 'iu') && hasKind(terms.dtype, 'iu'))) {
      checkCast('the values', terms.dtype, dtype, 'same_kind');
    }
    this.write(keys, values, 'add');
  }

  /**
   * Computes the slopes of the linear interpolant, whatever `method` is, as a new `(..., d)` array:
   * NaN off the grid. On a node it takes the cell that starts there, or else the last cell.
   *
   * @throws {IndexError} for a key off the grid, if `checkSafety` is false.
   * @example
   * new MultidimView([[0, 1], [10, 11]]).gradient([0.5, 0.5]).tolist(); // [10, 1]
   */
  gradient(keys: ArrayLike): NDArray<Inexact<D>> {
    const { source, axes } = this;
    const given = toKeys(keys, axes.length);
    const out = allocateArray(inexact(source.dtype), [...given.shape, axes.length]);
    gradient(source, axes, given, out, this.orRefuse(fillMisses(out, NaN, axes.length)));
    return out as NDArray<Inexact<D>>;
  }

  /**
   * Tells which keys are on the grid, in a new array of shape `(...)`.
   *
   * @throws {ValueError} unless the keys have the shape `(..., d)` or `(B, N, d - 1)`.
   * @example
   * new MultidimView([1, 2, 3]).isValid([[2], [3], [NaN]]).tolist(); // [true, false, false]
   */
  isValid(keys: ArrayLike): NDArray<'bool'> {
    const given = toKeys(keys, this.axes.length);
    const out = allocateArray('bool', given.shape);
    withScratch(() => {
      const blocks = new KeyBlocks(this.axes, this.source, given);
      const writer = new BlockWriter(out, 'bool', blocks.capacity);
      blocks.each(() => writer.write(blocks.count, blocks.valid));
    });
    return out;
  }

  /**
   * Finds the indices of the node nearest to each key, as a new `(..., d)` array: -1 off the grid.
   *
   * @throws {IndexError} for a key off the grid, if `checkSafety` is false.
   * @example
   * new MultidimView([7, 8, 9], { valueRanges: [[0, 1]] }).toIndices([0.6]).tolist(); // [1]
   */
  toIndices(keys: ArrayLike): NDArray<'int64'> {
    const { axes } = this;
    const given = toKeys(keys, axes.length);
    const out = allocateArray('int64', [...given.shape, axes.length]);
    nearestIndices(axes, given, out, this.orRefuse(fillMisses(out, -1, axes.length)));
    return out;
  }

  /**
   * Computes the coordinates at `(..., d)` indices, as a new array. The indices may be fractions,
   * or lie beyond the grid.
   *
   * @throws {ValueError} for indices of another shape.
   * @example
   * new MultidimView([7, 8, 9], { valueRanges: [[0, 1]] }).toCoordinates([1]).tolist(); // [0.5]
   */
  toCoordinates(indices: ArrayLike): NDArray<'float64'> {
    const d = this.axes.length;
    const out = asRealArray('indices', indices).astype('float64');
    if (out.shape.at(-1) !== d) {
      throw new ValueError(`indices must have shape (..., ${d}); got ${describeShape(out.shape)}`);
    }
    const data = borrowData(out);
    this.axes.forEach((axis, first) => {
      for (let i = first; i < data.length; i += d) data[i] = axis.coordinateAt(data[i]);
    });
    return out;
  }

  private orRefuse(onMiss: OnMiss): OnMiss {
    return this.checkSafety ? onMiss : refuseMisses(this.axes, IndexError);
  }

  private write(keys: ArrayLike, values: ArrayLike, mode: StoreMode): void {
    const { source, axes } = this;
    checkWriteable('the source', source);
    const given = toKeys(keys, axes.length);
    const converted = asAssignedValue(values, source.dtype, given.shape.length);
    if (!this.checkSafety) {
      withScratch(() => {
        const blocks = new KeyBlocks(axes, source, given);
        blocks.each(() => {
          if (blocks.missCount > 0) refuseMisses(axes, IndexError)(blocks);
        });
      });
    }
    store(source, axes, given, converted, mode);
  }
}
