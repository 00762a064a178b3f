import { handleFlags } from '@ndkit/errstate';
import type { NDArray } from '@ndkit/ndarray-core';
import { BlockReader, BlockWriter, maskKernels } from '@ndkit/ndarray-core/kernel';
import { forEachBlock } from './for-each-block.ts';

/**
 * Sets `target` from `values` where `mask` is nonzero, pairing all three in row-major order. They
 * lie apart, and `mask` and `values` have enough elements.
 */
export function copyWhere(target: NDArray, mask: NDArray, values: NDArray): void {
  const { dtype, itemsize } = target;
  let flags = 0;
  forEachBlock(target.size, (capacity) => {
    const chosen = new BlockReader(mask, 'bool', capacity);
    const fresh = new BlockReader(values, dtype, capacity);
    const old = new BlockReader(target, dtype, capacity);
    const writer = new BlockWriter(target, dtype, capacity);
    return (n) => {
      maskKernels().choose(itemsize, n, writer.slot, chosen.read(n), fresh.read(n), old.read(n));
      writer.write(n);
      flags = fresh.flags;
    };
  });
  handleFlags(flags, 'cast');
}
