import type { ArrayLike, DTypeOf } from '../array/array-like.ts';
import { extentOf } from '../array/layout.ts';
import type { NDArray } from '../array/ndarray.ts';
import { asarray } from '../creation/array.ts';
import type { DType } from '../dtype/table.ts';
import { ValueError } from '../errors.ts';
import { checkOptions } from '../options.ts';
import {
  checkFields,
  type DTypeOfForeign,
  type ForeignData,
  foreignData,
  viewForeign,
} from './foreign-data.ts';

/** What zarrita's `get` returns and its `set` takes. It has no offset. */
interface Chunk<Data> {
  data: Data;
  shape: number[];
  stride: number[];
}

/** zarrita's `BoolArray`: a byte for each element, but no typed array. */
interface Bools extends ArrayBufferView {
  get(index: number): boolean;
}

type DTypeOfChunk<Data> = Data extends Bools ? 'bool' : DTypeOfForeign<Data>;
type ChunkData<D extends DType, BoolData> = D extends 'bool' ? BoolData : ForeignData<D>;

/** Told by its members, since bundlers rename classes. zarrita's arrays of text have `chars`. */
function isBools(data: unknown): data is Bools {
  const { get, BYTES_PER_ELEMENT, chars } = Object(data);
  return typeof get === 'function' && BYTES_PER_ELEMENT === 1 && chars === undefined;
}

/**
 * Returns a view of a chunk from zarrita's `get` or `getChunk`.
 *
 * @throws {TypeError} for a chunk of strings or objects.
 * @example
 * const heights = fromZarrChunk(await zarr.get(stored, [zarr.slice(10), null]));
 */
export function fromZarrChunk<Data>(chunk: Chunk<Data>): NDArray<DTypeOfChunk<Data>> {
  checkFields('fromZarrChunk', chunk, 'a zarrita chunk', ['data', 'shape', 'stride']);
  const { data, shape, stride: strides } = chunk;
  const bytes = isBools(data) && new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  const dtype = bytes ? 'bool' : undefined;
  return viewForeign('fromZarrChunk', bytes || data, { shape, strides }, dtype) as NDArray<never>;
}

/**
 * Returns a view of `a` as a chunk, for zarrita's `set`. A bool array needs zarrita's `BoolArray`.
 *
 * @throws {ValueError} if an axis is reversed, which a chunk cannot express.
 * @throws {TypeError} for a complex dtype, or for float16 in a runtime without `Float16Array`.
 * @example
 * await zarr.set(stored, null, toZarrChunk(heights));
 * await zarr.set(flags, null, toZarrChunk(mask, { BoolArray: zarr.BoolArray }));
 */
export function toZarrChunk<T extends ArrayLike, BoolData = never>(
  a: T,
  options?: {
    BoolArray?: new (buffer: ArrayBufferLike, byteOffset: number, length: number) => BoolData;
  },
): Chunk<ChunkData<DTypeOf<T>, NoInfer<BoolData>>> {
  checkOptions('toZarrChunk', options, ['BoolArray']);
  const source: NDArray = asarray(a);
  const { shape, strides, offset, size } = source;
  const reversed = strides.findIndex((stride, axis) => stride < 0 && shape[axis] > 1);
  if (reversed >= 0 && size > 0) {
    throw new ValueError(
      `a chunk cannot share an array whose axis ${reversed} is reversed; pass its copy()`,
    );
  }
  const end = size === 0 ? offset : extentOf(shape, strides, offset).last + 1;
  const items = foreignData('toZarrChunk', source).subarray(offset, end);
  let data: unknown = items;
  if (source.dtype === 'bool') {
    if (typeof options?.BoolArray !== 'function') {
      throw new TypeError("toZarrChunk needs zarrita's class for a bool array: pass { BoolArray }");
    }
    data = new options.BoolArray(items.buffer, items.byteOffset, items.length);
  }
  return { data: data as never, shape: [...shape], stride: strides.map(Math.abs) };
}
