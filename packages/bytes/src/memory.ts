import { bound, describe, integer } from './arguments.ts';
import { ValueError } from './errors.ts';

/** Memory that holds bytes: a buffer, or any view of one. */
export type Memory = ArrayBufferLike | ArrayBufferView;

const MAX_BYTES = 2 ** 31 - 1;

export function allocate(size: number): Uint8Array<ArrayBuffer> {
  if (size <= MAX_BYTES) return new Uint8Array(size);
  throw new RangeError(`this makes ${size} bytes; the limit is 2^31 - 1`);
}

export function isMemory(value: unknown): value is Memory {
  return ArrayBuffer.isView(value) || /ArrayBuffer\]$/.test(Object.prototype.toString.call(value));
}

/** A view of the first `length` bytes of `memory`, by default all. */
export function viewOf(memory: Memory, length?: number): Uint8Array {
  if (!isMemory(memory)) {
    throw new TypeError(`expected bytes, a typed array or a buffer; got ${describe(memory)}`);
  }
  const { byteLength } = memory;
  const size = integer('length', length ?? byteLength);
  if (size < 0 || size > byteLength) {
    throw new ValueError(`length must be from 0 to ${byteLength}; got ${size}`);
  }
  return ArrayBuffer.isView(memory)
    ? new Uint8Array(memory.buffer, memory.byteOffset, size)
    : new Uint8Array(memory, 0, size);
}

/** Moves a buffer out of its holder's reach, and returns a view of its first `length` bytes. */
export function transfer(memory: Memory, length?: number): Uint8Array {
  const view = viewOf(memory, length);
  const { buffer } = view;
  if (memory.byteLength !== buffer.byteLength || !String(buffer).includes(' ArrayBuffer')) {
    throw new ValueError('only a whole, unshared buffer can be owned; use Bytes.from to copy this');
  }
  return structuredClone(view, { transfer: [buffer as ArrayBuffer] });
}

/** Copies numbers, each of which must be a byte. */
export function fromNumbers(values: Iterable<number>): Uint8Array {
  return Uint8Array.from(values, (value, i) => {
    if (integer(`byte ${i}`, value) >= 0 && value < 256) return value;
    throw new ValueError(`byte ${i} must be from 0 to 255; got ${value}`);
  });
}

/** Copies `parts`, with `separator` between them. */
export function join(
  parts: readonly Uint8Array[],
  separator: Uint8Array = new Uint8Array(),
): Uint8Array {
  const gaps = Math.max(0, parts.length - 1) * separator.length;
  const result = allocate(parts.reduce((size, part) => size + part.length, gaps));
  let at = 0;
  parts.forEach((part, i) => {
    if (i > 0) result.set(separator, at - separator.length);
    result.set(part, at);
    at += part.length + separator.length;
  });
  return result;
}

/** Copies `bytes` so many times, by doubling. */
export function repeat(bytes: Uint8Array, count: number): Uint8Array {
  const result = allocate(bytes.length * Math.max(0, count));
  if (result.length > 0) result.set(bytes);
  for (let done = bytes.length; done < result.length; done *= 2) result.copyWithin(done, 0, done);
  return result;
}

/** Python's `bytes[start:stop:step]`: a view if the step is 1. */
export function slice(
  bytes: Uint8Array,
  start: number | null,
  stop: number | null,
  step: number,
): Uint8Array {
  if (integer('step', step) === 0) throw new ValueError('the step of a slice cannot be zero');
  const size = bytes.length;
  const [least, most] = step > 0 ? [0, size] : [-1, size - 1];
  const from =
    start === null ? (step > 0 ? least : most) : bound('start', start, size, least, most);
  const to = stop === null ? (step > 0 ? most : least) : bound('stop', stop, size, least, most);
  if (step === 1) return bytes.subarray(from, to);
  return allocate(Math.max(0, Math.ceil((to - from) / step))).map((_, i) => bytes[from + i * step]);
}

/** Negative if `a` sorts first, and zero if they are equal. */
export function compare(a: Uint8Array, b: Uint8Array): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return a.length - b.length;
}
