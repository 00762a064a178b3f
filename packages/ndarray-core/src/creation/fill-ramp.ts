import { handleFlags } from '@ndkit/errstate';
import type { NDArray } from '../array/ndarray.ts';
import { BlockWriter, blockSize } from '../engine/blocks.ts';
import { withScratch } from '../engine/scratch.ts';
import { fillKernels } from '../generated/fill.ts';

const KERNELS = {
  int32: 'rampInt32',
  int64: 'rampInt64',
  float32: 'rampFloat32',
  float64: 'rampFloat64',
} as const;

/** Sets `target[i] = start + i * step`, computed in `dtype`. int64 takes bigints. */
export function fillRamp<N extends number | bigint>(
  target: NDArray,
  dtype: keyof typeof KERNELS,
  start: N,
  step: N,
): void {
  type Kernel = (count: number, out: number, first: number, start: N, step: N) => void;
  const kernel = fillKernels()[KERNELS[dtype]] as Kernel;
  const flags = withScratch(() => {
    const capacity = blockSize(target.size);
    const writer = new BlockWriter(target, dtype, capacity);
    for (let done = 0; done < target.size; done += capacity) {
      const count = Math.min(capacity, target.size - done);
      kernel(count, writer.slot, done, start, step);
      writer.write(count);
    }
    return writer.flags;
  });
  handleFlags(flags, 'cast');
}
