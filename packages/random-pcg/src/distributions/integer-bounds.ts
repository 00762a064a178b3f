// The bounds of `integers`. An excluded `high` may be one past what any dtype holds, 2^64.
import {
  type ArrayLike,
  array,
  asarray,
  type DType,
  NDArray,
  ValueError,
} from '@ndkit/ndarray-core';
import { commonShape, describe, dtypeInfo, hasKind, stretch } from '@ndkit/ndarray-core/kernel';
import { forEachBlock } from './parameter.ts';

/** The bits of an integer dtype or bool, which holds `[least, end)`. */
export function rangeOf(dtype: DType): { width: number; least: number; end: number } {
  const { kind, itemsize } = dtypeInfo(dtype);
  const width = kind === 'b' ? 1 : 8 * itemsize;
  const least = kind === 'i' ? -(2 ** (width - 1)) : 0;
  return { width, least, end: least + 2 ** width };
}

/** A scalar bound, with any fraction cut off as NumPy does. */
export function wholePart(name: string, value: unknown): bigint {
  if (typeof value === 'bigint' || typeof value === 'boolean') return BigInt(value);
  if (Number.isFinite(value)) return BigInt(Math.trunc(value as number));
  const Refusal = typeof value === 'number' ? ValueError : TypeError;
  throw new Refusal(`${name} of integers must be a finite real number; got ${describe(value)}`);
}

function outOfBounds(name: string, value: bigint, dtype: DType): ValueError {
  return new ValueError(`${name} of integers is out of bounds for ${dtype}; got ${value}`);
}

export function checkBounds(low: bigint, high: bigint, dtype: DType, endpoint: boolean): void {
  const { least, end } = rangeOf(dtype);
  const last = endpoint ? high : high - 1n;
  if (low < least) throw outOfBounds('low', low, dtype);
  if (last >= end) throw outOfBounds('high', high, dtype);
  if (low > last) {
    throw new ValueError(
      `integers needs low ${endpoint ? '<=' : '<'} high; got ${low} and ${high}`,
    );
  }
}

function isIntegerArray(value: ArrayLike): boolean {
  return (
    (value instanceof NDArray || ArrayBuffer.isView(value)) && hasKind(asarray(value).dtype, 'biu')
  );
}

/** Converts JS values or floats exactly, less `shift`, to an array of `dtype`. */
function convert(name: string, value: ArrayLike, dtype: DType, shift: bigint): NDArray {
  const { least, end } = rangeOf(dtype);
  const exact = (item: ArrayLike): ArrayLike => {
    if (Array.isArray(item)) return Array.from(item, exact);
    if (item instanceof NDArray || ArrayBuffer.isView(item)) {
      const inner: NDArray = asarray(item);
      const items = isIntegerArray(inner) ? inner.tolist({ bigint: true }) : inner.tolist();
      return array(exact(items), { dtype }).reshape(inner.shape);
    }
    const bound = wholePart(name, item) - shift;
    if (bound >= least && bound < end) return bound;
    throw outOfBounds(name, bound + shift, dtype);
  };
  return asarray(exact(value), { dtype });
}

/** Checks array bounds. Draws then lie in `[bounds[0], bounds[1] - excluded]`. */
export function arrayBounds(
  low: ArrayLike,
  high: ArrayLike,
  dtype: DType,
  endpoint: boolean,
): { bounds: NDArray[]; excluded: number } {
  const shift = endpoint || isIntegerArray(high) ? 0n : 1n;
  const excluded = endpoint || shift === 1n ? 0 : 1;
  const bounds: NDArray[] = [
    isIntegerArray(low) ? asarray(low) : convert('low', low, dtype, 0n),
    isIntegerArray(high) ? asarray(high) : convert('high', high, dtype, shift),
  ];
  const shape = commonShape(bounds.map((bound) => bound.shape));
  const [lows, highs] = bounds.map((bound) => stretch(bound, shape));
  const range = rangeOf(dtype);
  const least = Math.max(range.least, -Number.MAX_SAFE_INTEGER);
  const end = Math.min(range.end, Number.MAX_SAFE_INTEGER);
  forEachBlock(bounds, (values, [a, b], count, first) => {
    for (let i = 0; i < count; i++) {
      const last = values[b + i] - excluded;
      if (least <= values[a + i] && values[a + i] <= last && last < end) continue;
      // Either they are wrong, or float64 cannot tell.
      checkBounds(lows.itemBigInt(first + i), highs.itemBigInt(first + i) + shift, dtype, endpoint);
    }
  });
  return { bounds, excluded };
}
