import { ByteWriter } from 'hyparquet-writer/src/bytewriter.js';
import { snappyCompressor } from 'hysnappy';

/**
 * A piece fits the memory that hysnappy starts with. Growing a Wasm memory would make V8 add a check
 * to every typed-array access in the program.
 */
const PIECE_BYTES = 56 * 1024;

let compress: ReturnType<typeof snappyCompressor> | undefined;

/** A Snappy block is its length as a varint, and then steps that only look back: so pieces join. */
export function snappy(bytes: Uint8Array): Uint8Array {
  compress ??= snappyCompressor();
  const block = new ByteWriter(bytes.length + 64);
  block.appendVarInt(bytes.length);
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    const piece = compress(bytes.subarray(at, at + PIECE_BYTES));
    block.appendBytes(piece.subarray(piece.findIndex((byte) => byte < 0x80) + 1));
  }
  return block.getBytes();
}
