import ndarray, { type NdArray } from 'ndarray';
import { expectTypeOf } from 'vitest';
import * as zarr from 'zarrita';
import {
  fromImageData,
  fromScijs,
  fromZarrChunk,
  type NDArray,
  toImageData,
  toScijs,
  toZarrChunk,
  zeros,
} from '../src/index.ts';

declare function chunk<D extends zarr.DataType>(): zarr.Chunk<D>;
declare function stored<D extends zarr.DataType>(): zarr.Array<D, Map<string, Uint8Array>>;
declare const unknownScijs: NdArray;
declare const anyArray: NDArray;
declare const context: CanvasRenderingContext2D;

expectTypeOf(fromScijs(ndarray(new Float32Array(1)))).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(fromScijs(ndarray(new BigUint64Array(1)))).toEqualTypeOf<NDArray<'uint64'>>();
expectTypeOf(fromScijs(ndarray(new Uint8ClampedArray(1)))).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(fromScijs(unknownScijs).item(0)).toEqualTypeOf<number>();
expectTypeOf(toScijs(zeros(1), ndarray)).toEqualTypeOf<NdArray<Float64Array>>();
expectTypeOf(toScijs(zeros(1, { dtype: 'int64' }), ndarray).get(0)).toEqualTypeOf<bigint>();
expectTypeOf(toScijs(anyArray, ndarray).shape).toEqualTypeOf<number[]>();

expectTypeOf(fromZarrChunk(chunk<'int64'>())).toEqualTypeOf<NDArray<'int64'>>();
expectTypeOf(fromZarrChunk(chunk<'bool'>())).toEqualTypeOf<NDArray<'bool'>>();
expectTypeOf(fromZarrChunk(chunk<'uint8' | 'string'>())).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(fromZarrChunk(chunk<zarr.DataType>())).toExtend<NDArray>();
expectTypeOf(toZarrChunk(zeros(1))).toEqualTypeOf<zarr.Chunk<'float64'>>();
expectTypeOf(toZarrChunk(zeros(1))).not.toExtend<zarr.Chunk<'float32'>>();
zarr.set(stored<'int16'>(), null, toZarrChunk(zeros(1, { dtype: 'int16' })));
zarr.set(stored<'bool'>(), null, toZarrChunk([true], { BoolArray: zarr.BoolArray }));

expectTypeOf(fromImageData(context.getImageData(0, 0, 1, 1))).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(toImageData(anyArray)).toEqualTypeOf<ImageData>();
expectTypeOf(toImageData(anyArray, { ImageData })).toEqualTypeOf<ImageData>();
context.putImageData(toImageData(anyArray), 0, 0);
