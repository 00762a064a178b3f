import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { arange, broadcastTo, type NDArray, scope } from '@ndkit/ndarray-core';
import { loadNpz, saveNpz } from '@ndkit/npy';
import { Generator, PCG64, PCG64DXSM } from '@ndkit/random-pcg';
import { Column, DataFrame, Index, MultiIndex, Series } from '@ndkit/series';
import { Strings } from '@ndkit/strings';
import { arrays, expectLikeNumpy, expectSame, forAll } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { loadTable, MemoryError, SymbolTable, type SymValue, saveTable } from '../src/index.ts';
import * as node from '../src/node.ts';
import { everyKind } from './samples.ts';

const contents = (table: SymbolTable) =>
  [...table].map((entry) => [
    entry.attrib(),
    entry.toString({ threshold: Infinity }),
    table.isRegistered(entry.name),
  ]);

function restored<V extends SymValue>(value: V): V {
  const table = new SymbolTable();
  table.set('value', value);
  return loadTable(saveTable(table)).get('value') as V;
}

test.each([false, true])('every kind comes back, compressed: %s', (compressed) => {
  const table = everyKind();
  table.register('frame');
  const copy = scope(() => loadTable(saveTable(table, { compressed })));
  expect(contents(copy)).toEqual(contents(table));
  expect(copy.get('categorical', { type: 'categorical' }).ordered).toBe(true);
});

test('a snapshot written by version 1 opens', () => {
  const table = everyKind();
  const stored = loadTable(readFileSync(new URL('snapshot-v1.npz', import.meta.url)));
  expect(contents(stored)).toEqual(contents(table));
});

test('arrays of any dtype and layout come back under any names', () => {
  const odd = fc.constantFrom(
    '__manifest__',
    '__proto__',
    'a/',
    'a_',
    'a',
    'a.npy',
    '\0',
    '\ud800',
    '../x',
  );
  const names = fc.oneof(odd, fc.string({ minLength: 1, unit: 'binary' }));
  return forAll(
    fc.array(fc.tuple(names, arrays()), { maxLength: 6 }),
    (pairs) => {
      const table = new SymbolTable();
      for (const [name, array] of pairs) table.set(name, array);
      const copy = loadTable(saveTable(table));
      expect(copy.names).toEqual(table.names);
      for (const { name, value } of table) expectSame(copy.get(name), value);
    },
    50,
  );
});

test('frames keep their dtypes, missing values, column order and index', () => {
  const columns = new Map<string, Column>([
    ['z', Column.from([1, null, 3], { dtype: 'int16' })],
    ['2', Column.from([0.5, NaN, 1], { dtype: 'float16' })],
    ['1', Column.from([true, null, false])],
    ['when', Column.from([new Date(5), null, new Date(-5)])],
    ['span', Column.from([1n, null, 2n ** 62n], { dtype: 'timedelta64[ns]' })],
    ['huge', Column.from([-(2n ** 100n), null, 1n], { dtype: 'bigint' })],
    ['wrapped', Column.from([2n ** 69n, 0n, 1n], { dtype: 'bigint', maxBits: 70 })],
    ['text', Column.from(['', null, '😀'])],
    ['label', Column.from(['b', null, 'a'], { dtype: 'category' })],
  ]);
  const multi = MultiIndex.fromArrays(
    [
      ['a', 'a', 'b'],
      [1, 2, 1],
    ],
    { names: ['k', null] },
  );
  for (const index of [multi, Index.range(3), Index.from([3, 3, 1], { name: 'i' })]) {
    const copy = restored(DataFrame.from(columns, { index }));
    expect(copy.columns).toEqual([...columns.keys()]);
    for (const [name, column] of copy.entries()) {
      expect(column.equals(columns.get(name) as Column), name).toBe(true);
      expect(column.maxBits).toBe(columns.get(name)?.maxBits);
    }
    expect([copy.index.equals(index), copy.index.names, copy.index.isRange]).toEqual([
      true,
      index.names,
      index.isRange,
    ]);
  }
  expect(restored(DataFrame.from({}, { index: Index.range(4) })).shape).toEqual([4, 0]);
  expect(restored(Series.from([])).name).toBeNull();
});

test('a slice of text is saved without the rest', () => {
  const data = new TextEncoder().encode('secretab');
  const table = new SymbolTable();
  table.set('s', Strings.fromBuffers({ offsets: Int32Array.of(6, 7, 8), data }));
  expect(Buffer.from(saveTable(table)).includes('secret')).toBe(false);
  expect(loadTable(saveTable(table)).get('s', { type: 'strings' }).tolist()).toEqual(['a', 'b']);
});

