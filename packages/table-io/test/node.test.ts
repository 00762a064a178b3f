import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DataFrame } from '@ndkit/series';
import { afterAll, expect, test } from 'vitest';
import { readArrow, writeArrow } from '../src/node/arrow.ts';
import { readCsv, writeCsv } from '../src/node/csv.ts';
import {
  appendHdf5,
  listHdf5,
  readHdf5,
  readHdf5Array,
  updateHdf5,
  writeHdf5,
} from '../src/node/hdf5.ts';
import { readNpy } from '../src/node/npy.ts';
import { readParquet, writeParquet } from '../src/node/parquet.ts';
import { expectSameFrame, written } from './tables.ts';

const folder = mkdtempSync(join(tmpdir(), 'table-io-'));
afterAll(() => rmSync(folder, { recursive: true }));
const frame = DataFrame.from({ k: ['a', 'b'], x: [0.5, 2] });

test.each([
  ['csv', readCsv, writeCsv],
  ['arrow', readArrow, writeArrow],
  ['parquet', readParquet, writeParquet],
  ['h5', readHdf5, writeHdf5],
])(
  'a %s file reads back, outlasts a failed write, and is named in errors',
  async (extension, read, write) => {
    const path = join(folder, `table.${extension}`);
    await write(pathToFileURL(path), frame);
    await expect(async () => write(path, frame, { index: 'yes' })).rejects.toThrow(/index/);
    expectSameFrame(await read(path), frame);
    await expect(async () => read(path, { maxBytes: 5 })).rejects.toThrow(/maxBytes/);
    await expect(async () => read(readFileSync(path))).rejects.toThrow(/For bytes/);
    writeFileSync(path, '');
    await expect(async () => read(path)).rejects.toThrow(`${path}: the file is empty`);
  },
);

test('an append that fails at its second column leaves the file as it was', async () => {
  const path = join(folder, 'log.h5');
  await appendHdf5(path, frame);
  const before = readFileSync(path);
  await expect(appendHdf5(path, frame.assign({ x: ['c', 'd'] }))).rejects.toThrow(/column 'x'/);
  expect(readFileSync(path).equals(before)).toBe(true);
  expect(readdirSync(folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
});

test('changes that are not awaited one by one all arrive, in order', async () => {
  const path = join(folder, 'series.h5');
  await Promise.all([
    ...[1, 2, 3].map((k) => appendHdf5(path, [k])),
    updateHdf5(path, [9], { start: 1 }),
  ]);
  expect((await readHdf5Array(path)).tolist()).toEqual([1, 9, 3]);
  expect(await listHdf5(path)).toEqual([{ key: 'data', kind: 'dataset', shape: [3] }]);
});

test('a .npy file', async () => {
  const path = join(folder, 'names.npy');
  writeFileSync(path, await written("np.save(file, ['a'])"));
  expect(readNpy(path).toDict()).toEqual({ 0: ['a'] });
});
