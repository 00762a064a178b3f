// The formats that SciPy saves and that are read here as CSR.
import { take } from '@ndkit/indexing';
import { arange, type NDArray, ValueError } from '@ndkit/ndarray-core';
import { borrowData, describeShape } from '@ndkit/ndarray-core/kernel';
import {
  type Compressed,
  type MatrixShape,
  positions,
  withoutZeros,
} from '../structure/compressed.ts';
import { coordinatesOf, fromTriplets } from '../structure/convert.ts';
import { checkedLines } from '../structure/validate.ts';

/** DIA: `data[d, j]` lies at `[j - offsets[d], j]`, if the matrix has such a place. */
export function fromDiagonals(offsets: NDArray, data: NDArray, shape: MatrixShape): Compressed {
  if (offsets.ndim !== 1 || data.ndim !== 2 || data.shape[0] !== offsets.size) {
    throw new ValueError(
      `data must have a row for each offset; got shapes ${describeShape(data.shape)} and ${describeShape(offsets.shape)}`,
    );
  }
  const width = data.shape[1];
  const spans = (offsets.astype('float64').tolist() as number[]).map((offset) => {
    const first = Math.max(0, offset);
    return { offset, first, end: Math.max(first, Math.min(width, shape[1], shape[0] + offset)) };
  });
  const count = spans.reduce((total, { first, end }) => total + (end - first), 0);
  const [[rows, row], [cols, col], [origins, origin]] = [0, 1, 2].map(() => positions(count));
  let k = 0;
  spans.forEach(({ offset, first, end }, diagonal) => {
    for (let j = first; j < end; j++, k++) {
      row[k] = j - offset;
      col[k] = j;
      origin[k] = diagonal * width + j;
    }
  });
  const matrix = fromTriplets('csr', shape, [rows, cols], take(data, origins));
  return { ...matrix, ...withoutZeros(matrix) };
}

/** BSR: CSR whose elements are the equal blocks `data[k]`. */
export function fromBlocks(
  indices: NDArray,
  indptr: NDArray,
  data: NDArray,
  shape: MatrixShape,
): Compressed {
  const [count, height, width] = data.shape;
  if (data.ndim !== 3 || shape[0] % height !== 0 || shape[1] % width !== 0) {
    throw new ValueError(
      `data must hold blocks that tile the shape ${describeShape(shape)}; got shape ${describeShape(data.shape)}`,
    );
  }
  const grid = [shape[0] / height, shape[1] / width] as const;
  // Checked with a number for each block, which also shows whether two blocks share a place.
  const numbers = arange(count, { dtype: 'int32' });
  const blocks = checkedLines('csr', { indices, indptr }, numbers, grid);
  if (blocks.data.size < count) throw new ValueError('two blocks lie in the same place');
  const [blockRow, blockCol] = coordinatesOf(blocks).map(borrowData);
  const [[rows, row], [cols, col]] = [0, 1].map(() => positions(data.size));
  for (let block = 0, k = 0; block < count; block++) {
    for (let i = 0; i < height * width; i++, k++) {
      row[k] = blockRow[block] * height + Math.floor(i / width);
      col[k] = blockCol[block] * width + (i % width);
    }
  }
  return fromTriplets('csr', shape, [rows, cols], take(data, blocks.data, { axis: 0 }).ravel());
}
