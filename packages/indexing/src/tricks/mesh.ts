import type { DType, NDArray } from '@ndkit/ndarray-core';
import { allocateArray, assign } from '@ndkit/ndarray-core/kernel';

/** Views of 1-D arrays, each along its own axis, so that together they broadcast to a grid. */
export function openMesh<D extends DType>(lines: readonly NDArray<D>[]): NDArray<D>[] {
  const ones = lines.map(() => 1);
  return lines.map((line, axis) => line.reshape(ones.with(axis, line.size)));
}

/** The grids of an open mesh, filled out and stacked. `lineOf` is called once the size is known to fit. */
export function denseMesh<D extends DType>(
  shape: readonly number[],
  dtype: D,
  lineOf: (length: number, axis: number) => NDArray<D>,
): NDArray<D> {
  const result = allocateArray(dtype, [shape.length, ...shape]);
  if (result.size === 0) return result;
  const mesh = openMesh(shape.map(lineOf));
  for (const [axis, grid] of [...result].entries()) assign(grid, mesh[axis]);
  return result;
}
