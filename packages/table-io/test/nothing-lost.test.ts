import { DataFrame } from '@ndkit/series';
import { expect, test } from 'vitest';
import { readArrow } from '../src/arrow.ts';
import { readCsv } from '../src/csv.ts';
import { appendHdf5, readHdf5, updateHdf5, writeHdf5 } from '../src/hdf5.ts';
import { readParquet } from '../src/parquet.ts';
import { withWarnings, written } from './tables.ts';

test('a row of missing values, as pandas saves it, is not dropped in silence', () => {
  const told = (text, options?) => JSON.stringify(withWarnings(() => readCsv(text, options)));
  expect(withWarnings(() => readCsv('a,b\n1,x\n,\n3,z\n')).result.length).toBe(2);
  expect(told('a,b\n1,x\n,\n3,z\n')).toMatch(/line 3; set skipBlankLines: false/);
  expect(told('a,b\n1,x\n,\n3,z\n', { skipBlankLines: true })).not.toMatch(/left out/);
  expect(told('a,b\n1,x\n\n3,z\n,\n,\n')).not.toMatch(/left out/);
});

test('HDF5 keeps integer labels that have no name', async () => {
  const file = await writeHdf5(DataFrame.from({ a: [1, 2] }, { index: [101n, 205n] }));
  const longer = await appendHdf5(file, DataFrame.from({ a: [3] }));
  const changed = await readHdf5(
    await updateHdf5(longer, DataFrame.from({ a: [9] }), { start: 0 }),
  );
  expect(changed.index.tolist()).toEqual([101, 205, 0]);
  expect(changed.column('a').tolist()).toEqual([9, 2, 3]);

  const plain = DataFrame.from({ a: [1, 2] });
  const numbered = await readHdf5(await appendHdf5(await writeHdf5(plain), plain.tail(1)));
  expect(numbered.index.tolist()).toEqual([0, 1, 2]);
});

test('HDF5 refuses an integer that its floats would round', async () => {
  const id = 2n ** 53n + 1n;
  const table = await writeHdf5(DataFrame.from({ a: [0.5] }));
  for (const a of [[id], [null, id]]) {
    await expect(appendHdf5(table, DataFrame.from({ a }))).rejects.toThrow(`which ${id} is not`);
  }
  await expect(appendHdf5(await writeHdf5([0.5]), [id])).rejects.toThrow(`which ${id} is not`);
  const longer = await readHdf5(await appendHdf5(table, DataFrame.from({ a: [null, 7n] })));
  expect(longer.column('a').tolist()).toEqual([0.5, NaN, 7]);
});

test.each([
  ['parquet', readParquet],
  ['feather', readArrow],
])('periods in a %s file do not read as their ordinals', async (format, read) => {
  const file = await written(
    `pd.DataFrame({'p': pd.period_range('2024-01', periods=1, freq='M'), 'x': [1]}).to_${format}(file)`,
  );
  expect(() => read(file)).toThrow(/column 'p'.*periods/);
  expect(read(file, { columns: ['x'] }).toDict()).toEqual({ x: [1] });
});
