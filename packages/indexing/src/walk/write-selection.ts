import { handleFlags } from '@ndkit/errstate';
import type { NDArray } from '@ndkit/ndarray-core';
import {
  apartFrom,
  BlockReader,
  blockSize,
  borrowData,
  heap,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import type { Selection } from '../plan/selection.ts';
import { checkKeys } from './key-reader.ts';
import { walkOf } from './walk.ts';

/** Readies a selection for writing: every key is checked, and copied if a write could change it. */
export function settleKeys({ source, frame, keys }: Selection): Selection {
  checkKeys(keys);
  const safe = keys.map((key) => ({ ...key, values: apartFrom(source, key.values) }));
  return { source, frame, keys: safe };
}

/**
 * Sets the selected elements from those of `values` from `first` on, both in row-major order, so
 * the last write to a position wins. `values` has enough elements, and lies apart from the source.
 */
export function writeSelection(selection: Selection, values: NDArray, first = 0): void {
  const settled = settleKeys(selection);
  const { size, dtype, itemsize } = selection.frame;
  if (size === 0) return;
  const flags = withScratch(() => {
    const walk = walkOf(settled);
    const direct = values.contiguous && values.dtype === dtype;
    const reader = direct ? undefined : new BlockReader(values, dtype, blockSize(size));
    reader?.seek(first);
    const isConstant = values.strides.every((stride) => stride === 0);
    if (isConstant) reader?.read(blockSize(size));
    for (let done = 0, count = 0; done < size; done += count) {
      count = walk.advance();
      if (reader === undefined) walk.write(borrowData(values), values.offset + first + done);
      else {
        if (!isConstant) reader.read(count);
        walk.write(heap(dtype), reader.slot / itemsize);
      }
    }
    return reader?.flags ?? 0;
  });
  handleFlags(flags, 'cast');
}
