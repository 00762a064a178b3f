import type { DType } from '../dtype/table.ts';
import { extentOf, sameShape } from './layout.ts';
import type { NDArray } from './ndarray.ts';

function byteRange(a: NDArray): { start: number; end: number } {
  const { first, last } = extentOf(a.shape, a.strides, a.offset);
  const { byteOffset } = a.storage.borrow();
  return { start: byteOffset + first * a.itemsize, end: byteOffset + (last + 1) * a.itemsize };
}

/** Tells whether the memory ranges of two arrays meet. Interleaved arrays count as meeting. */
export function mayOverlap(a: NDArray, b: NDArray): boolean {
  if (a.size === 0 || b.size === 0) return false;
  if (a.storage !== b.storage) {
    if (!a.storage.exposed || !b.storage.exposed) return false;
    if (a.storage.borrow().buffer !== b.storage.borrow().buffer) return false;
  }
  const [one, other] = [byteRange(a), byteRange(b)];
  return one.start < other.end && other.start < one.end;
}

/** Returns `input`, or a copy of it if writing to `target` in any order could change it. */
export function apartFrom<D extends DType>(target: NDArray, input: NDArray<D>): NDArray<D> {
  return mayOverlap(target, input) ? input.copy() : input;
}

/**
 * Like {@link apartFrom}, for element-wise work: there an input that lies exactly on `target` is
 * safe, because each element is read before it is written.
 */
export function safeToMap<D extends DType>(target: NDArray, input: NDArray<D>): NDArray<D> {
  if (input === target || !mayOverlap(target, input)) return input;
  const coincides =
    input.itemsize === target.itemsize &&
    sameShape(input.shape, target.shape) &&
    sameShape(input.strides, target.strides) &&
    byteRange(input).start === byteRange(target).start;
  return coincides ? input : input.copy();
}
