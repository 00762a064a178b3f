import { CompressionType, getCompressionCodec, setCompressionCodec } from '@uwdata/flechette';
import { decompress as decompressZstd } from 'fzstd';
import lz4 from 'lz4js';
import type { Budget } from '../budget.ts';

type Codec = Parameters<typeof setCompressionCodec>[1];
type Decode = (bytes: Uint8Array, size: number) => Uint8Array;

function decompressLz4(bytes: Uint8Array, size: number): Uint8Array {
  const out = new Uint8Array(size);
  const written = lz4.decompressFrame(bytes, out);
  if (written !== size) throw new RangeError(`LZ4 data has ${written} bytes, not ${size}`);
  return out;
}

/** Runs `read` with codecs that draw on `budget`, and then puts the program's own back. */
export function withCodecs<R>(budget: Budget, read: () => R): R {
  const decoders: [0 | 1, Decode][] = [
    [CompressionType.LZ4_FRAME, decompressLz4],
    [CompressionType.ZSTD, (bytes, size) => decompressZstd(bytes, new Uint8Array(size))],
  ];
  const previous = decoders.map(([type]) => getCompressionCodec(type));
  for (const [type, decoder] of decoders) {
    const decode: Decode = (bytes, size) => {
      budget.spend(size);
      return size === 0 ? new Uint8Array(0) : decoder(bytes, size);
    };
    setCompressionCodec(type, { decode } as Codec);
  }
  try {
    return read();
  } finally {
    for (const [k, [type]] of decoders.entries()) setCompressionCodec(type, previous[k] as Codec);
  }
}
