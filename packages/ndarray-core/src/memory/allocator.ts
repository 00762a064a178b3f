import { describe } from '../describe.ts';

/**
 * Makes a buffer of exactly `bytes` bytes. It may hold anything unless `zeroed` is set. Arrays of
 * up to 1 KiB do not come here.
 */
export type Allocator = (bytes: number, zeroed: boolean) => ArrayBufferLike;

/** The most that released buffers may hold while they wait for reuse. */
const POOL_BYTES = 256 * 1024 * 1024;

/** Below this, skipping the zeros saves less than the detour costs. */
const UNZEROED_FROM = 16 * 1024;
const NODE_BUFFER_BYTES = 2 ** 31;

function defaultAllocator(bytes: number, zeroed: boolean): ArrayBufferLike {
  if (!zeroed && bytes >= UNZEROED_FROM && bytes < NODE_BUFFER_BYTES) {
    const buffer = globalThis.Buffer?.allocUnsafeSlow?.(bytes).buffer;
    if (buffer?.byteLength === bytes) return buffer;
  }
  return new ArrayBuffer(bytes);
}

let allocator: Allocator = defaultAllocator;

/** Released buffers by size, with the least recently released size first. */
const pool = new Map<number, ArrayBufferLike[]>();
let pooledBytes = 0;

/** The last size in the pool. It stays when its list is empty, since a loop soon refills it. */
let newest = 0;

/** Takes a released buffer of this size, if there is one. */
export function reuseBuffer(bytes: number): ArrayBufferLike | undefined {
  const buffers = pool.get(bytes);
  if (!buffers?.length) return undefined;
  if (buffers.length === 1 && bytes !== newest) pool.delete(bytes);
  pooledBytes -= bytes;
  return buffers.pop();
}

export function allocateBuffer(bytes: number, zeroed: boolean): ArrayBufferLike {
  const buffer = allocator(bytes, zeroed);
  if (buffer?.byteLength === bytes) return buffer;
  throw new TypeError(`the allocator must return a buffer of ${bytes} bytes`);
}

/** Offers a buffer that nothing refers to any more for reuse. */
export function recycleBuffer(buffer: ArrayBufferLike): void {
  const bytes = buffer.byteLength;
  if (bytes > POOL_BYTES) return;
  const buffers = pool.get(bytes) ?? [];
  buffers.push(buffer);
  if (bytes !== newest) {
    if (pool.get(newest)?.length === 0) pool.delete(newest);
    pool.delete(bytes);
    pool.set(bytes, buffers);
    newest = bytes;
  }
  pooledBytes += bytes;
  while (pooledBytes > POOL_BYTES) {
    const [oldest] = pool.keys();
    reuseBuffer(oldest);
  }
}

/**
 * Replaces the source of array memory, empties the pool of released buffers, and returns the
 * previous allocator. `null` restores the default.
 *
 * @throws {TypeError} if `next` is neither a function nor `null`.
 * @example
 * setAllocator((bytes) => new SharedArrayBuffer(bytes));
 */
export function setAllocator(next: Allocator | null): Allocator {
  if (next !== null && typeof next !== 'function') {
    throw new TypeError(`the allocator must be a function or null; got ${describe(next)}`);
  }
  const previous = allocator;
  allocator = next ?? defaultAllocator;
  pool.clear();
  newest = 0;
  pooledBytes = 0;
  return previous;
}
