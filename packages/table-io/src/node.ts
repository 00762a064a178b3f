export * from './node/csv.ts';
