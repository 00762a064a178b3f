import { type DType, OverflowError, type Scalar, ValueError } from '@ndkit/ndarray-core';
import {
  describe,
  dtypeInfo,
  fitsInteger,
  isScalar,
  writeScalar,
} from '@ndkit/ndarray-core/kernel';

/** Returns `value` if `dtype` can hold it, rounding a float at most. */
export function checkFillValue(name: string, value: unknown, dtype: DType): Scalar {
  if (!isScalar(value)) throw new TypeError(`${name} must be a scalar; got ${describe(value)}`);
  const info = dtypeInfo(dtype);
  const complaint = `${name} ${describe(value)} does not fit the result's dtype, ${dtype}`;
  if (typeof value === 'object' && info.kind !== 'c') {
    throw new TypeError(`${name} is complex, but the result's dtype is ${dtype}`);
  }
  if (info.kind === 'f' || info.kind === 'c') {
    if (writeScalar(new info.Data(2), info, 0, value) !== 0) throw new OverflowError(complaint);
    return value;
  }
  if (!Number.isInteger(Number(value))) throw new ValueError(complaint);
  const whole = BigInt(value as number | bigint | boolean);
  if (info.kind === 'b' ? whole === 0n || whole === 1n : fitsInteger(whole, info)) return value;
  throw new OverflowError(complaint);
}
