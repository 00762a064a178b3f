import { describe } from '../describe.ts';
import { AxisError, ValueError } from '../errors.ts';
import { checkInteger } from '../options.ts';
import { toIntegers } from './layout.ts';

/** One axis or several. Negative ones count from the last. */
export type Axes = number | readonly number[];

/** Checks an axis and counts it from the first. */
export function normalizeAxis(axis: number, ndim: number, name = 'axis'): number {
  const index = checkInteger(name, axis);
  if (index < -ndim || index >= ndim) {
    throw new AxisError(`${name} ${index} is out of bounds for an array of dimension ${ndim}`);
  }
  return index < 0 ? index + ndim : index;
}

/** Checks distinct axes and counts them from the first, in the order given. */
export function normalizeAxes(axes: Axes, ndim: number, name = 'axis'): number[] {
  const normal = toIntegers(name, axes).map((axis) => normalizeAxis(axis, ndim, name));
  if (new Set(normal).size < normal.length) {
    throw new ValueError(`${name} repeats an axis: ${describe(axes)}`);
  }
  return normal;
}
