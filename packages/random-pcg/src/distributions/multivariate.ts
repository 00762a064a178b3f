// Distributions of vectors, which lie along the last axis of the result.
import { type ArrayLike, type NDArray, type ShapeLike, ValueError } from '@ndkit/ndarray-core';
import {
  allocateArray,
  BlockReader,
  BlockWriter,
  blockSize,
  checkChoice,
  checkInteger,
  checkOptions,
  describeShape,
  heap,
  scratchSlot,
  stretch,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { MAX_URN } from './discrete.ts';
import { count, type Domain, nonNegative, probability } from './domain.ts';
import { kahanSum } from './kahan-sum.ts';
import { kernelsFor, type Source } from './kernels-for.ts';
import { asParameter } from './parameter.ts';
import { resultShape } from './result-shape.ts';
import type { SizeOption } from './signatures.ts';

/** The options of `Generator.multivariateHypergeometric`. */
export interface MultivariateHypergeometricOptions extends SizeOption {
  /** `'count'` lays out every item, at 4 bytes each, and can be quicker for small samples. */
  method?: 'marginals' | 'count';
}

/** The urn of the method `'count'` takes 1 GiB at this size. */
const MAX_COUNTED = 2 ** 28;

/** Draws `rows` vectors into the slot `out`. */
type DrawRows = (rows: number, out: number) => void;

/** How many vectors of `k` elements to take at a time, out of `elements / k`. */
function rowsInBlock(elements: number, k: number): number {
  return Math.max(1, Math.floor(blockSize(elements) / k));
}

/** Makes the result a block of vectors at a time. `prepare` may reserve scratch slots. */
function drawVectors<D extends 'float64' | 'int64'>(
  dtype: D,
  shape: readonly number[],
  k: number,
  prepare: (capacity: number) => DrawRows,
): NDArray<D> {
  const result = allocateArray(dtype, [...shape, k]);
  if (result.size === 0) return result;
  withScratch(() => {
    const capacity = rowsInBlock(result.size, k);
    const draw = prepare(capacity);
    const writer = new BlockWriter(result, dtype, capacity * k);
    for (let left = result.size / k; left > 0; left -= capacity) {
      const rows = Math.min(capacity, left);
      draw(rows, writer.slot);
      writer.write(rows * k);
    }
  });
  return result;
}

function asVector(caller: string, name: string, value: ArrayLike, domain: Domain): NDArray {
  const vector = asParameter(caller, name, value, domain);
  if (vector.ndim === 1) return vector;
  throw new ValueError(
    `${name} of ${caller} must be 1-D; got shape ${describeShape(vector.shape)}`,
  );
}

function load(vector: NDArray, dtype: 'float64' | 'int64'): number {
  return new BlockReader(vector, dtype, vector.size).read(vector.size);
}

function sizeOption(caller: string, options: SizeOption | undefined): ShapeLike | undefined {
  checkOptions(caller, options, ['size']);
  return options?.size;
}

export function dirichlet(
  source: Source,
  alpha: ArrayLike,
  options?: SizeOption,
): NDArray<'float64'> {
  const shape = resultShape([], sizeOption('dirichlet', options));
  const weights = asVector('dirichlet', 'alpha', alpha, nonNegative());
  const k = weights.size;
  return drawVectors('float64', shape, k, () => {
    const slot = load(weights, 'float64');
    const areTiny = heap('float64')
      .subarray(slot / 8, slot / 8 + k)
      .every((x) => x < 0.1);
    if (!areTiny) return (rows, out) => kernelsFor(source).dirichlet(rows, k, out, slot);
    const tails = scratchSlot(k, 8);
    return (rows, out) => kernelsFor(source).dirichletByStick(rows, k, out, slot, tails);
  });
}

/** Refuses probabilities that leave less than nothing for the last outcome. */
function checkRemainders(chances: NDArray, k: number): void {
  withScratch(() => {
    const reader = new BlockReader(chances, 'float64', k);
    for (let done = 0; done < chances.size; done += k) {
      const start = reader.read(k) / 8;
      const sum = kahanSum(heap('float64'), start, start + k - 1);
      if (sum > 1 + 1e-12) {
        throw new ValueError(
          `pvals of multinomial, as float64 and without the last, must sum to at most 1; got ${sum}`,
        );
      }
    }
  });
}

export function multinomial(
  source: Source,
  n: ArrayLike,
  pvals: ArrayLike,
  options?: SizeOption,
): NDArray<'int64'> {
  const size = sizeOption('multinomial', options);
  const chances = asParameter('multinomial', 'pvals', pvals, probability());
  const k = chances.shape.at(-1) ?? 0;
  if (k === 0) {
    throw new ValueError(
      `pvals of multinomial must have outcomes along its last axis; got shape ${describeShape(chances.shape)}`,
    );
  }
  checkRemainders(chances, k);
  const trials = asParameter('multinomial', 'n', n, count());
  const shape = resultShape([trials.shape, chances.shape.slice(0, -1)], size);
  return drawVectors('int64', shape, k, (capacity) => {
    const ns = new BlockReader(stretch(trials, shape), 'int64', capacity);
    const ps = new BlockReader(stretch(chances, [...shape, k]), 'float64', capacity * k);
    return (rows, out) =>
      kernelsFor(source).multinomial(rows, k, out, ns.read(rows), ps.read(rows * k));
  });
}

/** Lays out the colour of each of `total` items in scratch memory. */
function fillUrn(counts: readonly number[], total: number): number {
  const urn = scratchSlot(total, 4);
  let next = urn / 4;
  for (const [color, items] of counts.entries()) {
    heap('int32').fill(color, next, next + items);
    next += items;
  }
  return urn;
}

export function multivariateHypergeometric(
  source: Source,
  colors: ArrayLike,
  nsample: number,
  options?: MultivariateHypergeometricOptions,
): NDArray<'int64'> {
  const caller = 'multivariateHypergeometric';
  checkOptions(caller, options, ['size', 'method']);
  const method = checkChoice('method', options?.method ?? 'marginals', ['marginals', 'count']);
  const sample = checkInteger('nsample', nsample, 0);
  const vector = asVector(caller, 'colors', colors, count(MAX_URN));
  const counts = Array.from(vector.flat, Number);
  const total = counts.reduce((sum, items) => sum + items, 0);
  const most = method === 'count' ? MAX_COUNTED : MAX_URN;
  if (total > most) {
    throw new ValueError(
      `with method '${method}', colors must sum to at most ${most}; got ${total}`,
    );
  }
  if (sample > total) throw new ValueError(`${caller} cannot take ${sample} of ${total} items`);
  const k = counts.length;
  return drawVectors('int64', resultShape([], options?.size), k, () => {
    const slot = load(vector, 'int64');
    const urn = method === 'count' ? fillUrn(counts, total) : 0;
    return (rows, out) =>
      kernelsFor(source).multivariateHypergeometric(rows, k, out, slot, total, sample, urn);
  });
}
