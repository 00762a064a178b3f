export type { ReadOptions } from './options.ts';
export { readParquet } from './parquet/read-parquet.ts';
export { type WriteParquetOptions, writeParquet } from './parquet/write-parquet.ts';
