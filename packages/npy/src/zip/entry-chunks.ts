import { ValueError } from '@ndkit/ndarray-core';
import { Inflate } from 'fflate';
import { crc32 } from './crc32.ts';
import { damaged, type Entry, storedBytes } from './directory.ts';
import { nativeZlib } from './native-zlib.ts';

const STORED = 0;
const DEFLATED = 8;

/** Deflate cannot expand its input more than this. */
const MAX_EXPANSION = 1032;

/** Input is inflated in steps this small, so that one step yields 17 MB at the very most. */
const STEP_BYTES = 16 * 1024;

/** No writer makes this much input yield nothing, and fflate would copy it again at each step. */
const MAX_IDLE_BYTES = 2 ** 20;

/** zlib is synchronous only on a whole entry, which then stands in memory beside its array. */
const MOST_NATIVE_BYTES = 2 ** 26;

/** Inflates a sound entry with zlib. Any other is left to `inflate`, to be judged alike everywhere. */
function inflateAtOnce(stored: Uint8Array, size: number): Uint8Array[] | undefined {
  const zlib = nativeZlib();
  if (zlib === undefined || size > MOST_NATIVE_BYTES) return undefined;
  try {
    const options = { chunkSize: size + 64, maxOutputLength: size, info: true } as const;
    const { buffer, engine } = zlib.inflateRawSync(stored, options);
    return engine.bytesWritten === stored.length ? [buffer] : undefined;
  } catch {
    return undefined;
  }
}

function* inflate(stored: Uint8Array): Generator<Uint8Array, void> {
  const ready: Uint8Array[] = [];
  const stream = new Inflate((chunk) => ready.push(chunk));
  for (let at = 0, lastYield = 0; at < stored.length; at += STEP_BYTES) {
    try {
      stream.push(stored.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= stored.length);
    } catch (error) {
      throw damaged(`cannot inflate the entry (${(error as Error).message})`);
    }
    if (ready.some(({ length }) => length > 0)) lastYield = at;
    else if (at - lastYield > MAX_IDLE_BYTES) throw damaged('the entry is padded with junk');
    yield* ready.splice(0);
  }
}

/**
 * Yields the contents of an entry. It stops as soon as they pass the size in the directory, and
 * checks size and checksum after the last chunk: so read it to the end, or ask for the `'start'`.
 */
export function* entryChunks(
  zip: Uint8Array,
  entry: Entry,
  wanted: 'all' | 'start',
): Generator<Uint8Array, void> {
  const { encrypted, method, size } = entry;
  if (encrypted) throw new ValueError('the entry is encrypted');
  if (method !== STORED && method !== DEFLATED) {
    throw new ValueError(`the entry must be stored or deflated; got compression method ${method}`);
  }
  const stored = storedBytes(zip, entry);
  const wrongSize = (): ValueError => damaged(`the entry does not have its stated ${size} bytes`);
  if (size > stored.length * (method === STORED ? 1 : MAX_EXPANSION)) throw wrongSize();
  let found = 0;
  let crc = 0;
  const whole = method === STORED ? [stored] : wanted === 'all' && inflateAtOnce(stored, size);
  for (const chunk of whole || inflate(stored)) {
    found += chunk.length;
    if (found > size) throw wrongSize();
    crc = crc32(chunk, crc);
    yield chunk;
  }
  if (found < size) throw wrongSize();
  if (crc !== entry.crc) throw damaged('the entry fails its CRC-32 checksum');
}
