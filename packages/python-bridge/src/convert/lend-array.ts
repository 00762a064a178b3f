import { markAsUntransferable } from 'node:worker_threads';
import { type DType, frombuffer, type NDArray } from '@ndkit/ndarray-core';
import koffi from 'koffi';
import type { Address } from '../embed/c-api.ts';
import { addressOf, permanentString } from '../embed/c-memory.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { createMemoryview } from './buffer-struct.ts';

/** The format of each dtype in the buffer protocol (PEP 3118). */
// biome-ignore format: a table
const FORMATS: Record<DType, string> = {
  bool: '?',
  int8: 'b', int16: 'h', int32: 'i', int64: 'q',
  uint8: 'B', uint16: 'H', uint32: 'I', uint64: 'Q',
  float16: 'e', float32: 'f', float64: 'd',
  complex64: 'Zf', complex128: 'Zd',
};

const formats: Partial<Record<DType, Address>> = {};

/** Where a C `long` has 64 bits, that is NumPy's `int64`, and `long long` another scalar type. */
function formatOf(dtype: DType): Address {
  formats[dtype] ??= permanentString(
    koffi.sizeof('long') === 8
      ? FORMATS[dtype].replace('q', 'l').replace('Q', 'L')
      : FORMATS[dtype],
  );
  return formats[dtype];
}

/** A NumPy array, or else a memoryview, on the memory of `array`, which it keeps alive. */
export function lendArray(runtime: Runtime, array: NDArray): Address {
  // Reading `data` takes the memory out of the reach of `scope`.
  const { buffer, byteOffset } = array.data;
  // A resizable buffer could shrink under Python.
  if ('resizable' in buffer && buffer.resizable) {
    const { data, dtype, shape, strides, offset, flags } = array;
    const layout = { dtype, shape, strides, offset, writeable: flags.writeable };
    return lendArray(runtime, frombuffer(data.slice(), layout));
  }
  markAsUntransferable(buffer);
  const { itemsize, shape } = array;
  const format = formatOf(array.dtype);
  const layout = {
    // An empty view needs some address too, and never reads it.
    address: array.size === 0 ? format : addressOf(buffer) + byteOffset + array.offset * itemsize,
    itemsize,
    shape,
    strides: array.strides.map((stride) => stride * itemsize),
    writeable: array.flags.writeable,
  };
  const view = createMemoryview(runtime, layout, format, runtime.pin(buffer));
  // NumPy does not load in a sub-interpreter.
  return runtime.isMain ? runtime.apply('_ndkit.as_array', view) : view;
}