test.each([PCG64, PCG64DXSM])('a generator continues its stream and its spawning: %#', (Bits) => {
  const rng = new Generator(new Bits(7));
  rng.integers(10, { dtype: 'uint32' });
  rng.spawn(2);
  const next = (g: Generator) => [
    g.integers(1e9, { dtype: 'uint32' }),
    g.random(),
    g.spawn(1)[0].random(),
  ];
  expect(next(restored(rng))).toEqual(next(rng));
});

test('generators that share a stream still share it, and do not repeat each other', () => {
  const table = new SymbolTable();
  const bits = new PCG64(7);
  for (const name of 'abc') table.set(name, new Generator(bits));
  const copy = loadTable(saveTable(table));
  const draws = (t: SymbolTable) => t.names.map((n) => t.get(n, { type: 'generator' }).random());
  expect(draws(copy)).toEqual(draws(table));
});

test('shared objects stay shared, and the limit is restored', () => {
  const table = new SymbolTable({ maxBytes: 1000 });
  const y = table.set('y', arange(100));
  table.set('again', y);
  table.set('frame', DataFrame.from({ y }));
  const copy = loadTable(saveTable(table));
  expect([copy.usedBytes, copy.maxBytes, copy.get('again') === copy.get('y')]).toEqual([
    800,
    1000,
    true,
  ]);
  table.set('wide', broadcastTo(y, [2, 100]));
  expect(loadTable(saveTable(table)).maxBytes).toBe(2400);
  expect(() => loadTable(saveTable(table), { maxBytes: 2399 })).toThrow(MemoryError);
  expect(() => loadTable(saveTable(table), { maxBytes: 0 })).toThrow(
    /the snapshot needs 2400 bytes/,
  );
});

test('NumPy opens a snapshot', () =>
  expectLikeNumpy(
    () => [1, arange(8), arange(8)],
    `
    import io, json
    file = np.load(io.BytesIO(bytes(snapshot)))
    [json.loads(bytes(file['__manifest__']))['version'], file['array'], file['frame.n']]`,
    { snapshot: saveTable(everyKind()) },
  ));

/** A snapshot with some text of its manifest, or some members, replaced. */
function edited(
  from: string | RegExp,
  to: string,
  changes: Record<string, NDArray> = {},
): Uint8Array {
  const members = Object.fromEntries(loadNpz(saveTable(everyKind())));
  const json = new TextDecoder().decode(members.__manifest__.data).replace(from, to);
  return saveNpz({ ...members, ...changes, __manifest__: new TextEncoder().encode(json) });
}

test.each([
  [
    () => edited('"version":1', '"version":2'),
    /version 2, and this release reads up to 1; upgrade/,
  ],
  [() => edited('"version":1', '"version":"1"'), /damaged: the manifest: version/],
  [() => edited('{', '['), /damaged: the manifest/],
  [() => edited('"entries":[', '"entries":[null,'), /damaged: entry undefined/],
  [() => edited('"kind":"array"', '"kind":"tree"'), /entry 'array': the kind 'tree' is unknown/],
  [() => edited('"name":"strings"', '"name":"array"'), /occurs twice/],
  [() => edited('"value":"array"', '"value":"lost"'), /no array 'lost'/],
  [() => edited('"registered":false', '"registered":0'), /registered must be/],
  [() => edited('"shape":[3,3]', '"shape":[2,3]'), /entry 'sparse': indices must be/],
  [() => edited('"index":8', '"index":7'), /entry 'frame'/],
  [() => edited(/"inc":"\d+"/, '"inc":"2"'), /must be odd/],
  [() => edited('', '', { 'strings.offsets': arange(9) }), /must be a 1-D int32 array/],
  [
    () => edited('', '', { 'categorical.codes': arange(8, { dtype: 'int32' }) }),
    /entry 'categorical'/,
  ],
  [() => saveNpz({ x: [1] }), /not the snapshot of a table/],
  [() => saveTable(everyKind()).subarray(0, 900), /ZIP|truncated/],
])('an invalid snapshot is refused: %#', (bytes, message) => {
  const error = { name: 'ValueError', message: expect.stringMatching(message) };
  expect(() => loadTable(bytes())).toThrow(expect.objectContaining(error));
});

test('a failed save leaves the older file whole', () => {
  const folder = mkdtempSync(join(tmpdir(), 'ndkit-table-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'state.npz');
  const table = everyKind();
  node.saveTable(path, table);
  table.set('too large', broadcastTo(arange(1), [1e9]));
  expect(() => node.saveTable(path, table)).toThrow(/an archive may have/);
  expect(contents(node.loadTable(path))).toEqual(contents(everyKind()));
  expect(readdirSync(folder)).toEqual(['state.npz']);
  expect(() => loadTable(path as never)).toThrow('@ndkit/symbol-table/node');
});
