import { add, arange, multiply, type NDArray } from '@ndkit/ndarray-core';
import { type IndexArguments, parseArguments } from '../syntax/index-expression.ts';
import { denseMesh, openMesh } from './mesh.ts';
import { toRange } from './range.ts';

/** int64 if every number in the ranges is an integer, and otherwise float64. */
export type GridDType = 'int64' | 'float64';

interface Grid {
  readonly shape: number[];
  readonly dtype: GridDType;
  lineOf(length: number, axis: number): NDArray<GridDType>;
}

function planGrid(args: IndexArguments): Grid {
  const { entries, hasFloat } = parseArguments(args);
  const ranges = entries.map(toRange);
  const dtype = !hasFloat && ranges.every((range) => range.whole) ? 'int64' : 'float64';
  const lineOf: Grid['lineOf'] = (length, axis) => {
    const { start, stop, step, counted } = ranges[axis];
    // NumPy gives a lone range to arange, which rounds its step differently.
    if (ranges.length === 1 && !counted) return arange(start, stop, step, { dtype });
    const out = arange(length, { dtype });
    return add(multiply(out, step, { out }), start, { out });
  };
  return { shape: ranges.map((range) => range.count), dtype, lineOf };
}

/**
 * Returns a new array with the coordinates of a grid, one entry for each range; a lone range gives
 * just its values. An imaginary step is a number of points, with the stop among them. It is a
 * function and a template tag, like `s_`.
 *
 * @throws {TypeError} for an entry that is not a slice with a stop.
 * @throws {ValueError} for a step of zero, or a grid past the limits of an array.
 * @example
 * const [x, y] = mgrid('0:3', '0:1:5j'); // each of shape (3, 5)
 * mgrid`-1:1:${n}j`;
 */
export function mgrid(...ranges: IndexArguments): NDArray<GridDType> {
  const { shape, dtype, lineOf } = planGrid(ranges);
  return shape.length === 1 ? lineOf(shape[0], 0) : denseMesh(shape, dtype, lineOf);
}

/**
 * Like {@link mgrid}, but returns a new array for each range, of length 1 along the other axes.
 *
 * @example
 * const [x, y] = ogrid('0:3', '0:1:5j'); // shapes (3, 1) and (1, 5)
 */
export function ogrid(...ranges: IndexArguments): NDArray<GridDType>[] {
  const { shape, lineOf } = planGrid(ranges);
  return openMesh(shape.map(lineOf));
}
