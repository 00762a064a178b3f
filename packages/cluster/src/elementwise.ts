import type { BinaryUfunc, DType, NDArray, ResultType, UnaryUfunc } from '@ndkit/ndarray-core';
import {
  asarrayPreferIntegers,
  checkInteger,
  checkOptions,
  dtypeInfo,
  type Kind,
  type UfuncResult,
  type UfuncRule,
} from '@ndkit/ndarray-core/kernel';
import { checkRemote, type Local, type Operand, sessionOf, toOperand } from './operands.ts';
import { call, given } from './python.ts';
import { type AnyRemoteArray, RemoteArray } from './remote-array.ts';

/** An element-wise function of one remote array. */
export type RemoteUnary<K extends Kind, R extends UfuncRule> = <
  A extends DType,
  D extends DType = UfuncResult<NDArray<A>, NDArray<A>, K, R>,
>(
  x: AnyRemoteArray<A>,
  options?: { dtype?: D },
) => RemoteArray<NoInfer<D>>;

/** An element-wise function of two operands, which broadcast; at least one is remote. */
export type RemoteBinary<K extends Kind, R extends UfuncRule> = <
  A extends Operand,
  B extends Operand,
  D extends DType = UfuncResult<Local<A>, Local<B>, K, R>,
>(
  x1: A,
  x2: B,
  options?: { dtype?: D },
) => RemoteArray<NoInfer<D>>;

const TAKES_INTEGERS = /^bitwise|Shift$/;

function apply<D extends DType>(name: string, operands: Operand[], options = {}): RemoteArray<D> {
  const session = sessionOf(name, operands);
  const convert = TAKES_INTEGERS.test(name) ? asarrayPreferIntegers : undefined;
  const values = operands.map((operand) => toOperand(session, operand, convert));
  return new RemoteArray(session, call('operations.elementwise', name, values, given(options)));
}

function ufunc<D extends DType>(
  name: string,
  operands: Operand[],
  options: { dtype?: DType } | undefined,
): RemoteArray<D> {
  checkOptions(name, options, ['dtype']);
  if (options?.dtype !== undefined) dtypeInfo(options.dtype);
  return apply(name, operands, options);
}

type UnaryLike<F> = F extends UnaryUfunc<infer K, infer R> ? RemoteUnary<K, R> : never;
type BinaryLike<F> = F extends BinaryUfunc<infer K, infer R> ? RemoteBinary<K, R> : never;

/** The remote form of the local ufunc `F`. */
export function unary<F>(name: string): UnaryLike<F> {
  return ((x: Operand, options?: object) => ufunc(name, [x], options)) as UnaryLike<F>;
}

/** Like {@link unary}, for two operands. */
export function binary<F>(name: string): BinaryLike<F> {
  const remote = (x1: Operand, x2: Operand, options?: object): RemoteArray =>
    ufunc(name, [x1, x2], options);
  return remote as BinaryLike<F>;
}

/**
 * Raises to a power in float64, or in complex128.
 *
 * @example
 * floatPower(x, -1);
 */
export function floatPower<A extends Operand, B extends Operand>(
  x1: A,
  x2: B,
): RemoteArray<ResultType<NDArray<ResultType<Local<A>, Local<B>>>, NDArray<'float64'>>> {
  return apply('floatPower', [x1, x2]);
}

/**
 * Takes `x` where `condition` holds, and `y` elsewhere.
 *
 * @example
 * where(isnan(x), 0, x);
 */
export function where<X extends Operand, Y extends Operand>(
  condition: Operand,
  x: X,
  y: Y,
): RemoteArray<ResultType<Local<X>, Local<Y>>> {
  return apply('where', [condition, x, y]);
}

type Bounded<D extends DType, B> = B extends null ? D : ResultType<NDArray<D>, Local<B>>;

/**
 * Limits the elements to `[min, max]`; `null` is no limit.
 *
 * @example
 * clip(x, 0, 1);
 */
export function clip<D extends DType, Min extends Operand | null, Max extends Operand | null>(
  a: AnyRemoteArray<D>,
  min: Min,
  max: Max,
): RemoteArray<Bounded<Bounded<D, Min>, Max>> {
  checkRemote('clip', a);
  if (min !== null && max !== null) return apply('clip', [a, min, max]);
  if (min !== null) return apply('maximum', [a, min]);
  return apply('minimum', [a, max ?? a]);
}

/**
 * Rounds to `decimals` places, and a half to even.
 *
 * @example
 * round(x, { decimals: 2 });
 */
export function round<D extends DType>(
  a: AnyRemoteArray<D>,
  options?: { decimals?: number },
): RemoteArray<D extends 'bool' ? 'float16' : D> {
  checkOptions('round', options, ['decimals']);
  return apply('round', [a], { decimals: checkInteger('decimals', options?.decimals ?? 0) });
}
