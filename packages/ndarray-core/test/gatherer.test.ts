import { arrays, expectSame, forAll, numpy, shapes } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  allocateArray,
  borrowData,
  Gatherer,
  heap,
  scratchSlot,
  withScratch,
} from '../src/kernel.ts';

test('a mirror and the array itself give the same elements, in any dtype and layout', () =>
  forAll(
    fc.tuple(
      arrays({ shape: shapes({ minDims: 1, maxDims: 1, minSide: 1, maxSide: 50 }) }),
      fc.boolean(),
    ),
    async ([a, mirrored]) => {
      const indices = Array.from({ length: 77 }, (_, i) => (i * 31) % a.size);
      const result = allocateArray(a.dtype, [indices.length]);
      withScratch(() => {
        const gatherer = new Gatherer(a, mirrored ? 1e4 : 1, indices.length);
        const positions = scratchSlot(indices.length, 4);
        heap('int32').set(
          indices.map((i) => a.offset + i * a.strides[0]),
          positions / 4,
        );
        gatherer.gather(positions, indices.length, borrowData(result), 0);
        expect(gatherer.isMirrored).toBe(mirrored);
      });
      expectSame(result, await numpy('a[indices]', { a, indices }));
    },
  ));

test('no more than 16 MiB is mirrored', () => {
  const mirrors = (size) =>
    withScratch(() => new Gatherer(allocateArray('int8', [size]), 1e9, 64).isMirrored);
  expect([2 ** 24, 2 ** 24 + 1].map(mirrors)).toEqual([true, false]);
});
