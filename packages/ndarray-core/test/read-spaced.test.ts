import { expectLikeNumpy, sampleArray } from '@ndkit/testkit';
import { describe, test } from 'vitest';
import { frombuffer, max, subtract } from '../src/index.ts';

describe.each(['uint8', 'int16', 'float32', 'int64', 'complex64'])('%s', (dtype) => {
  test.each([-5, -4, -1, 2, 3, 4])('is read in steps of %i, to both ends', async (step) => {
    for (const length of [255, 257, 8192 + 258]) {
      const reach = (length - 1) * Math.abs(step);
      const { data } = sampleArray({ dtype, shape: [reach + 1] });
      const offset = step < 0 ? reach : 0;
      const a = frombuffer(data, { dtype, shape: [length], strides: [step], offset });
      await expectLikeNumpy(() => subtract(a, 1), 'a - 1', { a });
      await expectLikeNumpy(() => a.astype('complex128'), 'a.astype(complex)', { a });
      await expectLikeNumpy(() => max(a, { keepdims: true }), 'a.max(keepdims=True)', { a });
    }
  });
});
