import { arange, type NDArray } from '@ndkit/ndarray-core';
import {
  BlockWriter,
  copyInto,
  createView,
  scratchSlot,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { kernelsFor, type Source } from '../distributions/kernels-for.ts';
import { swapEntries } from './swap-entries.ts';

/**
 * Fills `out` with different indices below `population`. NumPy's rule picks the method: a large
 * share of a large population is the tail of a shuffle, and any other sample is Floyd's.
 */
export function fillDistinct(
  source: Source,
  out: NDArray<'int64'>,
  population: bigint,
  shuffled: boolean,
): void {
  const { size } = out;
  const kernel = 'lemirePartners';
  if (population > 10000n && size > population / (shuffled ? 50n : 20n)) {
    const length = Number(population);
    const all = arange(length, { dtype: 'int32' });
    swapEntries(source, all, 0, { length, stop: Math.max(length - size, 1), kernel });
    copyInto(out, createView(all, [size], [1], length - size));
    return;
  }
  withScratch(() => {
    const places = 2 ** Math.ceil(Math.log2(1.5 * size + 1));
    const writer = new BlockWriter(out, 'int64', size);
    const table = scratchSlot(places, 8);
    kernelsFor(source).distinct(size, writer.slot, population, table, places);
    writer.write(size);
  });
  if (shuffled) swapEntries(source, out.ravel(), 0, { length: size, stop: 1, kernel });
}
