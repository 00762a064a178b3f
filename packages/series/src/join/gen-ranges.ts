import { type ArrayLike, type NDArray, ValueError } from '@ndkit/ndarray-core';
import {
  allocateArray,
  asIntegerArray,
  checkInteger,
  checkOptions,
  dataOf,
  describeShape,
  MAX_ELEMENTS,
} from '@ndkit/ndarray-core/kernel';
import { inDType } from '../buffers.ts';

/** Range `i` is the `lengths[i]` values of `ranges` from `segments[i]` on. */
export interface Ranges {
  segments: NDArray<'int64'>;
  ranges: NDArray<'int64'>;
  lengths: NDArray<'int64'>;
}

function toBounds(name: string, bounds: ArrayLike): BigInt64Array {
  const integers = asIntegerArray(name, bounds);
  if (integers.ndim === 1) return dataOf(inDType(integers, 'int64'));
  throw new ValueError(
    `${name} must have one dimension; got shape ${describeShape(integers.shape)}`,
  );
}

/**
 * Returns new arrays that hold, end to end, the range from each start up to but without its end.
 *
 * @throws {ValueError} if the lengths differ, or `stride` is zero or leads away from an end.
 * @throws {RangeError} for more than 2^31 - 1 values in all.
 * @example
 * genRanges([0, 10], [3, 12]); // segments [0, 3], ranges [0, 1, 2, 10, 11], lengths [3, 2]
 */
export function genRanges(
  starts: ArrayLike,
  ends: ArrayLike,
  options?: { stride?: number },
): Ranges {
  checkOptions('genRanges', options, ['stride']);
  const stride = BigInt(checkInteger('stride', options?.stride ?? 1));
  if (stride === 0n) throw new ValueError('stride cannot be zero');
  const [from, to] = [toBounds('starts', starts), toBounds('ends', ends)];
  if (from.length !== to.length)
    throw new ValueError(
      `starts and ends must have one length; got ${from.length} and ${to.length}`,
    );

  const [segments, lengths] = [
    allocateArray('int64', [from.length]),
    allocateArray('int64', [from.length]),
  ];
  const [offsets, counts] = [dataOf(segments), dataOf(lengths)];
  let total = 0n;
  from.forEach((start, k) => {
    const span = to[k] - start;
    if (span * stride < 0n)
      throw new ValueError(
        `range ${k} never gets from ${start} to ${to[k]} with a stride of ${stride}`,
      );
    const count = span / stride + (span % stride === 0n ? 0n : 1n);
    offsets[k] = total;
    counts[k] = count;
    total += count;
  });
  if (total > MAX_ELEMENTS)
    throw new RangeError(`these ranges hold ${total} values; the limit is 2^31 - 1`);

  const ranges = allocateArray('int64', [Number(total)]);
  const values = dataOf(ranges);
  for (let k = 0, at = 0; k < from.length; k++) {
    const end = at + Number(counts[k]);
    if (at < end) values[at++] = from[k];
    for (; at < end; at++) values[at] = BigInt.asIntN(64, values[at - 1] + stride);
  }
  return { segments, ranges, lengths };
}
