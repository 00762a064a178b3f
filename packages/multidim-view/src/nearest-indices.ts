import type { NDArray } from '@ndkit/ndarray-core';
import { BlockWriter, contiguousStrides, heap, withScratch } from '@ndkit/ndarray-core/kernel';
import type { Axis } from './axis.ts';
import { KeyBlocks } from './key-blocks.ts';
import type { Keys } from './keys.ts';
import type { OnMiss } from './misses.ts';

/** Fills `out`, a new `(..., d)` array, with the indices of the node nearest to each key. */
export function nearestIndices(
  axes: readonly Axis[],
  keys: Keys,
  out: NDArray<'int64'>,
  onMiss: OnMiss,
): void {
  const d = axes.length;
  const shape = axes.map(({ length }) => length);
  // In a row-major layout, a position is a flat index.
  const layout = { strides: contiguousStrides(shape), offset: 0 };
  withScratch(() => {
    const blocks = new KeyBlocks(axes, layout, keys);
    const writer = new BlockWriter(out, 'int32', blocks.capacity * d);
    const [from, to] = [blocks.positions / 4, writer.slot / 4];
    blocks.each(() => {
      const integers = heap('int32');
      for (let i = 0; i < blocks.count; i++) {
        let rest = integers[from + i];
        for (let axis = d - 1; axis >= 0; axis--) {
          integers[to + i * d + axis] = rest % shape[axis];
          rest = (rest / shape[axis]) | 0;
        }
      }
      writer.write(blocks.count * d);
      if (blocks.missCount > 0) onMiss(blocks);
    });
  });
}
