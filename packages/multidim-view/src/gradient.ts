import { handleFlags } from '@ndkit/errstate';
import type { NDArray } from '@ndkit/ndarray-core';
import { BlockWriter, createView, withScratch } from '@ndkit/ndarray-core/kernel';
import type { EvenAxis } from './even-axis.ts';
import { Interpolator } from './interpolator.ts';
import { KeyBlocks } from './key-blocks.ts';
import type { Keys } from './keys.ts';
import type { OnMiss } from './misses.ts';

/** Fills `out`, a new `(..., d)` array, with the slopes of the linear interpolant at `keys`. */
export function gradient(
  source: NDArray,
  axes: readonly EvenAxis[],
  keys: Keys,
  out: NDArray,
  onMiss: OnMiss,
): void {
  const d = axes.length;
  const scales = axes.map(({ scale }) => scale);
  const columns = axes.map((_, axis) => createView(out, [out.size / d], [d], axis));
  for (let axis = 0; axis < d; axis++) if (axes[axis].length === 1) columns[axis].fill(0);
  const flags = withScratch(() => {
    const blocks = new KeyBlocks(axes, source, keys, d);
    const interpolator = new Interpolator(source, blocks, scales);
    const writers = columns.map((a) => new BlockWriter(a, interpolator.dtype, blocks.capacity));
    blocks.each(() => {
      interpolator.run();
      writers.forEach((writer, axis) => {
        if (axes[axis].length > 1) writer.write(blocks.count, interpolator.results[1 + axis]);
      });
      if (blocks.missCount > 0) onMiss(blocks);
    });
    return writers.reduce((all, writer) => all | writer.flags, 0);
  });
  handleFlags(flags, 'cast');
}
