/// <reference path="./codec-modules.d.ts" />
// The table of hyparquet-compressors, from its parts: importing that one compiles Snappy's Wasm.
import { decompress as decompressZstd } from 'fzstd';
import type { Compressors } from 'hyparquet';
import { decompressBrotli } from 'hyparquet-compressors/src/brotli.js';
import { gunzip } from 'hyparquet-compressors/src/gzip.js';
import { decompressLz4, decompressLz4Raw } from 'hyparquet-compressors/src/lz4.js';
import { snappyUncompressor } from 'hysnappy';

let decompressSnappy: ReturnType<typeof snappyUncompressor> | undefined;

export const compressors: Compressors = {
  SNAPPY(input, length) {
    decompressSnappy ??= snappyUncompressor();
    return decompressSnappy(input, length);
  },
  GZIP: (input, length) => gunzip(input, new Uint8Array(length)),
  BROTLI: decompressBrotli,
  ZSTD: (input) => decompressZstd(input),
  LZ4: decompressLz4,
  LZ4_RAW: decompressLz4Raw,
};
