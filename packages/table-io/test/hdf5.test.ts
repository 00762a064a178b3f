import { arange } from '@ndkit/ndarray-core';
import { DTYPES } from '@ndkit/ndarray-core/kernel';
import { DataFrame } from '@ndkit/series';
import { expect, test } from 'vitest';
import {
  appendHdf5,
  listHdf5,
  readHdf5,
  readHdf5Array,
  updateHdf5,
  writeHdf5,
} from '../src/hdf5.ts';
import { everyDType, expectSameFrame, python, written } from './tables.ts';

const made = (...lines) =>
  written(`with h5py.File(file, 'w') as f:\n${lines.map((line) => `    ${line}\n`).join('')}`);
const seen = (data, expression) => python(`f = h5py.File(file)\n${expression}`, { data });

test.each([null, 'gzip'])(
  'every dtype and index reads back, with compression %s',
  async (compression) => {
    const frame = everyDType();
    for (const part of [frame, frame.setIndex(['size', 'when']), frame.head(0)]) {
      expectSameFrame(await readHdf5(await writeHdf5(part, { compression })), part);
    }
  },
);

test.each(DTYPES)('a %s array goes both ways with h5py', async (dtype) => {
  const a = arange(6).reshape([2, 3]).astype(dtype).T;
  const data = await writeHdf5(a, { key: 'x/y' });
  expect(await python("bool((h5py.File(file)['x/y'][:] == a).all())", { data, a })).toBe(true);
  const theirs = await written("with h5py.File(file, 'w') as f: f['a'] = a", { a });
  for (const back of [await readHdf5Array(data), await readHdf5Array(theirs)]) {
    expect([back.dtype, back.tolist()]).toEqual([dtype, a.tolist()]);
  }
});

test('h5py reads the columns of a table', async () => {
  const data = await writeHdf5(everyDType(), { key: 't' });
  expect(
    await seen(
      data,
      "[f['t/km_h'].asstr()[:].tolist(), f['t/int8'][:].tolist(), f['t/.valid/int8'][:].tolist(), f['t/.categories/size'].asstr()[f['t/size'][0]]]",
    ),
  ).toEqual([['a', '', '', 'żółć 😀'], [-128, 127, 0, 7], [1, 1, 0, 1], 'M']);
  expect(await listHdf5(data)).toEqual([{ key: 't', kind: 'table', shape: null }]);
});

test("h5py's groups, records and matrices read as tables", async () => {
  const data = await made(
    "f['g/a'], f['g/s'], f['g/t'] = np.array([1, 2], '>i4'), ['é', ''], np.array([b'ab', b'c'])",
    "f['r'] = np.array([(1, 2.5, b'x', 'é', True)], [('a', '>i2'), ('b', '<f8'), ('c', 'S3'), ('d', h5py.string_dtype()), ('e', '?')])",
    "f['big'] = np.array([(1, 2.5)], [('a', '>i2'), ('b', '>f8')])",
    "f.create_dataset('m', data=[[1., 2], [3, 4]], compression='gzip', shuffle=True)",
  );
  const read = async (key) => (await readHdf5(data, { key })).toDict();
  expect(await read('g')).toEqual({ a: [1, 2], s: ['é', ''], t: ['ab', 'c'] });
  expect(await read('r')).toEqual({ a: [1], b: [2.5], c: ['x'], d: ['é'], e: [true] });
  expect(await read('big')).toEqual({ a: [1], b: [2.5] });
  expect(await read('/m')).toEqual({ 0: [1, 3], 1: [2, 4] });
  await expect(read(undefined)).rejects.toThrow(/set key to one of.*'g'/);
  await expect(read('no/such')).rejects.toThrow(/has no 'no\/such'/);
});

test('appended rows may bring missing values and new categories', async () => {
  const frame = everyDType();
  const data = await appendHdf5(await writeHdf5(frame.head(2)), frame.tail(2));
  expectSameFrame(await readHdf5(data), frame);
  const kinds = DataFrame.from({
    k: DataFrame.from({ k: ['b'] })
      .column('k')
      .astype('category'),
  });
  const grown = await appendHdf5(await writeHdf5(kinds), DataFrame.from({ k: ['a', null, 'b'] }));
  expect((await readHdf5(grown)).toDict()).toEqual({ k: ['b', 'a', null, 'b'] });
  const two = await appendHdf5(grown, [1, 2], { key: 'other' });
  expect((await listHdf5(two)).map(({ key }) => key)).toEqual(['data', 'other']);
});

