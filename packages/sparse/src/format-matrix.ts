import {
  borrowData,
  describeShape,
  dtypeInfo,
  formatScalar,
  readExact,
} from '@ndkit/ndarray-core/kernel';
import { type Compressed, lowerBound, orient } from './structure/compressed.ts';

const TITLES = { csr: 'Compressed Sparse Row', csc: 'Compressed Sparse Column' };

/** Writes a matrix as SciPy does, with at most `maxprint` of its stored elements. */
export function formatMatrix(matrix: Compressed, maxprint: number): string {
  const { format, shape, data } = matrix;
  const { dtype, size } = data;
  const summary = `<${TITLES[format]} sparse matrix of dtype '${dtype}'\n\twith ${size} stored elements and shape ${describeShape(shape)}>`;
  if (size === 0) return summary;
  const [starts, indices] = [borrowData(matrix.indptr), borrowData(matrix.indices)];
  const info = dtypeInfo(dtype);
  const listed = (first: number, count: number): string[] =>
    Array.from({ length: count }, (_, i) => {
      const k = first + i;
      const place = orient(format, [lowerBound(starts, k + 1, 0, starts.length) - 1, indices[k]]);
      return `  ${describeShape(place)}\t${formatScalar(readExact(borrowData(data), info, k), info)}`;
    });
  const tail = Math.ceil(maxprint / 2);
  const rows =
    size <= maxprint
      ? listed(0, size)
      : [...listed(0, maxprint - tail), '  :\t:', ...listed(size - tail, tail)];
  return [summary, '  Coords\tValues', ...rows].join('\n');
}
