import { arange, type NDArray, ValueError } from '@ndkit/ndarray-core';
import {
  BlockWriter,
  copyInto,
  createView,
  MAX_ELEMENTS,
  scratchSlot,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { kernelsFor, type Source } from '../distributions/kernels-for.ts';
import { swapEntries } from './swap-entries.ts';

/** Floyd's method keeps the sample and a hash table in Wasm memory: 1.5 GiB at this size. */
const MAX_HASHED = 2 ** 26;

/** NumPy's rule: a large share of a large population is the tail of a shuffle, and not Floyd's. */
function isByShuffle(size: number, population: bigint, shuffled: boolean): boolean {
  return population > 10000n && size > population / (shuffled ? 50n : 20n);
}

/** Refuses a sample for which {@link fillDistinct} would have no room. */
export function checkDistinct(size: number, population: bigint, shuffled: boolean): void {
  const byShuffle = isByShuffle(size, population, shuffled);
  if (byShuffle ? population <= MAX_ELEMENTS : size <= MAX_HASHED) return;
  const limit = byShuffle
    ? 'so large a share may be of at most 2^31 - 1 items'
    : 'so small a share may have at most 2^26 items';
  throw new ValueError(
    `choice cannot take ${size} of ${population} items without replacement: ${limit}`,
  );
}

/** Fills `out` with different indices below `population`. */
export function fillDistinct(
  source: Source,
  out: NDArray<'int64'>,
  population: bigint,
  shuffled: boolean,
): void {
  const { size } = out;
  const kernel = 'lemirePartners';
  if (isByShuffle(size, population, shuffled)) {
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
