import type { Elements } from '@ndkit/ndarray-core/kernel';

/** Below this many bytes, the call into Node costs more than it saves. */
const NATIVE_FROM = 2048;

/** Deno and Bun have a `Buffer` too, but with other insides. */
function nodeFill(): ((this: Uint8Array, pattern: Uint8Array) => void) | undefined {
  const versions = globalThis.process?.versions;
  return versions?.node && !versions.deno && !versions.bun ? Buffer.prototype.fill : undefined;
}

const fill = /* @__PURE__ */ nodeFill();

function bytesOf(a: Elements, start: number, count: number): Uint8Array {
  const size = a.BYTES_PER_ELEMENT;
  return new Uint8Array(a.buffer, a.byteOffset + start * size, count * size);
}

/**
 * Copies items between typed arrays of one type, of which one is over shared memory. There V8's
 * `set` moves a word at a time, while filling a `Buffer` with a pattern of its own length is a
 * plain `memcpy`, about three times as fast.
 */
export function copyShared(
  to: Elements,
  toStart: number,
  from: Elements,
  fromStart: number,
  count: number,
): void {
  if (fill && count * to.BYTES_PER_ELEMENT >= NATIVE_FROM) {
    fill.call(bytesOf(to, toStart, count), bytesOf(from, fromStart, count));
  } else to.set(from.subarray(fromStart, fromStart + count), toStart);
}
