import { arrays, dtypesOfKind, expectSame, forAll, shapes } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as zarr from 'zarrita';
import { arange, flip, fromZarrChunk, toZarrChunk, unstack, zeros } from '../src/index.ts';

const { BoolArray } = zarr;
const dtype = fc.constantFrom(...dtypesOfKind('biuf').filter((name) => name !== 'float16'));

const create = (a, options = {}) =>
  zarr.create(zarr.root(new Map()), {
    shape: [...a.shape],
    chunkShape: a.shape.map(() => 3),
    dtype: a.dtype,
    ...options,
  });

test('an array passes through a store unchanged, in every dtype and forward layout', async () => {
  await forAll(
    arrays({ dtype, shape: shapes({ minDims: 1, minSide: 1 }) }),
    async (a) => {
      if (a.strides.some((stride, axis) => stride < 0 && a.shape[axis] > 1)) {
        expect(() => toZarrChunk(a, { BoolArray })).toThrow(/axis \d is reversed; pass its copy/);
        return;
      }
      const chunk = toZarrChunk(a, { BoolArray });
      expect(chunk.data.buffer).toBe(a.data.buffer);
      const stored = await create(a);
      await zarr.set(stored, null, chunk);
      const read = await zarr.get(stored);
      const back = fromZarrChunk(read);
      expect(back.data.buffer).toBe(read.data.buffer);
      expectSame(back, a);
    },
    200,
  );
});

test('0-d and empty arrays survive the round trip', async () => {
  await forAll(arrays({ dtype, shape: fc.constantFrom([], [0], [2, 0]) }), (a) => {
    expectSame(fromZarrChunk(toZarrChunk(a, { BoolArray })), a);
  });
});

test('chunks of a column-major store, and selections from it, keep their order', async () => {
  const a = arange(9, { dtype: 'int32' }).reshape([3, 3]);
  const codecs = [
    { name: 'transpose', configuration: { order: [1, 0] } },
    { name: 'bytes', configuration: { endian: 'big' } },
  ];
  const stored = await create(a, { codecs });
  await zarr.set(stored, null, toZarrChunk(a));
  const whole = fromZarrChunk(await stored.getChunk([0, 0]));
  expect(whole.strides).toEqual([1, 3]);
  expectSame(whole, a);
  expect(fromZarrChunk(await zarr.get(stored, [zarr.slice(1, 3), 2])).tolist()).toEqual([5, 8]);
});

test('a BoolArray and a bool array see the same writes', () => {
  const [, row] = unstack(zeros([2, 3], { dtype: 'bool' }));
  const chunk = toZarrChunk(row, { BoolArray });
  chunk.data.set(2, true);
  expect(row.tolist()).toEqual([false, false, true]);
  fromZarrChunk(chunk).fill(true);
  expect([...chunk.data]).toEqual([true, true, true]);
});

test('what cannot be shared is refused', () => {
  const texts = [new zarr.ByteStringArray(1, 2), new zarr.UnicodeStringArray(1, 2), ['a', 'b']];
  for (const data of texts) {
    expect(() => fromZarrChunk({ data, shape: [2], stride: [1] })).toThrow('only a typed array');
  }
  expect(() => fromZarrChunk(5)).toThrow('fromZarrChunk takes a zarrita chunk');
  expect(() => toZarrChunk(flip(arange(2)))).toThrow('axis 0 is reversed');
  expect(() => toZarrChunk([true])).toThrow('pass { BoolArray }');
  expect(() => toZarrChunk(zeros(1, { dtype: 'complex64' }))).toThrow('cannot share complex64');
  expect(() => toZarrChunk([1], { copy: true })).toThrow("no option 'copy'");
});

test('float16 is refused where there is no Float16Array, not passed off as uint16', () => {
  vi.stubGlobal('Float16Array', undefined);
  onTestFinished(() => vi.unstubAllGlobals());
  expect(() => toZarrChunk(zeros(1, { dtype: 'float16' }))).toThrow('needs Float16Array');
});
