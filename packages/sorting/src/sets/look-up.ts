import { type NDArray, promoteTypes } from '@ndkit/ndarray-core';
import {
  allocateArray,
  borrowData,
  heap,
  type Loop,
  mapBlocks,
  scratchSlot,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { keysKernels } from '../generated/keys.ts';

const MAX_MARKS = 2 ** 23;

/** Clearing this many marks costs less than one search. */
const MARKS_PER_ELEMENT = 64;

/**
 * `isin` for integers and sorted members, by a byte for each integer in the members' range.
 * Returns `undefined` if that range is too wide to pay.
 */
export function lookUp(
  elements: NDArray,
  members: NDArray,
  invert: boolean,
): NDArray<'bool'> | undefined {
  const least = members.itemBigInt(0);
  const size = Number(members.itemBigInt(-1) - least) + 1;
  if (size > Math.min(MAX_MARKS, MARKS_PER_ELEMENT * elements.size)) return undefined;
  const wide = promoteTypes(elements.dtype, members.dtype) === 'uint64' ? 'uint64' : 'int64';
  const values = borrowData(members.astype(wide));
  const result = allocateArray('bool', elements.shape);
  withScratch(() => {
    const marks = scratchSlot(size + 1, 1);
    const bytes = heap('uint8').fill(Number(invert), marks, marks + size + 1);
    for (const value of values) bytes[marks + Number(value - least)] = Number(!invert);
    const run: Loop['run'] = (count, out, [block]) => {
      keysKernels().readMarks(count, out, block, least, marks, size);
      return 0;
    };
    mapBlocks({ inputs: [wide], output: 'bool', run }, [elements], result);
  });
  return result;
}
