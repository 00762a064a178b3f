import type { DTypeOf, TypedArray } from '../array/array-like.ts';
import {
  contiguousStrides,
  extentOf,
  type ShapeLike,
  toIntegers,
  toShape,
} from '../array/layout.ts';
import { NDArray } from '../array/ndarray.ts';
import { describe, describeShape } from '../describe.ts';
import { type DataOf, DTYPES, type DType, type DTypeInfo, dtypeInfo } from '../dtype/table.ts';
import { ValueError } from '../errors.ts';
import { Storage } from '../memory/storage.ts';
import { checkInteger, checkOptions } from '../options.ts';

/** How to see a buffer as an array. `strides` and `offset` count elements. */
export interface FrombufferOptions<D extends DType = DType> {
  /** By default that of the typed array, or float64 for a bare buffer. */
  dtype?: D;
  /** By default one axis, with all the elements from `offset` on. */
  shape?: ShapeLike;
  /** By default row-major. */
  strides?: readonly number[];
  offset?: number;
  writeable?: boolean;
}

const dtypesByTag: Record<string, DType | undefined> = {};

/** The dtype of a typed array, from this realm or another; `undefined` for anything else. */
export function dtypeOfTypedArray(value: unknown): DType | undefined {
  if (!ArrayBuffer.isView(value)) return undefined;
  const tag: string = (value as DataOf)[Symbol.toStringTag];
  dtypesByTag[tag] ??= DTYPES.find(
    (dtype) => tag.replace(/Big|Clamped/, '').toLowerCase() === `${dtype}array`,
  );
  return dtypesByTag[tag];
}

/** A transferred buffer looks empty, but allows no view. */
function checkAttached(buffer: ArrayBufferLike): void {
  try {
    new Uint8Array(buffer, 0, 0);
  } catch {
    throw new ValueError('this buffer was transferred, and holds nothing any more');
  }
}

function reinterpret(source: ArrayBufferView | ArrayBufferLike, info: DTypeInfo): DataOf {
  const isView = ArrayBuffer.isView(source);
  if (!isView && !/ArrayBuffer\]$/.test(Object.prototype.toString.call(source))) {
    throw new TypeError(`expected a typed array or an ArrayBuffer; got ${describe(source)}`);
  }
  if (!(source as DataOf).length) checkAttached(isView ? source.buffer : source);
  const { name, itemsize, Data } = info;
  if (source.byteLength % itemsize !== 0) {
    throw new ValueError(`${source.byteLength} bytes are not a whole number of ${name} elements`);
  }
  if (source.constructor === Data) return source as DataOf;
  const start = isView ? source.byteOffset : 0;
  if (start % Data.BYTES_PER_ELEMENT !== 0) {
    throw new ValueError(`byte offset ${start} is not aligned for ${name}; copy the bytes first`);
  }
  return new Data(
    isView ? source.buffer : source,
    start,
    source.byteLength / Data.BYTES_PER_ELEMENT,
  );
}

/**
 * Returns a view of existing memory, in any dtype and layout. Bytes seen as `bool` must be 0 or 1.
 *
 * @throws {ValueError} if the layout reaches outside the memory.
 * @example
 * frombuffer(image.data, { shape: [image.height, image.width, 4] });
 */
export function frombuffer<
  T extends TypedArray | ArrayBufferLike | DataView,
  D extends DType = T extends TypedArray ? DTypeOf<T> : 'float64',
>(source: T, options?: FrombufferOptions<D>): NDArray<NoInfer<D>> {
  checkOptions('frombuffer', options, ['dtype', 'shape', 'strides', 'offset', 'writeable']);
  const info = dtypeInfo<DType>(options?.dtype ?? dtypeOfTypedArray(source) ?? 'float64');
  const data = reinterpret(source, info);
  const available = data.length / info.lanes;
  const offset = checkInteger('offset', options?.offset ?? 0, 0);
  const shape = toShape(options?.shape ?? Math.max(0, available - offset));
  const strides = options?.strides
    ? toIntegers('strides', options.strides)
    : contiguousStrides(shape);
  if (strides.length !== shape.length) {
    throw new ValueError(`strides ${describe(strides)} do not match shape ${describeShape(shape)}`);
  }
  const { first, last } = extentOf(shape, strides, offset);
  if (shape.includes(0) ? offset > available : first < 0 || last >= available) {
    throw new ValueError(
      `shape ${describeShape(shape)} with strides ${describe(strides)} at offset ${offset} does not fit a buffer of ${available} elements`,
    );
  }
  const writeable = options?.writeable ?? true;
  return new NDArray(new Storage(data, true), info, shape, strides, offset, writeable, false);
}
