import {
  arrays,
  dtypes,
  dtypesOfKind,
  expectLikeNumpy,
  forAll,
  sampleArray,
  shapes,
  shapesBroadcastingTo,
} from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as nd from '../src/index.ts';

/** Three operands that broadcast together; all but the first may be among `scalars`. */
const triples = (constraints, scalars) =>
  shapes().chain((shape) => {
    const operand = arrays({ ...constraints, shape: shapesBroadcastingTo(shape) });
    const other = fc.oneof(operand, fc.constantFrom(...scalars));
    return fc.tuple(operand, other, other);
  });

test('where picks and promotes as NumPy does', () =>
  forAll(
    triples({}, [1, 0.5, true]),
    ([c, x, y]) => expectLikeNumpy(() => nd.where(c, x, y), 'np.where(c, x, y)', { c, x, y }),
    400,
  ));

test('clip equals NumPy, with either bound missing', () =>
  forAll(
    triples({ dtype: dtypes('biuf') }, [null, 1, 2.5]),
    async ([a, min, max]) => {
      if (min === null && max === null && a.dtype === 'bool') return;
      for (const body of [() => nd.clip(a, min, max), () => nd.clip(a, { min, max })]) {
        await expectLikeNumpy(body, 'np.clip(a, min, max)', { a, min, max }, { ulps: 0 });
      }
    },
    300,
  ));

test('clip passes over a bound that no element can reach', () => {
  expect(nd.clip(new Uint8Array([0, 255]), -5, 300).tolist()).toEqual([0, 255]);
});

test.each(dtypesOfKind('iufc'))('round of %s equals NumPy', async (dtype) => {
  for (const decimals of [0, 1, 3, -1, 30]) {
    const a = sampleArray({ dtype, shape: [200], values: /int/.test(dtype) ? 'small' : 'special' });
    await expectLikeNumpy(() => nd.round(a, { decimals }), 'np.round(a, decimals)', {
      a,
      decimals,
    });
  }
});

test('isclose, allclose and arrayEqual equal NumPy', () =>
  forAll(
    fc.tuple(triples({}, [0, 1, NaN, Infinity]), fc.constantFrom(1e-5, 0.37), fc.boolean()),
    ([[a, b], rtol, equalNan]) =>
      expectLikeNumpy(
        () => [
          nd.isclose(a, b, { rtol, equalNan }),
          nd.allclose(a, b, { rtol, equalNan }),
          nd.arrayEqual(a, b, { equalNan }),
          nd.arrayEqual(a, a.copy(), { equalNan }),
        ],
        `
        close = np.isclose(a, b, rtol, equal_nan=nan)
        [close, close.all(), np.array_equal(a, b, nan), np.array_equal(a, a.copy(), nan)]`,
        { a, b, rtol, nan: equalNan },
      ),
    400,
  ));

test('allclose and arrayEqual look at every block', () => {
  const a = nd.arange(20000);
  const b = a.copy();
  b.data[19999] = 0n;
  expect([nd.allclose(a, a), nd.allclose(a, b), nd.arrayEqual(a, b)]).toEqual([true, false, false]);
});

test('clip refuses an argument after its options, instead of dropping it', () => {
  expect(() => nd.clip([1, 5], { min: 2 }, 3)).toThrow('not as both');
});

test('a typed array as out is told how to become an array', () => {
  expect(() => nd.add([1], 1, { out: new Float64Array(1) })).toThrow('asarray() wraps');
});
