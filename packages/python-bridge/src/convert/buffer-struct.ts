import { MAX_DIMENSIONS } from '@ndkit/ndarray-core/kernel';
import koffi from 'koffi';
import type { Address, PyBuffer } from '../embed/c-api.ts';
import { permanentMemory, readWords, wordBytes, writeWords } from '../embed/c-memory.ts';
import { BufferError } from '../errors.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { readInteger } from './scalars.ts';

/** Where the elements of a buffer lie. Strides count bytes. */
export interface Layout {
  address: Address;
  itemsize: number;
  shape: readonly number[];
  strides: readonly number[];
  writeable: boolean;
}

const PYBUF_FULL_RO = 0x11c;

let scratch: Address | undefined;

/** Room for one `Py_buffer`, followed by its shape and strides. */
function scratchBuffer({ api }: Runtime): Address {
  scratch ??= permanentMemory(api.PyBuffer.size + 2 * MAX_DIMENSIONS * wordBytes());
  return scratch;
}

/** The layout of a memoryview; `undefined` if it reaches its elements through pointers. */
export function layoutOf(runtime: Runtime, view: Address): Layout | undefined {
  const { api } = runtime;
  const struct = scratchBuffer(runtime);
  runtime.check(api.PyObject_GetBuffer(view, struct, PYBUF_FULL_RO));
  const buffer: PyBuffer = koffi.decode(BigInt(struct), api.PyBuffer);
  const shape = readWords(buffer.shape, buffer.ndim);
  const strides = readWords(buffer.strides, buffer.ndim);
  api.PyBuffer_Release(struct);
  if (buffer.suboffsets !== 0) return undefined;
  const { buf: address, itemsize, readonly } = buffer;
  return { address, itemsize, shape, strides, writeable: readonly === 0 };
}

/** A memoryview that keeps `owner` alive, as does every view or array made from it. */
export function createMemoryview(
  runtime: Runtime,
  { address, itemsize, shape, strides, writeable }: Layout,
  format: Address,
  owner: Address,
): Address {
  const { api } = runtime;
  const struct = scratchBuffer(runtime);
  const lengths = struct + api.PyBuffer.size;
  writeWords(lengths, [...shape, ...strides]);
  // Python copies shape and strides, but keeps the pointer to the format.
  koffi.encode(BigInt(struct), api.PyBuffer, {
    buf: address,
    obj: 0,
    len: shape.reduce((bytes, length) => bytes * length, itemsize),
    itemsize,
    readonly: writeable ? 0 : 1,
    ndim: shape.length,
    format,
    shape: lengths,
    strides: lengths + shape.length * wordBytes(),
    suboffsets: 0,
    internal: 0,
  } satisfies PyBuffer);
  const view = runtime.own(api.PyMemoryView_FromBuffer(struct));
  setOwner(runtime, view, address, owner);
  return view;
}

/**
 * The C API cannot give such a view an owner, short of a new type whose C functions any thread may
 * call. But its managed buffer ends in a `Py_buffer` (memoryobject.h), and drops that struct's
 * `obj` when the last view goes. The layout is verified before anything is written.
 */
function setOwner(runtime: Runtime, view: Address, address: Address, owner: Address): void {
  const { api } = runtime;
  const managed = runtime.apply('_ndkit.managed_buffer', view);
  const size = runtime.attribute(runtime.own(api.PyObject_Type(managed)), '__basicsize__');
  const master = managed + Number(readInteger(runtime, size)) - api.PyBuffer.size;
  const [buf, obj] = readWords(master, 2);
  if (buf !== address || obj !== 0) {
    throw new BufferError('BufferError', 'this Python lays out a memoryview in an unknown way');
  }
  api.Py_IncRef(owner);
  writeWords(master + wordBytes(), [owner]);
}
