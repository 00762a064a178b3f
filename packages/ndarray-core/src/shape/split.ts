import type { ArrayLike, ArrayOf } from '../array/array-like.ts';
import { normalizeAxis } from '../array/axis.ts';
import { borrowData } from '../array/ndarray.ts';
import { sliceAxis } from '../array/slice-axis.ts';
import { asarray, asIntegerArray } from '../creation/array.ts';
import { describeShape } from '../describe.ts';
import { ValueError } from '../errors.ts';
import { checkInteger, checkOptions } from '../options.ts';
import { moveaxis } from './axes.ts';

/** The positions between the parts of an axis of `length`. */
function cutsOf(indicesOrSections: ArrayLike, length: number, equal: boolean): number[] {
  const given = asIntegerArray('indicesOrSections', indicesOrSections);
  if (given.ndim > 1) {
    throw new ValueError(`indices must be 1-D; got shape ${describeShape(given.shape)}`);
  }
  const values = [...borrowData(given.astype('float64'))];
  if (given.ndim === 1) {
    return values.map((cut) => (cut < 0 ? Math.max(0, cut + length) : Math.min(cut, length)));
  }
  const sections = checkInteger('the number of sections', values[0], 1);
  const [each, spare] = [Math.floor(length / sections), length % sections];
  if (equal && spare > 0) {
    throw new ValueError(
      `cannot split ${length} entries into ${sections} equal parts; use arraySplit`,
    );
  }
  return Array.from({ length: sections - 1 }, (_, i) => (i + 1) * each + Math.min(i + 1, spare));
}

function cut<T extends ArrayLike>(
  caller: 'split' | 'arraySplit',
  a: T,
  indicesOrSections: ArrayLike,
  options?: { axis?: number },
): ArrayOf<T>[] {
  checkOptions(caller, options, ['axis']);
  const input = asarray(a);
  const axis = normalizeAxis(options?.axis ?? 0, input.ndim);
  const length = input.shape[axis];
  const cuts = cutsOf(indicesOrSections, length, caller === 'split');
  return [0, ...cuts].map((start, i) =>
    sliceAxis(input, axis, start, Math.max(0, (cuts[i] ?? length) - start)),
  );
}

/**
 * Cuts an array along `axis` into views: a number of equal ones, or at a list of indices.
 *
 * @throws {ValueError} if the number does not divide the axis.
 * @example
 * split(arange(6), 2); // [0 1 2], [3 4 5]
 * split(arange(6), [1, 4]); // [0], [1 2 3], [4 5]
 */
export function split<T extends ArrayLike>(
  a: T,
  indicesOrSections: ArrayLike,
  options?: { axis?: number },
): ArrayOf<T>[] {
  return cut('split', a, indicesOrSections, options);
}

/**
 * Like {@link split}, but where the number does not divide the axis, the first views are longer.
 *
 * @throws {ValueError} for fewer than one section.
 * @example
 * arraySplit(arange(5), 2); // [0 1 2], [3 4]
 */
export function arraySplit<T extends ArrayLike>(
  a: T,
  indicesOrSections: ArrayLike,
  options?: { axis?: number },
): ArrayOf<T>[] {
  return cut('arraySplit', a, indicesOrSections, options);
}

/**
 * Returns a view of each entry along `axis`, by default the first: the reverse of `stack`.
 *
 * @throws {AxisError} for an axis out of range.
 * @example
 * const [x, y] = unstack(points, { axis: -1 });
 */
export function unstack<T extends ArrayLike>(a: T, options?: { axis?: number }): ArrayOf<T>[] {
  checkOptions('unstack', options, ['axis']);
  const input = asarray(a);
  const axis = normalizeAxis(options?.axis ?? 0, input.ndim);
  return [...moveaxis<ArrayLike>(input, axis, 0)] as ArrayOf<T>[];
}
