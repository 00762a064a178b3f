import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { arange, type NDArray } from '@ndkit/ndarray-core';
import { expectSame, forAll, numpy } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { csrMatrix, loadNpz, saveNpz } from '../src/index.ts';
import * as node from '../src/node.ts';
import { anyMatrix, expectLikeScipy, PRELUDE, plain } from './scipy.ts';

async function written(statement: string, variables = {}): Promise<Uint8Array> {
  const code = `${PRELUDE}f = io.BytesIO()\n${statement}\nnp.frombuffer(f.getvalue(), 'u1')`;
  return (await numpy<NDArray<'uint8'>>(code, variables)).data;
}

test('files go both ways', () =>
  forAll(
    fc.tuple(anyMatrix('special'), fc.boolean()),
    async ([a, compressed]) => {
      const file = saveNpz(a, { compressed });
      await expectLikeScipy(() => a, 'sp.load_npz(io.BytesIO(bytes(file)))', { file });
      const theirs = await written('sp.save_npz(f, sparse(a), compressed)', {
        a: plain(a),
        compressed,
      });
      expectSame(plain(loadNpz(theirs)), plain(a));
    },
    40,
  ));

test.each([
  'sp.csr_array(d)',
  'sp.coo_matrix(d)',
  'sp.coo_array(d)',
  'sp.dia_matrix(d)',
  'sp.dia_array((d, [0, -9, 2, -1]), shape=(3, 5))',
  'sp.bsr_matrix(d, blocksize=(2, 3))',
  'sp.csr_matrix(([1, 2, 3], np.int64([2, 0, 2]), np.int64([0, 3])))',
])('%s loads as CSR', async (matrix) => {
  const d = arange(24).reshape([4, 6]);
  const file = await written(`sp.save_npz(f, ${matrix})`, { d });
  await expectLikeScipy(() => loadNpz(file), `${matrix}.tocsr()`, { d });
});

const saved = (fields: string) =>
  written(
    `np.savez(f, **{**dict(format=b'csr', shape=[1, 2], data=[5], indices=[1], indptr=[0, 1]), **dict(${fields})})`,
  );

test('the format may be Unicode, as SciPy once wrote it', async () => {
  for (const format of ["'csr'", "np.array('csr', '>U5')"]) {
    expect(loadNpz(await saved(`format=${format}`)).item(0, 1)).toBe(5);
  }
});

test.each([
  ['indices=[2]', /indices must be at least 0 and below 2/],
  ['indices=[1.0]', /indices must hold integers/],
  ["format=b'lil'", /format must be one of/],
  ['format=3', /one short string/],
  ['shape=[2]', /shape must be two lengths/],
  ["format=b'coo'", /lacks 'row'/],
  ["format=b'coo', shape=[2_000_000_000, 2]", /maxBytes/],
  ["format=b'coo', coords=[[0]]", /coords must have two rows/],
  ["format=b'bsr'", /blocks that tile/],
  ["format=b'dia', offsets=[0]", /a row for each offset/],
])('a file with %s is refused', async (fields, message) => {
  const file = await saved(fields);
  expect(() => loadNpz(file)).toThrow(message);
});

test('paths work under /node', () => {
  const folder = mkdtempSync(join(tmpdir(), 'ndkit-sparse-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'a.npz');
  const a = csrMatrix([
    [0, 1],
    [2, 0],
  ]);
  node.saveNpz(path, a);
  expectSame(plain(node.loadNpz(path)), plain(a));
  expect(() => node.loadNpz(path, { maxBytes: 10 })).toThrow(/a\.npz.*maxBytes/);
  expect(() => loadNpz(path as never)).toThrow('@ndkit/sparse/node');
});
