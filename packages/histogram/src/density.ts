import { divide, type NDArray, subtract } from '@ndkit/ndarray-core';
import { borrowData, createView, hasKind } from '@ndkit/ndarray-core/kernel';

/** The widths of the bins, lying along the first of `ndim` axes. Those of integers cannot wrap. */
function widthsOf(edges: NDArray, ndim: number): NDArray {
  const [lower, upper] = [0, 1].map((i) =>
    createView(edges, [edges.size - 1], [1], edges.offset + i),
  );
  const dtype = hasKind(edges.dtype, 'f') ? edges.dtype : 'uint64';
  const widths = subtract(upper, lower, { dtype, casting: 'unsafe' });
  return widths.reshape([widths.size, ...new Array<number>(ndim - 1).fill(1)]);
}

/** Sums every `step`th item in halves, which keeps the rounding error small. */
function pairwiseSum(items: Float64Array, start: number, count: number, step: number): number {
  if (count <= 1) return count === 1 ? items[start] : 0;
  const half = count >> 1;
  return (
    pairwiseSum(items, start, half, step) +
    pairwiseSum(items, start + half * step, count - half, step)
  );
}

/** A new array of the totals, each divided by the volume of its bin and by the sum of all. */
export function densityOf(
  hist: NDArray,
  edges: readonly NDArray[],
): NDArray<'float64' | 'complex128'> {
  const isComplex = hasKind(hist.dtype, 'c');
  const out = hist.astype(isComplex ? 'complex128' : 'float64');
  const sumOf = (part: number): number =>
    pairwiseSum(borrowData(out), part, out.size, isComplex ? 2 : 1);
  const total = isComplex ? { re: sumOf(0), im: sumOf(1) } : sumOf(0);
  for (const [i, axis] of edges.entries()) divide(out, widthsOf(axis, out.ndim - i), { out });
  return divide(out, total, { out });
}
