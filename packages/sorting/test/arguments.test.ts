import { expect, test } from 'vitest';
import { isin, partition, quantile, searchsorted } from '../src/index.ts';

test.each([
  ['q', () => quantile([1])],
  ['weights', () => quantile([1], 0.5, { method: 'inverted_cdf', weights: null })],
  ['kth', () => partition([1])],
  ['v', () => searchsorted([1])],
  ['testElements', () => isin([1], new Set([1]))],
])('%s is named if it is no array', (name, call) => {
  expect(call).toThrow(`${name} must be an array or a number`);
});
