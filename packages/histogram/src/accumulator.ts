import { type ArrayLike, array, asarray, type NDArray, ValueError } from '@ndkit/ndarray-core';
import { asRealArray, borrowData, checkOptions, describe } from '@ndkit/ndarray-core/kernel';
import { equalEdges, toCountOrEdges } from './bins/edges.ts';
import { givenOuterEdges, type Range } from './bins/outer-edges.ts';
import { densityOf } from './density.ts';
import { FLOW_PLACES } from './fill/axis.ts';
import { addWeights, countSamples } from './fill/storage.ts';
import { samplesAmong } from './fill/totals.ts';
import { type HistogramState, readState, writeState } from './histogram-state.ts';
import { toWeights } from './samples.ts';

/** The bins of a {@link Histogram}. They are fixed before any sample is seen. */
export interface HistogramBins {
  /** A number of equal bins (by default 10), or ascending edges. */
  bins?: ArrayLike;
  /** The ends of equal bins, which need it. */
  range?: Range;
}

function edgesFor({ bins = 10, range }: HistogramBins): Float64Array {
  const rule = toCountOrEdges('bins', bins);
  if (typeof rule !== 'number') {
    if (rule.size < 2) throw new ValueError('a Histogram needs at least two edges; got one');
    // Reading scalars refuses an integer edge that a float64 would move.
    return Float64Array.from(rule.flat, Number);
  }
  if (range == null) throw new TypeError('a Histogram needs edges as bins, or a range');
  return borrowData(equalEdges(givenOuterEdges('range', range), rule, 'float64')).slice();
}

/**
 * A histogram for samples that arrive in chunks. It bins as {@link histogram} does, with float64
 * edges and totals, and also keeps what falls outside.
 *
 * @example
 * const latency = new Histogram({ bins: 100, range: [0, 500] });
 * for (const chunk of chunks) latency.fill(chunk);
 * console.log(latency.hist.tolist(), latency.overflow);
 */
export class Histogram {
  readonly #edges: Float64Array;
  /** One for each place of an axis: the underflow, the bins, the overflow and NaN. */
  readonly #totals: Float64Array;

  /**
   * @throws {TypeError} for a number of bins without a range.
   * @throws {ValueError} for a range that is not finite, edges that fall, no bins or more than 2^24.
   */
  constructor(options: HistogramBins) {
    checkOptions('Histogram', options, ['bins', 'range']);
    this.#edges = edgesFor(options ?? {});
    this.#totals = new Float64Array(this.#edges.length - 1 + FLOW_PLACES);
  }

  /**
   * Restores a histogram from what {@link toJSON} gave.
   *
   * @throws {ValueError} for an unknown version, or a field that is missing or does not fit.
   * @example
   * Histogram.fromJSON(JSON.parse(JSON.stringify(latency)));
   */
  static fromJSON(state: unknown): Histogram {
    const { edges, totals } = readState(state);
    const restored = new Histogram({ bins: edges });
    restored.#totals.set(totals);
    return restored;
  }

  /** A copy of the count, or of the summed weights, in each bin. */
  get hist(): NDArray<'float64'> {
    return array(this.#totals.subarray(1, -2));
  }

  /** A copy of the edges. */
  get binEdges(): NDArray<'float64'> {
    return array(this.#edges);
  }

  /** The total of the samples below the first edge. */
  get underflow(): number {
    return this.#totals[0];
  }

  /** The total of the samples above the last edge. */
  get overflow(): number {
    return this.#totals[this.#edges.length];
  }

  /** The total of the samples that were NaN. */
  get nan(): number {
    return this.#totals[this.#edges.length + 1];
  }

  /**
   * Adds samples of any shape, and returns this histogram. A refused call adds nothing.
   *
   * @throws {ValueError} for weights in another shape than the samples.
   * @throws {TypeError} for complex numbers.
   */
  fill(samples: ArrayLike, options?: { weights?: ArrayLike }): this {
    checkOptions('fill', options, ['weights']);
    const values = asRealArray('samples', samples);
    const weights = toWeights(options?.weights, values.shape);
    const placed = samplesAmong([values], [asarray(this.#edges)]);
    if (weights) addWeights(this.#totals, placed, weights);
    else this.#add(countSamples(placed, this.#totals.length));
    return this;
  }

  /**
   * Adds the totals of `other`, which it leaves as it is, and returns this histogram.
   *
   * @throws {ValueError} unless both have the same edges.
   */
  merge(other: Histogram): this {
    if (!(other instanceof Histogram)) {
      throw new TypeError(`merge takes a Histogram; got ${describe(other)}`);
    }
    const [ours, theirs] = [this.#edges, other.#edges];
    if (ours.length !== theirs.length) {
      throw new ValueError(`cannot merge ${theirs.length - 1} bins into ${ours.length - 1}`);
    }
    const odd = ours.findIndex((edge, i) => edge !== theirs[i]);
    if (odd >= 0) {
      throw new ValueError(
        `cannot merge: edge ${odd} is ${ours[odd]} here and ${theirs[odd]} there`,
      );
    }
    this.#add(other.#totals);
    return this;
  }

  /** Returns a new array of the totals, scaled so that their integral over the bins is 1. */
  density(): NDArray<'float64'> {
    return densityOf(this.hist, [this.binEdges]) as NDArray<'float64'>;
  }

  /** The whole state, for `JSON.stringify` and {@link fromJSON}. */
  toJSON(): HistogramState {
    return writeState(this.#edges, this.#totals);
  }

  #add(totals: Int32Array | Float64Array): void {
    for (let place = 0; place < totals.length; place++) this.#totals[place] += totals[place];
  }
}
