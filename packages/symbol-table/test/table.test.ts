import { inspect } from 'node:util';
import { arange, asarray, ones, scope, setAllocator, zeros } from '@ndkit/ndarray-core';
import { DataFrame } from '@ndkit/series';
import { csrMatrix } from '@ndkit/sparse';
import { Categorical } from '@ndkit/strings';
import { forAll } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KeyError, MemoryError, RegistrationError, SymbolTable } from '../src/index.ts';
import { everyKind } from './samples.ts';

test.each([
  ['AbstractSymEntry', 'array strings categorical series frame sparse generator'],
  ['TypedArraySymEntry', 'array strings categorical'],
  ['GenSymEntry', 'array strings categorical'],
  ['PrimitiveTypedArraySymEntry', 'array'],
  ['ComplexTypedArraySymEntry', 'strings categorical'],
  ['SegStringSymEntry', 'strings'],
  ['CompositeSymEntry', 'series frame'],
  ['GenSparseSymEntry', 'sparse'],
  ['GeneratorSymEntry', 'generator'],
  ['frame', 'frame'],
] as const)('%s takes in %s', (type, kinds) => {
  const entries = [...everyKind()].filter((entry) => entry.isAssignableTo(type));
  expect(entries.map(({ kind }) => kind).join(' ')).toBe(kinds);
});

test('lookups check the name, type and dtype', () => {
  const table = everyKind();
  expect(table.get('array', { type: 'array', dtype: 'int64' }).size).toBe(8);
  expect(table.lookup('strings').entryType).toBe('SegStringSymEntry');
  expect(() => table.get('nothing')).toThrow(KeyError);
  expect(() => table.get('frame', { type: 'GenSymEntry' })).toThrow(/kind 'frame', not assignable/);
  expect(() => table.get('array', { dtype: 'int8' })).toThrow(/has dtype int64, not int8/);
  expect(() => table.get('array', { type: 'Array' as never })).toThrow(/type must be one of/);
  expect(() => table.set('list', [1] as never)).toThrow(/a table holds an NDArray/);
  expect(() => table.set(1 as never, ones(1))).toThrow(TypeError);
  expect(() => new SymbolTable({ maxBytes: -1 })).toThrow(/maxBytes must be at least 0/);
});

test('attributes describe each kind', () => {
  const vector = { size: 8, ndim: 1, shape: [8] };
  expect([...everyKind()].map((entry) => entry.attrib())).toMatchObject([
    { name: 'array', kind: 'array', dtype: 'int64', itemsize: 8, ...vector },
    { dtype: 'string', ...vector },
    { dtype: 'category', ...vector },
    { dtype: 'int64', ...vector },
    { size: 8, ndim: 2, shape: [8, 2], columns: ['n', 'text'] },
    { dtype: 'int64', size: 9, shape: [3, 3], nnz: 8, format: 'csc' },
    { bitGenerator: 'PCG64' },
  ]);
});

test('an entry prints whole below the threshold, and by its ends from there on', () => {
  const table = everyKind();
  const print = (name: string, threshold: number) => table.lookup(name).toString({ threshold });
  expect([print('array', 9), print('array', 8)]).toEqual([
    '[0 1 2 3 4 5 6 7]',
    '[0 1 2 ... 5 6 7]',
  ]);
  for (const name of ['strings', 'categorical']) {
    expect(print(name, 8)).toBe('["a" "b" "c" ... "f" "g" null]');
    expect(print(name, Infinity)).toBe('["a" "b" "c" "d" "é" "f" "g" null]');
  }
  for (const name of ['series', 'frame', 'sparse']) {
    expect(print(name, 9)).toMatch(/\s4$|\s4\s/m);
    expect(print(name, 8)).not.toMatch(/\s4$|\s4\s/m);
  }
  expect(print('generator', 0)).toBe('Generator(PCG64)');
  table.register('array');
  table.clear();
  expect(inspect(table)).toBe(
    'SymbolTable, 64 bytes\n  "array": array, int64, (8,), 64 bytes, registered',
  );
});

