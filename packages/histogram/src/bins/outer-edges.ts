import { type DType, type FloatDType, type NDArray, ValueError } from '@ndkit/ndarray-core';
import { borrowData, describe } from '@ndkit/ndarray-core/kernel';
import { asRealArray } from '../samples.ts';
import { extentOf } from './extent.ts';
import { floatOf, rounderTo } from './precision.ts';

/** The first and the last edge: `[lower, upper]`. */
export type Range = readonly number[];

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
    throw new ValueError(`${name} must be [lower, upper]; got ${describe(range)}`);
  }
  const [first, last] = borrowData(ends.astype('float64'));
  if (Number.isFinite(first) && Number.isFinite(last) && first <= last) {
    return spanning(first, last, 'float64');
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
