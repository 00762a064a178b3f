import { NDArray } from '../array/ndarray.ts';
import { readExact, writeScalar } from '../dtype/scalar.ts';
import {
  type ComplexDType,
  type DType,
  type DTypeInfo,
  dtypeInfo,
  type FloatDType,
  type IntegerDType,
  type RealOf,
} from '../dtype/table.ts';
import { ValueError } from '../errors.ts';

/** The limits of a float dtype. */
export interface FloatInfo<D extends DType = FloatDType> {
  readonly dtype: D;
  readonly bits: number;
  /** The distance from 1 to the next float above: `2 ** machep`. */
  readonly eps: number;
  /** The distance from 1 to the next float below: `2 ** negep`. */
  readonly epsneg: number;
  readonly machep: number;
  readonly negep: number;
  readonly max: number;
  /** The most negative finite value. */
  readonly min: number;
  /** The lowest power of 2 that overflows. */
  readonly maxexp: number;
  /** The lowest power of 2 that is a normal float. */
  readonly minexp: number;
  /** Bits in the exponent, as is `iexp`. */
  readonly nexp: number;
  readonly iexp: number;
  /** Bits in the fraction. */
  readonly nmant: number;
  /** Decimal digits that are always kept. */
  readonly precision: number;
  /** `10 ** -precision`, rounded to the dtype. */
  readonly resolution: number;
  /** The smallest positive normal float, as is `tiny`. */
  readonly smallestNormal: number;
  readonly tiny: number;
  readonly smallestSubnormal: number;
}

type Bound<D> = D extends 'int64' | 'uint64' ? bigint : number;

/** The limits of an integer dtype: bigints for one of 64 bits. */
export interface IntegerInfo<D extends DType = IntegerDType> {
  readonly dtype: D;
  readonly bits: number;
  readonly min: Bound<D>;
  readonly max: Bound<D>;
}

function infoOfKind(caller: string, of: DType | NDArray, kinds: string, wanted: string): DTypeInfo {
  const info = dtypeInfo(of instanceof NDArray ? of.dtype : of);
  if (kinds.includes(info.kind)) return info;
  throw new ValueError(`${caller} takes ${wanted} dtype; got ${info.name}`);
}

/**
 * Returns the limits of a float dtype, or of the parts of a complex one.
 *
 * @throws {ValueError} for any other dtype.
 * @example
 * finfo('float32').eps; // 2 ** -23
 */
export function finfo<D extends DType = FloatDType | ComplexDType>(
  dtype: D | NDArray<D>,
): FloatInfo<RealOf<D>> {
  const info = dtypeInfo(infoOfKind('finfo', dtype, 'fc', 'a float or complex').real);
  const bits = 8 * info.itemsize;
  const nexp = bits === 16 ? 5 : bits === 32 ? 8 : 11;
  const nmant = bits - 1 - nexp;
  const maxexp = 2 ** (nexp - 1);
  const eps = 2 ** -nmant;
  const max = (2 - eps) * 2 ** (maxexp - 1);
  const tiny = 2 ** (2 - maxexp);
  const precision = Math.floor(-Math.log10(eps));
  const rounded = new info.Data(1);
  writeScalar(rounded, info, 0, Number(`1e-${precision}`));
  return {
    dtype: info.name as RealOf<D>,
    bits,
    eps,
    epsneg: eps / 2,
    machep: -nmant,
    negep: -nmant - 1,
    max,
    min: -max,
    maxexp,
    minexp: 2 - maxexp,
    nexp,
    iexp: nexp,
    nmant,
    precision,
    resolution: readExact(rounded, info, 0) as number,
    smallestNormal: tiny,
    tiny,
    smallestSubnormal: tiny * eps,
  };
}

/**
 * Returns the limits of an integer dtype.
 *
 * @throws {ValueError} for any other dtype.
 * @example
 * iinfo('int8').max; // 127
 * iinfo('uint64').max; // 18446744073709551615n
 */
export function iinfo<D extends DType = IntegerDType>(dtype: D | NDArray<D>): IntegerInfo<D> {
  const { name, kind, itemsize } = infoOfKind('iinfo', dtype, 'iu', 'an integer');
  const bits = 8 * itemsize;
  const limit = 1n << BigInt(kind === 'i' ? bits - 1 : bits);
  const bound = (value: bigint): Bound<D> => (bits === 64 ? value : Number(value)) as Bound<D>;
  return { dtype: name as D, bits, min: bound(kind === 'i' ? -limit : 0n), max: bound(limit - 1n) };
}
