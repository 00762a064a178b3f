import { handleFlags } from '@ndkit/errstate';
import type { ArrayLike } from '../array/array-like.ts';
import { stretch } from '../array/broadcast.ts';
import { createView, NDArray, selectAxes } from '../array/ndarray.ts';
import { axesByStride } from '../array/order.ts';
import { safeToMap } from '../array/overlap.ts';
import { fromNested, wrapArray } from '../creation/from-nested.ts';
import { describe } from '../describe.ts';
import type { DType } from '../dtype/table.ts';
import { ValueError } from '../errors.ts';
import { BlockReader, BlockWriter, blockSize } from './blocks.ts';
import { Cursor } from './cursor.ts';
import { deferral } from './deferral.ts';
import { withScratch } from './scratch.ts';

/** Refuses a target that is not an array, or that is read-only or released. */
export function checkWriteable(name: string, target: NDArray): void {
  if (!(target instanceof NDArray)) {
    const hint = wrapArray(target) ? ', which asarray() wraps without a copy' : '';
    throw new TypeError(`${name} must be an NDArray; got ${describe(target)}${hint}`);
  }
  if (!target.writeable) throw new ValueError(`${name} is read-only; copy() it to write to it`);
  target.storage.borrow();
  deferral?.beforeWrite(target.storage, target);
}

/** Takes an argument that will be written to: an array or a typed array, but not a JS array. */
export function asTarget(name: string, value: ArrayLike): NDArray {
  const target = wrapArray(value) ?? (value as NDArray);
  checkWriteable(name, target);
  return target;
}

/**
 * Copies and casts the elements of `source` to `target`, both in row-major order. The two have one
 * size and do not overlap.
 */
export function copyInto(target: NDArray, source: NDArray): void {
  const { size, dtype } = target;
  if (source.dtype === dtype && target.contiguous) {
    new Cursor(source).read(target.storage.borrow(), target.offset, size);
  } else if (source.dtype === dtype && source.contiguous) {
    new Cursor(target).write(source.storage.borrow(), source.offset, size);
  } else {
    const flags = withScratch(() => {
      const capacity = blockSize(size);
      const reader = new BlockReader(source, dtype, capacity);
      const writer = new BlockWriter(target, dtype, capacity);
      for (let done = 0; done < size; done += capacity) {
        const count = Math.min(capacity, size - done);
        writer.write(count, reader.read(count));
      }
      return reader.flags;
    });
    handleFlags(flags, 'cast');
  }
}

/**
 * Takes the right-hand side of an assignment to `ndim` axes of `dtype`. JS values are converted
 * now, so that a bad one is refused before any write; spare leading axes of length 1 are dropped.
 */
export function asAssignedValue(value: ArrayLike, dtype: DType, ndim: number): NDArray {
  const source = wrapArray(value) ?? fromNested(value, dtype);
  const spare = source.ndim - ndim;
  if (spare <= 0 || source.shape.slice(0, spare).some((length) => length !== 1)) return source;
  return createView(source, source.shape.slice(spare), source.strides.slice(spare));
}

/** NumPy's `target[...] = value`: it broadcasts, casts as it must, and is safe under overlap. */
export function assign(target: NDArray, value: ArrayLike): void {
  checkWriteable('the assignment target', target);
  const source = asAssignedValue(value, target.dtype, target.ndim);
  const stretched = stretch(safeToMap(target, source), target.shape);
  if (target.contiguous) copyInto(target, stretched);
  else {
    const axes = axesByStride(target);
    copyInto(selectAxes(target, axes), selectAxes(stretched, axes));
  }
}
