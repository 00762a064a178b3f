import { expect, test } from 'vitest';
import { bincount, Histogram, histogram, histogram2d, histogramdd } from '../src/index.ts';

const points = Array.from({ length: 100 }, (_, i) => [i, -i]);

test.each([
  ['weights must be an array', () => histogram([1], { weights: null })],
  ['bins must be an array', () => histogram([1], { bins: null })],
  ['bins must be an array', () => histogram2d([1], [1], { bins: null })],
  ['x must be an array', () => bincount(new Set([1]))],
  ['histogramBinEdges gives the edges', () => histogram2d([1], [1], { bins: 'auto' })],
  ['histogramBinEdges gives the edges', () => histogramdd([[1], [1]], { bins: [2, 'fd'] })],
  ['histogramBinEdges gives the edges', () => new Histogram({ bins: 'auto', range: [0, 1] })],
  ['at least two edges', () => new Histogram({ bins: [10] })],
  ['For a list of points, pass array(sample)', () => histogramdd(points)],
])('a refusal names its cause: %s', (cause, call) => {
  expect(call).toThrow(cause);
});
