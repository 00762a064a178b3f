import type { DType } from '../dtype/table.ts';
import { checkChoice } from '../options.ts';
import type { Order } from './layout.ts';
import { allocateArray, NDArray, selectAxes } from './ndarray.ts';

export interface OrderOption {
  /** `'A'` is `'F'` for a column-major array and otherwise `'C'`; `'K'` follows the strides. */
  order?: Order | 'A' | 'K';
}

/** The axes of `a` from the longest stride to the shortest. Repeating axes keep their places. */
export function axesByStride({ shape, strides }: NDArray): number[] {
  const moves = (axis: number): boolean => shape[axis] > 1 && strides[axis] !== 0;
  const axes = [...shape.keys()];
  const sorted = axes.filter(moves).sort((i, j) => Math.abs(strides[j]) - Math.abs(strides[i]));
  return axes.map((axis) => (moves(axis) ? (sorted.shift() as number) : axis));
}

/**
 * Transposes `a` so that reading `view` in row-major order reads `a` in `order`. `restore` undoes
 * that transposition, on any array of the view's shape.
 */
export function inOrder<D extends DType>(
  a: NDArray<D>,
  order: OrderOption['order'] = 'C',
): {
  view: NDArray<D>;
  reversed: boolean;
  restore: <R extends DType>(result: NDArray<R>) => NDArray<R>;
} {
  checkChoice('order', order, ['C', 'F', 'A', 'K']);
  const reversed = order === 'F' || (order === 'A' && !a.contiguous && a.T.contiguous);
  if (!reversed && order !== 'K') return { view: a, reversed, restore: (result) => result };
  const axes = reversed ? [...a.shape.keys()].reverse() : axesByStride(a);
  const inverse = axes.map((_, axis) => axes.indexOf(axis));
  return { view: selectAxes(a, axes), reversed, restore: (result) => selectAxes(result, inverse) };
}

/** Makes an array whose axes lie in memory in the order `axes`, the outermost first. */
export function allocateByAxes<D extends DType>(
  dtype: D,
  shape: readonly number[],
  axes: readonly number[],
  zeroed: boolean,
): NDArray<D> {
  const lengths = axes.map((axis) => shape[axis]);
  const { storage, info, strides } = allocateArray(dtype, lengths, zeroed);
  const restored = axes.map((_, axis) => strides[axes.indexOf(axis)]);
  return new NDArray(storage, info, shape, restored, 0, true, true);
}

/** The axes of a copy of `a` in `order`, the outermost first; `undefined` for row-major order. */
export function axesOfCopy(a: NDArray, order: OrderOption['order'] = 'C'): number[] | undefined {
  if (checkChoice('order', order, ['C', 'F', 'A', 'K']) === 'C') return undefined;
  const axes = [...a.shape.keys()];
  if (order !== 'F' && a.contiguous) return undefined;
  if (order === 'F' || a.T.contiguous) return axes.reverse();
  if (order === 'A') return undefined;
  return axes.sort((i, j) => Math.abs(a.strides[j]) - Math.abs(a.strides[i]));
}
