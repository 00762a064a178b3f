import { errstate, setbufsize } from '@ndkit/errstate';
import {
  arrays,
  dtypes,
  dtypesOfKind,
  expectLikeNumpy,
  expectSame,
  forAll,
  outcomeOf,
  sampleArray,
  shapes,
} from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as nd from '../src/index.ts';

function expectSameOutcome(shortcut, general) {
  const [ours, theirs] = [outcomeOf(shortcut), outcomeOf(general)];
  expect([ours.flags, ours.warnings, ours.error?.classes]).toEqual([
    theirs.flags,
    theirs.warnings,
    theirs.error?.classes,
  ]);
  expectSame(ours.value, theirs.value);
}

const anyValues = (constraints) =>
  fc
    .constantFrom('small', 'finite', 'special')
    .chain((values) => arrays({ ...constraints, values }));

test.each('sum nansum mean nanmean min nanmax argmin argmax nanargmax variance std'.split(' '))(
  '%s without options gives what it gives with keepdims',
  (name) =>
    forAll(
      anyValues({
        dtype: fc.oneof(dtypes('f'), dtypes()),
        shape: shapes({ maxDims: 2, maxSide: 20 }),
      }),
      (a) => {
        const run = a.copy();
        expectSameOutcome(
          () => nd[name](run),
          () => nd[name](run, { keepdims: true }).item(),
        );
      },
    ),
);

test('a short sum is never -0, and a short mean reports underflow', () => {
  expect(nd.sum(nd.array([-0, -0]))).toBe(0);
  errstate({ under: 'raise' }, () => {
    expect(() => nd.mean(nd.array([5e-324, 0, 0]))).toThrow(/underflow/);
    expect(() => nd.mean(nd.array([1e-45, 0, 0], { dtype: 'float32' }))).toThrow(/underflow/);
  });
});

test.each(dtypesOfKind('biu').filter((dtype) => !dtype.endsWith('64')))(
  'long sums and means of %s are exact, also at its limits',
  async (dtype) => {
    const { min, max } = dtype === 'bool' ? { min: 0, max: 1 } : nd.iinfo(dtype);
    const shape = [3, 20_011];
    for (const a of [
      sampleArray({ dtype, shape }),
      nd.full(shape, min, { dtype }),
      nd.full(shape, max, { dtype }),
    ]) {
      await expectLikeNumpy(
        () => [
          nd.sum(a),
          nd.sum(a, { axis: 1, where: nd.notEqual(a, 1) }),
          nd.mean(a, { axis: 1 }),
        ],
        '[a.sum(), a.sum(axis=1, where=a != 1), a.mean(axis=1)]',
        { a },
      );
    }
  },
);

test('a variance has the same bits and reports as one whose mask selects everything', () =>
  forAll(
    fc.tuple(
      anyValues({ dtype: dtypes('fi'), shape: shapes({ minDims: 2, maxDims: 2, maxSide: 70 }) }),
      fc.constantFrom(null, 0, 1),
      fc.constantFrom(32, 8192),
    ),
    ([a, axis, bufsize]) =>
      errstate({}, () => {
        setbufsize(bufsize);
        expectSameOutcome(
          () => nd.variance(a, { axis }),
          () => nd.variance(a, { axis, where: [true] }),
        );
      }),
  ));

test('a running sum of a float64 run equals that of a strided copy', () =>
  forAll(anyValues({ dtype: 'float64', shape: shapes({ maxDims: 1, maxSide: 30 }) }), (a) =>
    expectSameOutcome(
      () => nd.cumsum(a.copy()),
      () => nd.cumsum(a.astype('complex128').real),
    ),
  ));
