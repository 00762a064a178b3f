export type { ReadCsvOptions } from './csv/options.ts';
export { readCsv } from './csv/read-csv.ts';
export { type WriteCsvOptions, writeCsv } from './csv/write-csv.ts';