test('a registered entry cannot be cleared, deleted or replaced', () => {
  const table = new SymbolTable();
  const y = arange(3);
  expect(table.register('y', y)).toBe(y);
  table.register('y', y);
  table.set('z', ones(2));
  expect(() => table.attach('z')).toThrow(RegistrationError);
  expect(() => table.register('z', undefined as never)).toThrow(TypeError);
  table.clear();
  expect(table.names).toEqual(['y']);
  for (const change of [
    () => table.delete('y'),
    () => table.register('y', ones(1)),
    () => table.create('y', 1),
  ]) {
    expect(change).toThrow(RegistrationError);
  }
  expect(table.attach('y')).toBe(y);
  table.unregister('y');
  expect(() => table.unregister('y')).toThrow(RegistrationError);
  expect([table.isRegistered('y'), table.delete('y'), table.delete('y')]).toEqual([
    false,
    true,
    false,
  ]);
});

test('a part of a registered value counts as registered', () => {
  const table = new SymbolTable();
  const [n, other] = [arange(3), table.set('other', arange(3))];
  const frame = table.register('frame', DataFrame.from({ n }));
  const answers = [frame, frame.column('n'), n, other].map((value) => table.isRegistered(value));
  expect(answers).toEqual([true, true, true, false]);
});

test('shared buffers count once, within an entry and across entries', () => {
  const table = new SymbolTable({ maxBytes: 800 });
  const y = table.set('y', arange(100));
  table.set('view', y.reshape([10, 10]).T);
  table.set('frame', DataFrame.from({ a: y, b: y }));
  expect([table.usedBytes, table.lookup('frame').getSizeEstimate()]).toEqual([800, 800]);
  table.delete('y');
  expect(table.usedBytes).toBe(800);
  table.clear();
  const matrix = table.set('a', csrMatrix([[1, 2]]));
  table.set('transpose', matrix.T);
  expect(table.usedBytes).toBe(matrix.nbytes);
});

test('usedBytes is the number of bytes that some entry covers', () =>
  forAll(fc.array(fc.tuple(fc.constantFrom('a', 'b', 'c'), fc.nat(30), fc.nat(30))), (steps) => {
    const buffer = new Uint8Array(30);
    const table = new SymbolTable();
    const model = new Map<string, number[]>();
    for (const [name, start, end] of steps) {
      table.set(name, asarray(buffer.subarray(start, end)));
      model.set(name, [...buffer.keys()].slice(start, end));
      expect(table.usedBytes).toBe(new Set([...model.values()].flat()).size);
    }
  }));

test('the limit refuses an entry before it is allocated, and changes nothing', () => {
  const table = new SymbolTable({ maxBytes: 100 });
  const old = table.create('a', 10);
  const previous = setAllocator(() => {
    throw new Error('allocated');
  });
  try {
    expect(() => table.create('b', 1e9)).toThrow(
      /needs 8000000000 bytes, but other entries take 80/,
    );
  } finally {
    setAllocator(previous);
  }
  expect(() => table.set('a', zeros(13))).toThrow(MemoryError);
  expect(() => table.register('b', zeros(3))).toThrow(MemoryError);
  expect([table.names, table.usedBytes, table.get('a') === old]).toEqual([['a'], 80, true]);
  expect(table.create('a', 25, { dtype: 'int32' }).nbytes).toBe(table.usedBytes);
});

test('entries outlive the scope that made them', () => {
  const table = scope(everyKind);
  const labels = Array.from({ length: 2000 }, (_, i) => `${i % 7}`);
  scope(() => void table.set('long', Categorical.from(labels)));
  scope(() => void ones(2000, { dtype: 'int32' }));
  expect(table.get('long', { type: 'categorical' }).tolist()).toEqual(labels);
  table.delete('long');
  expect([...table].map(String)).toEqual([...everyKind()].map(String));
});