test('an update overwrites some rows, or all', async () => {
  const frame = everyDType();
  const data = await writeHdf5(frame);
  const changed = await updateHdf5(data, DataFrame.from({ full: [null, 9], 'km/h': ['x', 'y'] }), {
    start: 1,
  });
  expect((await readHdf5(changed, { columns: ['full', 'km/h'] })).toDict()).toEqual({
    full: [1, null, 9, 4],
    'km/h': ['a', 'x', 'y', 'żółć 😀'],
  });
  expectSameFrame(await readHdf5(await updateHdf5(changed, frame.head(3))), frame.head(3));
  expectSameFrame(await readHdf5(data), frame);
});

test("h5py's datasets grow and change", async () => {
  let data = await made(
    "f.create_dataset('a', data=np.array([[1, 2]], '>i2'), maxshape=(None, 2))",
    "f['g/s'] = np.array([b'ab'])",
  );
  data = await appendHdf5(data, [[3, 4]], { key: 'a' });
  data = await updateHdf5(data, DataFrame.from({ s: ['c'] }), { key: 'g' });
  expect(await seen(data, "[f['a'][:].tolist(), f['g/s'].asstr()[0]]")).toEqual([
    [
      [1, 2],
      [3, 4],
    ],
    'c',
  ]);
  await expect(appendHdf5(data, DataFrame.from({ s: ['d'] }), { key: 'g' })).rejects.toThrow(
    /maxshape/,
  );
  await expect(updateHdf5(data, DataFrame.from({ s: ['long'] }), { key: 'g' })).rejects.toThrow(
    /up to 2 bytes/,
  );
  await expect(appendHdf5(data, [[0.5, 1]], { key: 'a' })).rejects.toThrow(
    /int16, which 0.5 is not/,
  );
  await expect(appendHdf5(data, [1, 2], { key: 'a' })).rejects.toThrow(/do not fit/);
});

test.each([
  [{ int8: [300] }, 0, /column 'int8'.*300/],
  [{ int8: ['a'] }, 0, /has int8 values, but the frame has string/],
  [{ size: ['XL'] }, 0, /ordered categories/],
  [{ 'km/h': ['a\0'] }, 0, /without NUL/],
  [{ other: [1] }, 0, /the frame names 'other'/],
  [{ full: [1] }, 4, /past the end/],
  [{ full: [1] }, undefined, /the file names 'int8'/],
])('the update %j at %s is refused', async (columns, start, message) => {
  await expect(
    updateHdf5(await writeHdf5(everyDType()), DataFrame.from(columns), { start }),
  ).rejects.toThrow(message);
});

test('damaged, huge and unreadable files are refused', async () => {
  const data = await writeHdf5([1, 2]);
  await expect(readHdf5(data.subarray(0, 900))).rejects.toThrow(/damaged/);
  await expect(readHdf5(new TextEncoder().encode('a,b\n'))).rejects.toThrow(/not HDF5/);
  await expect(
    readHdf5Array(await made("f.create_dataset('a', (10**5, 10**5), 'f8', chunks=True)")),
  ).rejects.toThrow(/maxBytes/);
  await expect(
    readHdf5(await made("f.create_dataset('a', data=np.zeros(999), compression='lzf')")),
  ).rejects.toThrow(/filter/);
  await expect(
    readHdf5(await made("f.create_group('df').attrs['pandas_type'] = 'frame'")),
  ).rejects.toThrow(/PyTables/);
  expect((await readHdf5Array(data)).tolist()).toEqual([1, 2]);
});

test.each([
  "'>i2'",
  "'<i2'",
  "'u1'",
  "'?'",
  "'S2'",
  'h5py.string_dtype()',
  "('>i2', 2)",
  "('<i2', 2)",
  "'V2'",
  "[('x', '>i2'), ('y', '<i2')]",
])('a big-endian field beside one of %s', async (other) => {
  const data = await made(
    `a = np.zeros(1, [('a', '>i4'), ('b', ${other})])`,
    "a['a'] = 1",
    "if a.dtype.hasobject: a['b'] = ''",
    "f['r'] = a",
  );
  expect((await readHdf5(data, { columns: ['a'] })).toDict()).toEqual({ a: [1] });
});
