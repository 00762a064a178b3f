import type { ArrayLike } from '../array/array-like.ts';
import { NDArray } from '../array/ndarray.ts';
import { asarrayPreferIntegers } from '../creation/array.ts';
import type { AsDType } from '../dtype/promotion.ts';
import { type DType, type DTypeOfKind, dtypeInfo, type Kind, type RealOf } from '../dtype/table.ts';
import type { Loop } from '../engine/map-blocks.ts';
import { checkOptions } from '../options.ts';
import { applyLoop, UFUNC_OPTIONS, type UfuncOptions } from './apply-loop.ts';
import { dtypeOfOperand, type Operand, type ResultType, toOperand } from './operand.ts';
import { resolveLoop } from './resolve-loop.ts';
import type { ResultRule, UfuncRow } from './row.ts';

/** `'quotient'` is the rule of `divide`, under which integers give float64. */
export type Rule = ResultRule | 'quotient';

/** Where only integers will do, a JS array of numbers counts as int64. */
type Input<T, K extends Kind> = 'f' extends K
  ? T
  : T extends readonly unknown[]
    ? NDArray<T extends readonly boolean[] ? 'bool' : 'int64'>
    : T;

type Quotient<D> = D extends DTypeOfKind<'f' | 'c'> ? D : 'float64';

/** The dtype that a ufunc with loops for the kinds `K` gives for operands of types `A` and `B`. */
export type UfuncResult<A, B, K extends Kind, R extends Rule> = AsDType<
  {
    bool: 'bool';
    same: ResultType<Input<A, K>, Input<B, K>, DTypeOfKind<K>>;
    real: RealOf<ResultType<A, B, DTypeOfKind<K>>>;
    quotient: Quotient<ResultType<A, B>>;
  }[R]
>;

/** An element-wise function of one array, with loops for the kinds `K`. It returns a new array. */
export type UnaryUfunc<K extends Kind = Kind, R extends Rule = 'same'> = <
  A extends ArrayLike,
  D extends DType = UfuncResult<A, A, K, R>,
  O extends DType = D,
>(
  x: A,
  options?: UfuncOptions<D, O>,
) => NDArray<NoInfer<O>>;

/** An element-wise function of two arrays, which broadcast. It returns a new array. */
export type BinaryUfunc<K extends Kind = Kind, R extends Rule = 'same'> = <
  A extends ArrayLike,
  B extends ArrayLike,
  D extends DType = UfuncResult<A, B, K, R>,
  O extends DType = D,
>(
  x1: A,
  x2: B,
  options?: UfuncOptions<D, O>,
) => NDArray<NoInfer<O>>;

type Call = (given: Operand[], options: UfuncOptions | undefined) => NDArray;

/** A small number for all that the choice of a loop depends on. */
function signatureOf(operands: readonly Operand[]): number {
  let signature = 0;
  for (const x of operands) {
    const code = x instanceof NDArray ? x.info.code : 16 + dtypeInfo(dtypeOfOperand(x)).code;
    signature = signature * 32 + code;
  }
  return signature;
}

function take(row: UfuncRow, value: ArrayLike): Operand {
  const wantsIntegers = Array.isArray(value) && !row.kinds.includes('f');
  return wantsIntegers ? asarrayPreferIntegers(value) : toOperand(value);
}

function caller(row: UfuncRow): Call {
  const loops: Loop[] = [];
  const loopFor = (operands: readonly Operand[]): Loop => {
    const signature = signatureOf(operands);
    loops[signature] ??= resolveLoop(row, operands);
    return loops[signature];
  };
  return (given, options) => {
    checkOptions(row.name, options, UFUNC_OPTIONS);
    const operands = row.prepare?.(given) ?? given;
    const dtype = options?.dtype;
    const loop = dtype === undefined ? loopFor(operands) : resolveLoop(row, operands, dtype);
    return applyLoop(row.name, loop, operands, options, row.operator);
  };
}

function named<F>(name: string, ufunc: (...values: never[]) => NDArray): F {
  return Object.defineProperty(ufunc, 'name', { value: name }) as F;
}

/** Makes the function of one operand that `row` describes. */
export function unary<K extends Kind, R extends ResultRule = 'same'>(
  row: UfuncRow<K, R>,
): UnaryUfunc<K, R> {
  const call = caller(row);
  return named(row.name, (x: ArrayLike, options?: UfuncOptions) => call([take(row, x)], options));
}

/** Makes the function of two operands that `row` describes. */
export function binary<K extends Kind, R extends ResultRule = 'same'>(
  row: UfuncRow<K, R>,
): BinaryUfunc<K, R> {
  const call = caller(row);
  return named(row.name, (x1: ArrayLike, x2: ArrayLike, options?: UfuncOptions) =>
    call([take(row, x1), take(row, x2)], options),
  );
}
