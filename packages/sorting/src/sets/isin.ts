import {
  type ArrayLike,
  asarray,
  equal,
  type NDArray,
  notEqual,
  promoteTypes,
  scope,
  ValueError,
} from '@ndkit/ndarray-core';
import {
  allocateArray,
  checkArrayLike,
  checkChoice,
  checkOptions,
  dtypeInfo,
  fitsInteger,
  hasKind,
} from '@ndkit/ndarray-core/kernel';
import { pick } from '../lanes/pick.ts';
import { elementReader } from '../lanes/scalar-order.ts';
import { span } from '../lanes/views.ts';
import { searchsorted } from '../searchsorted.ts';
import { lookUp } from './look-up.ts';
import { unique } from './unique.ts';

/** The options of {@link isin}. */
export interface IsinOptions {
  /** Gives true for the elements that are absent. */
  invert?: boolean;
  /** NumPy's hint that neither array repeats a value. It changes nothing. */
  assumeUnique?: boolean;
  /** NumPy's choice of method, of which `'table'` takes only integers. It changes no result. */
  kind?: 'sort' | 'table' | null;
}

const isInteger = (a: NDArray): boolean => hasKind(a.dtype, 'biu');

/** The distinct members, in a dtype in which they compare with `elements` exactly if both are whole. */
function tableFor(elements: NDArray, members: NDArray): NDArray {
  const table = unique(members);
  const meetAsFloats = hasKind(promoteTypes(elements.dtype, members.dtype), 'f');
  if (!meetAsFloats || !isInteger(elements) || !isInteger(members)) return table;
  const member = elementReader(table);
  const fits = (i: number): boolean => fitsInteger(member(i) as bigint, dtypeInfo(elements.dtype));
  let [start, end] = [0, table.size];
  while (start < end && !fits(start)) start++;
  while (start < end && !fits(end - 1)) end--;
  return span(table, start, end).astype(elements.dtype);
}

/**
 * Returns a new boolean array that tells which of `element` are among `testElements`. NaN never is.
 *
 * @throws {ValueError} for `kind: 'table'` with floats.
 * @example
 * isin([[0, 2], [4, 6]], [2, 4, 8]); // [[false, true], [true, false]]
 */
export function isin(
  element: ArrayLike,
  testElements: ArrayLike,
  options?: IsinOptions,
): NDArray<'bool'> {
  checkOptions('isin', options, ['invert', 'assumeUnique', 'kind']);
  const { invert = false, kind = null } = options ?? {};
  const elements: NDArray = asarray(checkArrayLike('element', element));
  const members: NDArray = asarray(checkArrayLike('testElements', testElements));
  checkChoice('kind', kind, ['sort', 'table', null]);
  const isFloatArray = (given: ArrayLike, a: NDArray): boolean =>
    !Array.isArray(given) && !isInteger(a);
  if (
    kind === 'table' &&
    (isFloatArray(element, elements) || isFloatArray(testElements, members))
  ) {
    throw new ValueError(
      `kind 'table' takes booleans and integers; got ${elements.dtype} and ${members.dtype}`,
    );
  }
  return scope(() => {
    const table = tableFor(elements, members);
    if (table.size === 0) return allocateArray('bool', elements.shape).fill(Boolean(invert));
    const marked =
      isInteger(elements) && isInteger(table) && lookUp(elements, table, Boolean(invert));
    if (marked) return marked;
    // Leaving the last member out of the search makes every place an index of the table.
    const candidates = pick(table, searchsorted(span(table, 0, table.size - 1), elements));
    return (invert ? notEqual : equal)(candidates, elements);
  });
}
