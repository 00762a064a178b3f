import { constants } from 'node:buffer';
import { type DType, frombuffer, type NDArray } from '@ndkit/ndarray-core';
import { dtypeInfo, extentOf } from '@ndkit/ndarray-core/kernel';
import type { Address } from '../embed/c-api.ts';
import { addressOf, viewMemory } from '../embed/c-memory.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { type Layout, layoutOf } from './buffer-struct.ts';
import { readBytes, readString } from './scalars.ts';
import { toPlainJS } from './to-js.ts';

interface Span {
  start: Address;
  bytes: number;
}

/**
 * The buffers on Python's memory, by span. Views of one allocation must share one buffer, because
 * that is how ndkit notices that an output overlaps an input.
 */
const borrowed = new Map<string, WeakRef<ArrayBuffer>>();

function spanOf({ address, itemsize, shape, strides }: Layout): Span {
  const { first, last } = extentOf(shape, strides, address);
  return { start: first, bytes: last + itemsize - first };
}

function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.start + inner.bytes <= outer.start + outer.bytes;
}

/** A buffer on `span`, which keeps the memoryview `view` alive. */
function bufferOn(runtime: Runtime, view: Address, { start, bytes }: Span): ArrayBuffer {
  const key = `${start} ${bytes}`;
  const known = borrowed.get(key)?.deref();
  if (known) return known;
  if (bytes > constants.MAX_LENGTH) {
    throw new RangeError(
      `this buffer spans ${bytes} bytes, and Node can view ${constants.MAX_LENGTH}; convert it in parts`,
    );
  }
  const buffer = viewMemory(start, bytes);
  runtime.api.Py_IncRef(view);
  const { owner } = runtime.references.add(buffer, view, bytes, () => {
    if (borrowed.get(key) === owner) borrowed.delete(key);
  });
  borrowed.set(key, owner as WeakRef<ArrayBuffer>);
  return buffer;
}

/** The buffer in which `span` lies, and where it starts; `undefined` if there can be none. */
function findBuffer(
  runtime: Runtime,
  view: Address,
  span: Span,
): { buffer: ArrayBufferLike; start: Address } | undefined {
  const owner = runtime.apply('_ndkit.owner_of', view);
  const isLent = runtime.exactType(owner) === 'int';
  if (isLent) {
    const buffer = runtime.pins.get(toPlainJS(runtime, owner)) as ArrayBufferLike;
    const start = addressOf(buffer);
    if (contains({ start, bytes: buffer.byteLength }, span)) return { buffer, start };
  }
  // The memory of a sub-interpreter ends with it.
  if (!runtime.isMain) return undefined;
  const ownerLayout = isLent ? undefined : layoutOf(runtime, owner);
  const whole = ownerLayout && spanOf(ownerLayout);
  if (whole && whole.bytes <= constants.MAX_LENGTH && contains(whole, span)) {
    return { buffer: bufferOn(runtime, owner, whole), start: whole.start };
  }
  return { buffer: bufferOn(runtime, view, span), start: span.start };
}

/** A view of the memory, if typed arrays can address it. */
function share(runtime: Runtime, view: Address, dtype: DType): NDArray | undefined {
  const layout = layoutOf(runtime, view);
  if (layout === undefined || layout.shape.includes(0)) return undefined;
  const { address, itemsize, shape, writeable } = layout;
  const { Data } = dtypeInfo(dtype);
  const strides = layout.strides.map((step, axis) => (shape[axis] === 1 ? 0 : step / itemsize));
  if (address % Data.BYTES_PER_ELEMENT !== 0 || !strides.every(Number.isInteger)) return undefined;
  const span = spanOf(layout);
  const found = findBuffer(runtime, view, span);
  if (found === undefined || found.start % Data.BYTES_PER_ELEMENT !== 0) return undefined;
  const data = new Data(
    found.buffer,
    span.start - found.start,
    span.bytes / Data.BYTES_PER_ELEMENT,
  );
  const offset = (address - span.start) / itemsize;
  return frombuffer(data, { dtype, shape, strides, offset, writeable });
}

function copy(runtime: Runtime, view: Address, dtype: DType, isBigEndian: boolean): NDArray {
  const bytes = readBytes(runtime, runtime.apply('_ndkit.copy_buffer', view));
  const width = dtypeInfo(dtype).Data.BYTES_PER_ELEMENT;
  if (isBigEndian && width > 1) {
    Buffer.from(bytes.buffer)[`swap${8 * width}` as 'swap16' | 'swap32' | 'swap64']();
  }
  const shape = toPlainJS<number[]>(runtime, runtime.attribute(view, 'shape'));
  const writeable = runtime.attribute(view, 'readonly') === runtime.api.False;
  return frombuffer(bytes, { dtype, shape, writeable });
}

/** An array on the memory of a Python buffer, which it keeps alive; failing that, a copy. */
export function borrowArray(runtime: Runtime, object: Address): NDArray {
  const [view, name, order] = runtime.items(runtime.apply('_ndkit.describe_buffer', object));
  const dtype = readString(runtime, name) as DType;
  const isBigEndian = order === runtime.api.True;
  const shared = isBigEndian ? undefined : share(runtime, view, dtype);
  return shared ?? copy(runtime, view, dtype, isBigEndian);
}
