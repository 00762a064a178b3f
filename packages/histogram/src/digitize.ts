import { type ArrayLike, flip, type NDArray, subtract, ValueError } from '@ndkit/ndarray-core';
import {
  asRealArray,
  borrowData,
  checkOptions,
  describeShape,
  hasKind,
} from '@ndkit/ndarray-core/kernel';
import { searchsorted } from '@ndkit/sorting';

/** The order of a sort, in which NaN comes last. */
const precedes = (a: number | bigint, b: number | bigint): boolean =>
  a < b || (Number.isNaN(b) && !Number.isNaN(a));

/** Tells whether monotonic edges fall, and refuses others. */
function isDescending(edges: NDArray): boolean {
  const values = borrowData(edges.astype(hasKind(edges.dtype, 'f') ? 'float64' : edges.dtype));
  let [rises, falls] = [false, false];
  for (let i = 1; i < values.length; i++) {
    rises ||= precedes(values[i - 1], values[i]);
    falls ||= precedes(values[i], values[i - 1]);
    if (rises && falls) throw new ValueError(`bins must be monotonic; edge ${i} turns back`);
  }
  return falls;
}

/**
 * Returns a new array of the bin of each element: `i` where `bins[i - 1] <= x < bins[i]`, or with
 * `right`, where `bins[i - 1] < x <= bins[i]`. Edges may also fall. NaN counts as the greatest value.
 *
 * @throws {ValueError} unless `bins` is 1-D and monotonic.
 * @throws {TypeError} for complex numbers.
 * @example
 * digitize([0.2, 6.4, 3], [0, 1, 2.5, 4, 10]); // [1, 4, 3]
 */
export function digitize(
  x: ArrayLike,
  bins: ArrayLike,
  options?: { right?: boolean },
): NDArray<'int64'> {
  checkOptions('digitize', options, ['right']);
  const values = asRealArray('x', x);
  const edges = asRealArray('bins', bins);
  if (edges.ndim !== 1)
    throw new ValueError(`bins must be 1-D; got shape ${describeShape(edges.shape)}`);
  const side = options?.right ? 'left' : 'right';
  if (!isDescending(edges)) return searchsorted(edges, values, { side });
  const out = searchsorted(flip(edges), values, { side });
  return subtract(edges.size, out, { out });
}
