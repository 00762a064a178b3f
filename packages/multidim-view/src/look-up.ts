import { handleFlags } from '@ndkit/errstate';
import type { NDArray } from '@ndkit/ndarray-core';
import { BlockWriter, borrowData, Gatherer, withScratch } from '@ndkit/ndarray-core/kernel';
import type { Axis } from './axis.ts';
import { Interpolator } from './interpolator.ts';
import { KeyBlocks } from './key-blocks.ts';
import type { Keys } from './keys.ts';
import type { OnMiss } from './misses.ts';

/** How a key between nodes gets its value. */
export type Method = 'nearest' | 'linear';

export const METHODS: readonly Method[] = ['nearest', 'linear'];

/**
 * Fills `out`, which is contiguous, with the values of `source` at `keys`: interpolated along the first
 * `linearAxes` axes, and from the nearest node along the rest.
 */
export function lookUp(
  source: NDArray,
  axes: readonly Axis[],
  keys: Keys,
  linearAxes: number,
  out: NDArray,
  onMiss: OnMiss,
): void {
  const flags = withScratch(() => {
    const blocks = new KeyBlocks(axes, source, keys, linearAxes);
    if (linearAxes === 0 && out.dtype === source.dtype) {
      const gatherer = new Gatherer(source, blocks.total, blocks.capacity);
      blocks.each(() => {
        gatherer.gather(blocks.positions, blocks.count, borrowData(out), out.offset + blocks.start);
        if (blocks.missCount > 0) onMiss(blocks);
      });
      return 0;
    }
    const interpolator = new Interpolator(source, blocks);
    const writer = new BlockWriter(out, interpolator.dtype, blocks.capacity);
    blocks.each(() => {
      interpolator.run();
      writer.write(blocks.count, interpolator.results[0]);
      if (blocks.missCount > 0) onMiss(blocks);
    });
    return writer.flags;
  });
  handleFlags(flags, 'cast');
}
