// The CRC-32 of ZIP, eight bytes a step ("slicing-by-8", Kounavis and Berry, 2005). fflate neither
// checks it when reading nor exports it. It serves where the runtime has no zlib.
import { nativeZlib } from './native-zlib.ts';

const POLYNOMIAL = 0xedb88320;

let tables: Int32Array | undefined;

/** Entry `256 k + b` is the remainder of the byte `b` followed by `k` zero bytes. */
function makeTables(): Int32Array {
  const table = new Int32Array(8 * 256);
  for (let i = 0; i < table.length; i++) {
    let remainder = i < 256 ? i : table[i - 256];
    for (let bit = 0; bit < 8; bit++)
      remainder = (remainder >>> 1) ^ (POLYNOMIAL & -(remainder & 1));
    table[i] = remainder;
  }
  return table;
}

/** Extends `previous`, the checksum of what came before, over `bytes`. */
export function crc32(bytes: Uint8Array, previous: number): number {
  const native = nativeZlib()?.crc32;
  // zlib counts bytes in 32 bits, and takes an empty buffer as a request to start again.
  if (native && bytes.length > 0 && bytes.length < 2 ** 32) return native(bytes, previous);
  tables ??= makeTables();
  const table = tables;
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let crc = ~previous;
  let i = 0;
  for (; i + 8 <= bytes.length; i += 8) {
    const low = words.getInt32(i, true) ^ crc;
    const high = words.getInt32(i + 4, true);
    crc =
      table[high >>> 24] ^
      table[0x100 + ((high >>> 16) & 0xff)] ^
      table[0x200 + ((high >>> 8) & 0xff)] ^
      table[0x300 + (high & 0xff)] ^
      table[0x400 + (low >>> 24)] ^
      table[0x500 + ((low >>> 16) & 0xff)] ^
      table[0x600 + ((low >>> 8) & 0xff)] ^
      table[0x700 + (low & 0xff)];
  }
  for (; i < bytes.length; i++) crc = (crc >>> 8) ^ table[(crc ^ bytes[i]) & 0xff];
  return ~crc >>> 0;
}
