export * from './arbitraries.ts';
export * from './expect-like-numpy.ts';
export * from './expect-same.ts';
export * from './oracle.ts';
export * from './sample-array.ts';
export { VENV_PYTHON } from './venv.ts';
export { pyFloat } from './wire.ts';
