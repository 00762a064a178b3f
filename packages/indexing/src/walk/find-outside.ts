import type { NDArray } from '@ndkit/ndarray-core';
import { BlockReader, heap } from '@ndkit/ndarray-core/kernel';
import { keysKernels } from '../generated/keys.ts';
import { forEachBlock } from './for-each-block.ts';

/** The first of some integers that is not in [0, length), if there is one. */
export function findOutside(keys: NDArray, length: bigint): bigint | undefined {
  let found: bigint | undefined;
  forEachBlock(keys.size, (capacity) => {
    const reader = new BlockReader(keys, 'int64', capacity);
    return (count) => {
      const place = keysKernels().findOutside(count, reader.read(count), length);
      if (place >= 0) found ??= heap('int64')[reader.slot / 8 + place];
    };
  });
  return found;
}
