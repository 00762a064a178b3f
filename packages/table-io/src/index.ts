// CSV needs no other library, so it is also what the package's own name gives.
export * from './csv.ts';
