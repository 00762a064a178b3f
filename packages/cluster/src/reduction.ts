import type { Axes, DType, NDArray, Scalar } from '@ndkit/ndarray-core';
import {
  checkChoice,
  checkOptions,
  dtypeInfo,
  normalizeAxes,
  normalizeAxis,
  type ReducedDType,
  type ReductionRule,
} from '@ndkit/ndarray-core/kernel';
import { kwargs } from '@ndkit/python-bridge';
import { checkRemote, type Operand, sessionOf, toArray } from './operands.ts';
import { call, given } from './python.ts';
import { type AnyRemoteArray, RemoteArray, type RemoteScalar } from './remote-array.ts';

interface Options<D extends DType = DType> {
  axis?: Axes | null;
  keepdims?: boolean;
  dtype?: D;
  ddof?: number;
  initial?: Scalar;
  where?: Operand;
}

type Extra = 'dtype' | 'ddof' | 'initial' | 'where';

/** A reduction of a remote array. Without `axis` or `keepdims`, it collects as a JS scalar. */
export interface RemoteReduction<R extends ReductionRule, K extends Extra> {
  <A extends DType, D extends DType = ReducedDType<NDArray<A>, R>>(
    a: AnyRemoteArray<A>,
    options?: Pick<Options<D>, K> & { axis?: null; keepdims?: false },
  ): RemoteScalar<NoInfer<D>>;
  <A extends DType, D extends DType = ReducedDType<NDArray<A>, R>>(
    a: AnyRemoteArray<A>,
    options: Pick<Options<D>, K | 'axis' | 'keepdims'> & ({ axis: Axes } | { keepdims: true }),
  ): RemoteArray<NoInfer<D>>;
}

/** A running total of a remote array, which is flattened if there is no `axis`. */
export type RemoteCumulative = <
  A extends DType,
  D extends DType = ReducedDType<NDArray<A>, 'total'>,
>(
  a: AnyRemoteArray<A>,
  options?: { axis?: number | null; dtype?: D },
) => RemoteArray<NoInfer<D>>;

export function reduction<R extends ReductionRule, K extends Extra = never>(
  name: string,
  extras: readonly K[] = [],
): RemoteReduction<R, K> {
  const reduce = (a: AnyRemoteArray, options?: Options): AnyRemoteArray => {
    checkOptions(name, options, ['axis', 'keepdims', ...extras]);
    const { axis = null, keepdims = false, dtype, ddof, initial, where } = options ?? {};
    const { graph, ndim } = checkRemote(name, a);
    const session = sessionOf(name, [a, where]);
    checkChoice('keepdims', keepdims, [true, false]);
    if (dtype !== undefined) dtypeInfo(dtype);
    const normalize = name.includes('arg') ? normalizeAxis : normalizeAxes;
    const reduced = call(
      name.includes('arg') ? 'reductions.locate' : 'reductions.reduce',
      name,
      graph,
      axis === null ? null : normalize(axis as number, ndim),
      keepdims,
      kwargs(
        given({
          dtype,
          ddof,
          initial,
          where: where === undefined ? where : toArray(session, where),
        }),
      ),
    );
    return new RemoteArray(session, reduced, axis === null && !keepdims ? name : undefined);
  };
  return reduce as RemoteReduction<R, K>;
}

export function cumulative(name: string): RemoteCumulative {
  return (a, options) => {
    checkOptions(name, options, ['axis', 'dtype']);
    const { session, graph, ndim } = checkRemote(name, a);
    const { axis = null, dtype } = options ?? {};
    if (dtype !== undefined) dtypeInfo(dtype);
    const along = axis === null ? null : normalizeAxis(axis, ndim);
    return new RemoteArray(
      session,
      call('reductions.accumulate', name, graph, along, given({ dtype })),
    );
  };
}
