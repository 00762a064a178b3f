import { type BinEstimator, histogram } from '@ndkit/histogram';
import { less, max, type NDArray, where } from '@ndkit/ndarray-core';
import { defaultRng, type Generator } from '@ndkit/random-pcg';
import type { Chart } from '../chart/chart.ts';
import { bars } from '../chart/layers.ts';

const ESTIMATORS: BinEstimator[] = [
  'auto',
  'fd',
  'doane',
  'scott',
  'stone',
  'rice',
  'sturges',
  'sqrt',
];

export const SIZES: number[] = [30, 100, 300, 1000, 3000, 10_000];

export const SHAPES = {
  'Two peaks': (rng, size) =>
    rng.normal(where(less(rng.random({ size }), 0.3), -3, 1), 0.8, { size }),
  Bell: (rng, size) => rng.standardNormal({ size }),
  'Long tail': (rng, size) => rng.lognormal(0, 0.6, { size }),
} satisfies Record<string, (rng: Generator, size: number) => NDArray>;

export type Shape = keyof typeof SHAPES;

/** One seeded sample's density, as each estimator bins it, all on one scale. */
export function compareEstimators(shape: Shape, size: number): Chart[] {
  const sample = SHAPES[shape](defaultRng(7), size);
  const results = ESTIMATORS.map((bins) => histogram(sample, { bins, density: true }));
  const top = Math.max(...results.map(({ hist }) => max(hist)));
  return results.map(({ hist, binEdges }, k) => ({
    layers: [bars(hist, binEdges)],
    title: `${ESTIMATORS[k]}: ${hist.size} ${hist.size === 1 ? 'bin' : 'bins'}`,
    yRange: [0, top],
    aspect: 0.7,
    bare: true,
  }));
}
