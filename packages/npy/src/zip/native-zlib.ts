/** The part of Node's zlib that reading an archive uses. */
interface Zlib {
  crc32?(bytes: Uint8Array, previous: number): number;
  inflateRawSync(
    stored: Uint8Array,
    options: { chunkSize: number; maxOutputLength: number; info: true },
  ): { buffer: Uint8Array; engine: { bytesWritten: number } };
}

/** The runtime's own zlib, where there is one, reached without an import that a bundler would follow. */
export function nativeZlib(): Zlib | undefined {
  const zlib: unknown = globalThis.process?.getBuiltinModule?.('node:zlib');
  return zlib as Zlib | undefined;
}
