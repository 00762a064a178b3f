import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { ValueError } from '@ndkit/ndarray-core';
import type { ByteSource } from '../byte-source.ts';
import { tooLarge } from '../load-options.ts';
import { naming } from '../naming.ts';

/** Node reads less than 2 GiB a call. */
const MAX_READ_BYTES = 2 ** 30;

const PIPE_CHUNK_BYTES = 2 ** 20;

/** Runs `read` on a file or a pipe. */
export function readFile<R>(path: string, read: (source: ByteSource) => R): R {
  const descriptor = openSync(path, 'r');
  try {
    const stats = fstatSync(descriptor);
    if (stats.isDirectory()) throw new ValueError(`${path}: this is a folder, not a file`);
    const source = {
      remaining: stats.isFile() ? stats.size : Infinity,
      read(into: Uint8Array): number {
        const wanted = Math.min(into.length, source.remaining);
        let filled = 0;
        while (filled < wanted) {
          const length = Math.min(wanted - filled, MAX_READ_BYTES);
          const count = readSync(descriptor, into.subarray(filled), 0, length, null);
          if (count === 0) break;
          filled += count;
        }
        source.remaining -= filled;
        return filled;
      },
    };
    return naming(path, () => read(source));
  } finally {
    closeSync(descriptor);
  }
}

/** Reads all that is left, unless that is more than `maxBytes`. */
export function readAll(source: ByteSource, maxBytes: number): Uint8Array {
  if (source.remaining < Infinity) {
    if (source.remaining > maxBytes) throw tooLarge('the file', source.remaining, maxBytes);
    const bytes = Buffer.allocUnsafeSlow(source.remaining);
    return bytes.subarray(0, source.read(bytes));
  }
  const chunks: Uint8Array[] = [];
  for (let total = 0; ; ) {
    const chunk = new Uint8Array(PIPE_CHUNK_BYTES);
    const count = source.read(chunk);
    chunks.push(chunk);
    total += count;
    if (total > maxBytes) throw tooLarge('the stream so far', total, maxBytes);
    if (count < chunk.length) return Buffer.concat(chunks, total);
  }
}
