/** hyparquet-compressors has types only for its index, which exports these modules' functions. */
declare module 'hyparquet-compressors/src/*' {
  export { decompressBrotli, decompressLz4, decompressLz4Raw, gunzip } from 'hyparquet-compressors';
}
