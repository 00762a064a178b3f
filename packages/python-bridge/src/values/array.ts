import { type DType, IndexError, type NDArray, type Scalar } from '@ndkit/ndarray-core';
import { sizeOf } from '@ndkit/ndarray-core/kernel';
import { toPlainJS } from '../convert/to-js.ts';
import { PyValue } from './value.ts';

/**
 * A Python object with a buffer: a `numpy.ndarray`, an `array.array`, a `memoryview`.
 *
 * @example
 * const a = np.callMethod('eye', 3).as(PyArray);
 * a.set([0, 2], 7);
 * a.array().item(0, 2); // 7
 */
export class PyArray extends PyValue {
  /** @internal */
  static override readonly kind = 'buffer';

  /** The length of each axis. */
  get shape(): number[] {
    return this.use((runtime, self) => {
      const view = runtime.apply('builtins.memoryview', self);
      return toPlainJS(runtime, runtime.attribute(view, 'shape'));
    });
  }

  /** The number of axes. */
  get ndim(): number {
    return this.shape.length;
  }

  /** The number of elements. */
  get size(): number {
    return sizeOf(this.shape);
  }

  /**
   * The type of the elements.
   *
   * @throws {BufferError} if ndkit has none that matches.
   */
  get dtype(): DType {
    return this.use((runtime, self) => {
      return toPlainJS(runtime, runtime.items(runtime.apply('_ndkit.describe_buffer', self))[1]);
    });
  }

  /** An `NDArray` on the same memory: the same as `toNDArray`. */
  array(): NDArray {
    return this.toNDArray();
  }

  /** Reads the element with one index for each axis. */
  get(index: number | readonly number[]): Scalar {
    return this.#at(index, (key) => {
      const item = this.getItem(key);
      const scalar = item.toJS<Scalar>();
      item.release();
      return scalar;
    });
  }

  /** Writes the element with one index for each axis. */
  set(index: number | readonly number[], value: Scalar): void {
    this.#at(index, (key) => this.setItem(key, value));
  }

  /** Yields every element in row-major order, straight from memory. */
  values(): Generator<Scalar, void> {
    return this.array().flat;
  }

  #at<R>(index: number | readonly number[], work: (key: unknown) => R): R {
    const indices = [index].flat();
    const { ndim } = this;
    if (indices.length !== ndim) {
      throw new IndexError(`expected ${ndim} indices, one for each axis; got ${indices.length}`);
    }
    if (ndim === 1) return work(indices[0]);
    const key = this.interpreter.tuple(indices);
    try {
      return work(key);
    } finally {
      key.release();
    }
  }
}
