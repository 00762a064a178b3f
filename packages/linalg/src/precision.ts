import type { DType, DTypeOf, NDArray, Promote, RealOf } from '@ndkit/ndarray-core';
import { type AsDType, dtypeInfo, hasKind } from '@ndkit/ndarray-core/kernel';

type Factorable = 'float32' | 'float64' | 'complex64' | 'complex128';

type Widen<D> = D extends Factorable ? D : 'float64';

/** The dtype of the factors of inputs of types `A` and `B`: integers count as float64. */
export type FactorDType<A, B = A> = AsDType<
  [A, B] extends [B, A]
    ? Widen<DTypeOf<A>>
    : Promote<AsDType<Widen<DTypeOf<A>>>, AsDType<Widen<DTypeOf<B>>>>
>;

/** The real counterpart of {@link FactorDType}, which singular values and residuals have. */
export type RealFactorDType<A, B = A> = AsDType<RealOf<FactorDType<A, B>>>;

/** The dtypes of one call. As in NumPy, all work is in double precision, whatever the result's. */
export interface Precision {
  readonly complex: boolean;
  readonly work: 'float64' | 'complex128';
  /** Bytes in an element of `work`. */
  readonly itemsize: number;
  readonly result: DType;
  readonly real: DType;
}

export function precisionOf(caller: string, ...inputs: NDArray[]): Precision {
  if (inputs.some((a) => a.dtype === 'float16')) {
    throw new TypeError(`${caller} does not take float16; cast with astype('float32')`);
  }
  const complex = inputs.some((a) => hasKind(a.dtype, 'c'));
  const single = inputs.every((a) => a.dtype === 'float32' || a.dtype === 'complex64');
  const work = complex ? 'complex128' : 'float64';
  const result = single ? (complex ? 'complex64' : 'float32') : work;
  return { complex, work, itemsize: complex ? 16 : 8, result, real: dtypeInfo(result).real };
}
