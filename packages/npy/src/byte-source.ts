import { ValueError } from '@ndkit/ndarray-core';
import { describe } from '@ndkit/ndarray-core/kernel';

/** The contents of a file. */
export type Bytes = ArrayBufferView | ArrayBufferLike;

/** Bytes that are read once, in order: from memory, a file or a ZIP entry. */
export interface ByteSource {
  /** The most that can still be read; `Infinity` where that is unknown. */
  readonly remaining: number;
  /** Fills `into` as far as the bytes last, and returns how many it read. */
  read(into: Uint8Array): number;
}

/** A view of the bytes that `caller` was given. Its form for paths is in `nodeEntry`. */
export function asBytes(caller: string, bytes: Bytes, nodeEntry = '@ndkit/npy/node'): Uint8Array {
  if (ArrayBuffer.isView(bytes)) {
    return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }
  if (/ArrayBuffer\]$/.test(Object.prototype.toString.call(bytes))) return new Uint8Array(bytes);
  throw new TypeError(
    `${caller} takes a Uint8Array or an ArrayBuffer; got ${describe(bytes)}. For a path, import it from '${nodeEntry}'`,
  );
}

/** Reads through `chunks`, which hold at most `size` bytes, and takes each only when it is needed. */
export function chunkSource(chunks: Iterator<Uint8Array>, size: number): ByteSource {
  let chunk: Uint8Array = new Uint8Array(0);
  return {
    get remaining(): number {
      return size;
    },
    read(into: Uint8Array): number {
      let filled = 0;
      while (filled < into.length) {
        const part = chunk.subarray(0, into.length - filled);
        into.set(part, filled);
        filled += part.length;
        chunk = chunk.subarray(part.length);
        if (filled === into.length) break;
        const next = chunks.next();
        if (next.done) break;
        chunk = next.value;
      }
      size -= filled;
      return filled;
    },
  };
}

/** The error for a file that ends `found` bytes into something `needed` bytes long. */
export function truncated(what: string, needed: number, found: number): ValueError {
  return new ValueError(`the file is truncated: ${what} needs ${needed} bytes, and has ${found}`);
}
