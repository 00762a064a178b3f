import {
  type DType,
  type FloatDType,
  type NDArray,
  promoteTypes,
  type TypedArray,
  ValueError,
} from '@ndkit/ndarray-core';
import { asRealArray, borrowData, describe, describeShape } from '@ndkit/ndarray-core/kernel';
import { extentOf } from './extent.ts';
import { floatOf, rounderTo } from './precision.ts';

/**
 * The first and the last edge: `[lower, upper]`. JS numbers are weak, and an array has a say in the
 * dtype of the edges.
 */
export type Range = readonly number[] | NDArray | TypedArray;

/** The ends of equal bins, and the precision in which NumPy divides the stretch between them. */
export interface OuterEdges {
  first: number;
  last: number;
  precision: FloatDType;
}

/** A range of no length grows by a half each way. */
function spanning(first: number, last: number, precision: FloatDType): OuterEdges {
  if (first < last) return { first, last, precision };
  const round = rounderTo(precision);
  return { first: round(first - 0.5), last: round(last + 0.5), precision };
}

/** Checks a range that a caller gave. */
export function givenOuterEdges(name: string, range: Range): OuterEdges {
  const ends = asRealArray(name, range);
  if (ends.ndim !== 1 || ends.size !== 2) {
    const got = ends === range ? `shape ${describeShape(ends.shape)}` : describe(range);
    throw new ValueError(`${name} must be [lower, upper]; got ${got}`);
  }
  const [first, last] = borrowData(ends.astype('float64'));
  if (Number.isFinite(first) && Number.isFinite(last) && first <= last) {
    return spanning(first, last, floatOf(ends.dtype));
  }
  throw new ValueError(`${name} must be finite, with the lower end first; got [${first}, ${last}]`);
}

/** The given range, or else that of the samples, which count as being of `dtype`. */
export function outerEdges(
  name: string,
  range: Range | null | undefined,
  samples: NDArray,
  dtype: DType,
): OuterEdges {
  if (range != null) return givenOuterEdges(name, range);
  if (samples.size === 0) return spanning(0, 1, 'float64');
  const [first, last] = extentOf(samples);
  if (Number.isFinite(first) && Number.isFinite(last)) return spanning(first, last, floatOf(dtype));
  throw new ValueError(`the samples span [${first}, ${last}], which is not finite; give ${name}`);
}

/** The dtype of equal edges on one axis. */
export function edgeDType(samples: NDArray, range: Range | null | undefined): FloatDType {
  if (range == null || Array.isArray(range)) return floatOf(samples.dtype);
  return floatOf(promoteTypes(samples.dtype, asRealArray('range', range).dtype));
}
