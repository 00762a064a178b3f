// Indices with given probabilities, by inverting their cumulative sum.
import { type ArrayLike, finfo, type NDArray, ValueError } from '@ndkit/ndarray-core';
import {
  blockSize,
  borrowData,
  describeShape,
  heap,
  scratchSlot,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { between } from '../distributions/domain.ts';
import { kahanSum } from '../distributions/kahan-sum.ts';
import { kernelsFor, type Source } from '../distributions/kernels-for.ts';
import { asParameter } from '../distributions/parameter.ts';

/** Checks the probabilities of `population` items, and copies them. */
export function asWeights(p: ArrayLike, population: number): Float64Array {
  const given = asParameter('choice', 'p', p, between(0, Infinity, 'at least 0'));
  if (given.ndim !== 1 || given.size !== population) {
    throw new ValueError(
      `p of choice must have shape (${population},), like a; got ${describeShape(given.shape)}`,
    );
  }
  const weights = borrowData(given.astype('float64'));
  const sum = kahanSum(weights, 0, population);
  const { eps } = finfo(
    given.dtype === 'float16' || given.dtype === 'float32' ? given.dtype : 'float64',
  );
  if (Math.abs(sum - 1) <= Math.sqrt(eps)) return weights;
  throw new ValueError(`p of choice must sum to 1; got ${sum}`);
}

/** Draws `count` indices with replacement, and hands them to `take` in order. */
function drawIndices(
  source: Source,
  weights: Float64Array,
  count: number,
  take: (slot: number, count: number) => void,
): void {
  withScratch(() => {
    const { length } = weights;
    const capacity = blockSize(count);
    const [cumulative, guide, slot] = [
      scratchSlot(length, 8),
      scratchSlot(length + 1, 4),
      scratchSlot(capacity, 8),
    ];
    heap('float64').set(weights, cumulative / 8);
    kernelsFor(source).accumulate(length, cumulative, guide);
    for (let left = count; left > 0; left -= capacity) {
      const drawn = Math.min(capacity, left);
      kernelsFor(source).weighted(drawn, slot, length, cumulative, guide);
      take(slot / 8, drawn);
    }
  });
}

export function fillWeighted(source: Source, out: NDArray<'int64'>, weights: Float64Array): void {
  let done = 0;
  drawIndices(source, weights, out.size, (start, count) => {
    borrowData(out).set(heap('int64').subarray(start, start + count), done);
    done += count;
  });
}

/** Keeps the first of equal draws, then draws the rest among the others. Changes `weights`. */
export function fillWeightedDistinct(
  source: Source,
  out: NDArray<'int64'>,
  weights: Float64Array,
): void {
  const possible = weights.reduce((sum, weight) => sum + Number(weight > 0), 0);
  if (possible < out.size) {
    throw new ValueError(
      `choice cannot take ${out.size} items without replacement when p is above 0 for ${possible}`,
    );
  }
  const indices = borrowData(out);
  for (let done = 0; done < out.size; ) {
    drawIndices(source, weights, out.size - done, (start, count) => {
      for (const index of heap('int64').subarray(start, start + count)) {
        if (weights[Number(index)] > 0) indices[done++] = index;
        weights[Number(index)] = 0;
      }
    });
  }
}
