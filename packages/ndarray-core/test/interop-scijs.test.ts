import { arrays, dtypesOfKind, expectSame, forAll } from '@ndkit/testkit';
import fc from 'fast-check';
import ndarray from 'ndarray';
import { expect, test } from 'vitest';
import { add, arange, array, fromScijs, ones, scope, toScijs, zeros } from '../src/index.ts';

const dtype = fc.constantFrom(...dtypesOfKind('biuf').filter((name) => name !== 'float16'));

/** Every element of a scijs array, read by scijs itself. */
function elements(a, index = []) {
  if (index.length === a.dimension) return a.get(...index);
  return Array.from({ length: a.shape[index.length] }, (_, i) => elements(a, [...index, i]));
}

test('scijs reads the same elements from the same memory, in every dtype and layout', async () => {
  await forAll(arrays({ dtype }), (a) => {
    const theirs = toScijs(a, ndarray);
    const numeric = a.dtype === 'bool' ? a.astype('uint8') : a;
    expect(theirs.data).toBe(a.data);
    expect(elements(theirs)).toEqual(numeric.tolist({ bigint: a.dtype.endsWith('int64') }));
    const back = fromScijs(theirs);
    expect(back.data).toBe(a.data);
    expectSame(back, numeric);
  });
});

test('views made by scijs keep their elements', async () => {
  const three = (min, max) => fc.array(fc.integer({ min, max }), { minLength: 3, maxLength: 3 });
  const views = fc.record({
    lo: three(0, 3),
    step: fc.array(fc.constantFrom(-2, -1, 1, 3), { minLength: 3, maxLength: 3 }),
    axes: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
    picked: fc.nat(3),
  });
  await forAll(views, ({ lo, step, axes, picked }) => {
    const base = ndarray(Int16Array.from({ length: 61 }, (_, i) => i).subarray(1), [3, 4, 5]);
    const sliced = base
      .lo(...lo)
      .step(...step)
      .transpose(...axes);
    const view = sliced.size > 0 ? sliced.pick(...Array(picked).fill(0)) : sliced;
    expect(fromScijs(view).tolist()).toEqual(elements(view));
  });
});

test.each([2, 100, 1000])('writes cross both ways, for %i elements', (size) => {
  const a = zeros(size);
  const theirs = toScijs(a, ndarray);
  theirs.set(1, 5);
  add(a, 1, { out: a });
  expect([a.item(1), theirs.get(0)]).toEqual([6, 1]);
});

test('memory that scijs holds is not reused after a scope', () => {
  const theirs = scope(() => toScijs(ones(1000), ndarray));
  zeros(1000);
  expect(theirs.get(999)).toBe(1);
});

test('scijs gets a shape of its own', () => {
  const a = arange(6);
  toScijs(a, ndarray).shape[0] = 1;
  expect(a.shape).toEqual([6]);
});

test.each([new Uint8ClampedArray([1, 2]), Buffer.from([1, 2])])('%o is uint8', (data) => {
  const a = fromScijs(ndarray(data));
  a.fill(7);
  expect([a.dtype, ...data]).toEqual(['uint8', 7, 7]);
});

test('complex parts can be shared, but not the numbers', () => {
  const z = array([
    { re: 1, im: 2 },
    { re: 3, im: 4 },
  ]);
  expect(() => toScijs(z, ndarray)).toThrow('cannot share complex128 elements; convert .real');
  expect(elements(toScijs(z.imag, ndarray))).toEqual([2, 4]);
});

test('what cannot be shared is refused', () => {
  const generic = { length: 1, get: () => 0, set() {} };
  expect(() => fromScijs(ndarray([1, 2]))).toThrow('only a typed array, and the data is a plain');
  expect(() => fromScijs(ndarray(generic))).toThrow('only a typed array');
  expect(() => fromScijs(ndarray(new Int8Array(3), [2, 2]))).toThrow('does not fit a buffer of 3');
  expect(() => fromScijs(null)).toThrow('fromScijs takes a scijs ndarray');
  expect(() => fromScijs(zeros(2))).toThrow('got an instance of NDArray');
  expect(() => toScijs(zeros(2))).toThrow('the function that the package ndarray exports');
});
