import { arange } from '@ndkit/ndarray-core';
import { expect, test } from 'vitest';
import { image } from '../.vitepress/chart/layers.ts';

test('an image is thinned along its long axis only', () => {
  const tall = arange(3072).reshape([1024, 3]);
  const layer = image(tall);
  expect(layer).toMatchObject({ height: 512, width: 3, shape: [1024, 3] });
  expect([...layer.values.subarray(0, 6)]).toEqual([0, 1, 2, 6, 7, 8]);
  expect(image(tall.T)).toMatchObject({ height: 3, width: 512 });
});
