import {
  type ArrayLike,
  asarray,
  type DTypeOf,
  type NDArray,
  ValueError,
} from '@ndkit/ndarray-core';
import {
  asTarget,
  checkInteger,
  checkOptions,
  createView,
  describeShape,
  normalizeAxis,
} from '@ndkit/ndarray-core/kernel';
import { cycled } from './cycled.ts';
import type { Target } from './set.ts';
import { writeSelection } from './walk/write-selection.ts';

/** The options of `diagonal`. */
export interface DiagonalOptions {
  /** How far above the main diagonal; below it if negative. */
  offset?: number;
  /** The axis of the rows: by default 0. */
  axis1?: number;
  /** The axis of the columns: by default 1. */
  axis2?: number;
}

function checkHasDiagonal({ shape }: NDArray): void {
  if (shape.length >= 2) return;
  throw new ValueError(`a diagonal needs at least 2 axes; got shape ${describeShape(shape)}`);
}

/** Refuses an array unless it has two axes or more, all of one length. */
export function checkCube(a: NDArray): void {
  checkHasDiagonal(a);
  if (a.shape.every((length) => length === a.shape[0])) return;
  throw new ValueError(`all axes must have one length; got shape ${describeShape(a.shape)}`);
}

/**
 * Returns a read-only view of a diagonal, which replaces two axes and comes last.
 *
 * @throws {ValueError} for fewer than two axes, or if `axis1` and `axis2` are the same.
 * @example
 * diagonal([[0, 1], [2, 3]]); // [0, 3]
 * diagonal([[0, 1], [2, 3]], { offset: 1 }); // [1]
 */
export function diagonal<T extends ArrayLike>(
  a: T,
  options?: DiagonalOptions,
): NDArray<DTypeOf<T>> {
  checkOptions('diagonal', options, ['offset', 'axis1', 'axis2']);
  const source = asarray(a);
  checkHasDiagonal(source);
  const { shape, strides, ndim } = source;
  const offset = checkInteger('offset', options?.offset ?? 0);
  const rows = normalizeAxis(options?.axis1 ?? 0, ndim, 'axis1');
  const columns = normalizeAxis(options?.axis2 ?? 1, ndim, 'axis2');
  if (rows === columns) throw new ValueError(`axis1 and axis2 must differ; both are ${rows}`);
  const [top, left] = [Math.max(0, -offset), Math.max(0, offset)];
  const length = Math.max(0, Math.min(shape[rows] - top, shape[columns] - left));
  const isOther = (_: number, axis: number): boolean => axis !== rows && axis !== columns;
  return createView(
    source,
    [...shape.filter(isOther), length],
    [...strides.filter(isOther), strides[rows] + strides[columns]],
    source.offset + (length > 0 ? top * strides[rows] + left * strides[columns] : 0),
    false,
  );
}

/** The main diagonal as views: one, or with `wrap` the whole repeats and the part that is left. */
function mainDiagonal(a: NDArray, wrap: boolean): NDArray[] {
  const step = a.strides.reduce((sum, stride) => sum + stride);
  const [height, width] = a.shape;
  if (!wrap || height <= width) return [createView(a, [Math.min(height, width)], [step])];
  const period = (width + 1) * a.strides[0];
  const repeats = Math.floor(height / (width + 1));
  return [
    createView(a, [repeats, width], [period, step]),
    createView(a, [height % (width + 1)], [step], a.offset + repeats * period),
  ];
}

/**
 * Sets the elements `a[i, ..., i]` to `value`, in place; an array of values is flattened, and
 * repeats. With `wrap`, the diagonal of a tall matrix starts again after a gap of one row.
 *
 * @throws {ValueError} for fewer than two axes, or for more than two that differ in length.
 * @example
 * fillDiagonal(zeros([3, 3]), 5);
 */
export function fillDiagonal(a: Target, value: ArrayLike, options?: { wrap?: boolean }): void {
  checkOptions('fillDiagonal', options, ['wrap']);
  const target = asTarget('a', a);
  if (target.ndim !== 2) checkCube(target);
  const parts = mainDiagonal(target, options?.wrap ?? false);
  const values = cycled(
    value,
    parts.reduce((sum, part) => sum + part.size, 0),
    target,
    'unsafe',
  );
  if (values === undefined) return;
  let first = 0;
  for (const frame of parts) {
    writeSelection({ source: target, frame, keys: [] }, values, first);
    first += frame.size;
  }
}
