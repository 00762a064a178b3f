import type { DType } from '../dtype/table.ts';
import { checkChoice } from '../options.ts';
import type { Order } from './layout.ts';
import { allocateArray, NDArray, selectAxes } from './ndarray.ts';

export interface OrderOption {
  /** `'A'` is `'F'` for a column-major array and otherwise `'C'`; `'K'` follows the strides. */
  order?: Order | 'A' | 'K';
}

/**
 * The axes of `a` from the longest stride to the shortest, as NumPy's iterator orders them: an axis
 * that repeats or has one entry is never a reason to move another.
 */
export function axesByStride({ shape, strides }: NDArray): number[] {
  const reach = (axis: number): number => (shape[axis] > 1 ? Math.abs(strides[axis]) : 0);
  const axes: number[] = [];
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    const inside = (other: number): boolean => reach(axis) > 0 && reach(other) > reach(axis);
    axes.splice(axes.findLastIndex(inside) + 1, 0, axis);
  }
  return axes;
}

/** Transposes `a` so that reading the view in row-major order reads `a` in `order`. */
export function inOrder<D extends DType>(a: NDArray<D>, order: OrderOption['order']): NDArray<D> {
  const axes = order === 'K' ? axesByStride(a) : axesOfCopy(a, order);
  return axes ? selectAxes(a, axes) : a;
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
