import { asarray, type DType, type NDArray } from '@ndkit/ndarray-core';
import { allocateArray, copyInto, hasKind, sizeOf } from '@ndkit/ndarray-core/kernel';
import { FLOW_PLACES, tablePlaces } from './axis.ts';
import { addIntegerWeights, addWeights, countSamples, type Samples } from './storage.ts';

/** The samples whose coordinates are `columns`, among the `edges` of each. */
export function samplesAmong(columns: readonly NDArray[], edges: readonly NDArray[]): Samples {
  return { size: columns[0].size, open: (capacity) => tablePlaces(columns, edges, capacity) };
}

function fillBins(hist: NDArray, samples: Samples, weights?: NDArray): void {
  const places = hist.size + FLOW_PLACES;
  const totals = !weights
    ? countSamples(samples, places)
    : hasKind(hist.dtype, 'f')
      ? addWeights(new Float64Array(places), samples, weights)
      : addIntegerWeights(new BigInt64Array(places), samples, weights);
  copyInto(hist, asarray(totals.subarray(1, hist.size + 1)));
}

/** A new array of the count, or of the summed weights, in each bin. */
export function binTotals<D extends DType>(
  columns: readonly NDArray[],
  edges: readonly NDArray[],
  dtype: D,
  weights?: NDArray,
): NDArray<D> {
  const shape = edges.map((axis) => axis.size - 1);
  const hist = allocateArray(dtype, shape);
  if (sizeOf(shape) === 0) return hist;
  const samples = samplesAmong(columns, edges);
  if (hasKind(dtype, 'c')) {
    fillBins(hist.real, samples, weights?.real);
    fillBins(hist.imag, samples, weights?.imag);
  } else fillBins(hist, samples, weights);
  return hist;
}
