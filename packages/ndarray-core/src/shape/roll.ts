import type { ArrayLike, ArrayOf } from '../array/array-like.ts';
import { type Axes, normalizeAxis } from '../array/axis.ts';
import { commonShape } from '../array/broadcast.ts';
import { toIntegers } from '../array/layout.ts';
import { allocateArray, borrowData, type NDArray } from '../array/ndarray.ts';
import { sliceAxis } from '../array/slice-axis.ts';
import { asarray } from '../creation/array.ts';
import { copyInto } from '../engine/assign.ts';
import { Cursor } from '../engine/cursor.ts';
import { checkOptions } from '../options.ts';

/** The shift along each axis of `shape`, from 0 up to its length. Shifts of one axis add up. */
function shiftsOf(shape: readonly number[], shift: Axes, axis: Axes): number[] {
  const steps = toIntegers('shift', shift);
  const axes = toIntegers('axis', axis).map((each) => normalizeAxis(each, shape.length));
  const [count] = commonShape([[steps.length], [axes.length]]);
  const shifts = shape.map(() => 0);
  for (let i = 0; i < count; i++) {
    const along = axes[i % axes.length];
    const length = shape[along] || 1;
    shifts[along] = (shifts[along] + (steps[i % steps.length] % length) + length) % length;
  }
  return shifts;
}

/** Copies the two pieces of the first shifted axis crosswise, and so on for the later axes. */
function copyRolled(target: NDArray, source: NDArray, shifts: readonly number[]): void {
  const axis = shifts.findIndex((shift) => shift > 0);
  if (axis < 0) {
    copyInto(target, source);
    return;
  }
  const [head, tail] = [source.shape[axis] - shifts[axis], shifts[axis]];
  const later = shifts.with(axis, 0);
  copyRolled(sliceAxis(target, axis, tail, head), sliceAxis(source, axis, 0, head), later);
  copyRolled(sliceAxis(target, axis, 0, tail), sliceAxis(source, axis, head, tail), later);
}

/**
 * Returns a copy with the entries moved `shift` places along `axis`; those that leave at the end
 * come back at the start. Without `axis`, the elements move in row-major order.
 *
 * @throws {ValueError} if `shift` and `axis` are lists that do not broadcast.
 * @example
 * roll([1, 2, 3], 1); // [3. 1. 2.]
 * roll(a, [1, -1], { axis: [0, 1] });
 */
export function roll<T extends ArrayLike>(
  a: T,
  shift: number | readonly number[],
  options?: { axis?: Axes | null },
): ArrayOf<T> {
  checkOptions('roll', options, ['axis']);
  const input = asarray(a);
  const axis = options?.axis ?? null;
  const shifts = shiftsOf(axis === null ? [input.size] : input.shape, shift, axis ?? 0);
  const result = allocateArray(input.dtype, input.shape);
  if (axis === null) {
    const cursor = new Cursor(input);
    cursor.read(borrowData(result), shifts[0], input.size - shifts[0]);
    cursor.read(borrowData(result), 0, shifts[0]);
  } else copyRolled(result, input, shifts);
  return result;
}
