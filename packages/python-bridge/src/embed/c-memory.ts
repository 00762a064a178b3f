import koffi from 'koffi';
import type { Address } from './c-api.ts';

/** Zeroed C memory that lasts as long as the process. */
export function permanentMemory(bytes: number): Address {
  return Number(koffi.alloc('uint8', bytes));
}

/** A C string that lasts as long as the process. */
export function permanentString(text: string): Address {
  const bytes = Buffer.from(`${text}\0`);
  const address = permanentMemory(bytes.length);
  new Uint8Array(viewMemory(address, bytes.length)).set(bytes);
  return address;
}

/** A buffer on C memory, which it neither owns nor keeps alive. */
export function viewMemory(address: Address, bytes: number): ArrayBuffer {
  return bytes === 0 ? new ArrayBuffer(0) : koffi.view(BigInt(address), bytes);
}

/** Where a buffer's bytes lie. Unlike those of a small typed array, they never move. */
export function addressOf(buffer: ArrayBufferLike): Address {
  return buffer.byteLength === 0 ? 0 : Number(koffi.address(new Uint8Array(buffer, 0, 1)));
}

/** Reads `count` pointers or `Py_ssize_t`s. */
export function readWords(address: Address, count: number): number[] {
  if (count === 0) return [];
  return Array.from<number | bigint, number>(
    koffi.decode(BigInt(address), 'intptr_t', count),
    Number,
  );
}

export function writeWords(address: Address, words: readonly number[]): void {
  if (words.length > 0) koffi.encode(BigInt(address), 'intptr_t', words, words.length);
}

/** The size of a pointer. */
export function wordBytes(): number {
  return koffi.sizeof('intptr_t');
}
