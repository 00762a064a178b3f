import { handleFlags } from '@ndkit/errstate';
import type { DType, NDArray } from '@ndkit/ndarray-core';
import {
  allocateArray,
  assign,
  BlockWriter,
  blockSize,
  borrowData,
  heap,
  mayOverlap,
  prepareOut,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import type { Selection } from '../plan/selection.ts';
import { checkKeys } from './key-reader.ts';
import { walkOf } from './walk.ts';

/** Fills `out` from a non-empty selection, and returns the floating-point flags of the cast. */
function gatherInto(out: NDArray, selection: Selection): number {
  const { size, dtype, itemsize } = selection.frame;
  return withScratch(() => {
    const walk = walkOf(selection);
    const direct = out.contiguous && out.dtype === dtype;
    const writer = direct ? undefined : new BlockWriter(out, dtype, blockSize(size));
    for (let done = 0, count = 0; done < size; done += count) {
      count = walk.advance();
      if (writer === undefined) walk.read(borrowData(out), out.offset + done);
      else {
        walk.read(heap(dtype), writer.slot / itemsize);
        writer.write(count);
      }
    }
    return writer?.flags ?? 0;
  });
}

/** Copies the selected elements into a new array. */
export function readSelection<D extends DType>(selection: Selection<D>): NDArray<D> {
  const { frame, keys } = selection;
  if (keys.length === 0) return frame.copy();
  const result = allocateArray(frame.dtype, frame.shape);
  if (result.size === 0) checkKeys(keys);
  else gatherInto(result, selection);
  return result;
}

/** Like {@link readSelection}, but into the `out` option of `caller` if that was given. */
export function readSelectionTo(
  caller: string,
  selection: Selection,
  out: NDArray | undefined,
): NDArray {
  if (out === undefined) return readSelection(selection);
  const { source, frame, keys } = selection;
  prepareOut(caller, out, frame.dtype, frame.shape);
  if (out.size === 0 || mayOverlap(out, source) || keys.some((k) => mayOverlap(out, k.values))) {
    assign(out, readSelection(selection));
  } else {
    checkKeys(keys);
    handleFlags(gatherInto(out, selection), 'cast');
  }
  return out;
}
