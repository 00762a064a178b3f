import { abs, remainder, stack, unstack } from '@ndkit/ndarray-core';
import { arrays, expectSame, forAll, sampleArray, shapes } from '@ndkit/testkit';
import { test } from 'vitest';
import { MultidimView } from '../src/index.ts';

test('many keys, read from a mirror with fused corners, give what each gives alone', () =>
  forAll(
    arrays({ shape: shapes({ minDims: 1, maxDims: 5, minSide: 1, maxSide: 3 }), values: 'small' }),
    (source) => {
      const valueRanges = source.shape.map(() => [0, 1]);
      const keys = remainder(
        abs(sampleArray({ dtype: 'float64', shape: [260, source.ndim], values: 'finite' })),
        1,
      );
      const view = new MultidimView(source, { valueRanges, method: 'linear' });
      for (const method of ['get', 'gradient']) {
        expectSame(view[method](keys), stack(unstack(keys).map((key) => view[method](key))));
      }
    },
    40,
  ));
