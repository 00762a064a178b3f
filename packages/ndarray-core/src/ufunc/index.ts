export type { UfuncOptions } from './apply-loop.ts';
export { add, divide, multiply, subtract } from './arithmetic.ts';
export type { ResultType } from './operand.ts';
export type { BinaryUfunc, UnaryUfunc } from './ufunc.ts';
