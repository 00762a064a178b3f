import { array, asarray, setAllocator } from '@ndkit/ndarray-core';
import { arrays, expectSame, forAll, sampleArray } from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { loadNpy, saveNpy } from '../src/index.ts';
import { dict, expectRefusal, npyWith, written } from './files.ts';

describe('saveNpy', () => {
  test('writes the bytes that NumPy writes, for every dtype and layout', () =>
    forAll(
      arrays(),
      async (a) => expect(saveNpy(a)).toEqual(await written('np.save(f, a)', { a })),
      300,
    ));

  test('pads a header of every length as NumPy does', async () => {
    for (let ndim = 1; ndim <= 64; ndim++) {
      const a = array([7]).reshape(Array(ndim).fill(1));
      expect(saveNpy(a)).toEqual(await written('np.save(f, a)', { a }));
      expectSame(loadNpy(saveNpy(a)), a);
    }
  });

  test('takes scalars, JS arrays and typed arrays', () => {
    for (const value of [2.5, [[1n], [2n]], Int16Array.of(1, 2)]) {
      expectSame(loadNpy(saveNpy(value)), asarray(value));
    }
  });
});

describe('loadNpy', () => {
  test('reads every dtype, format, byte order and memory order', () =>
    forAll(
      fc.record({
        a: arrays(),
        major: fc.constantFrom(1, 2, 3),
        byteOrder: fc.constantFrom('<', '>'),
        order: fc.constantFrom('C', 'F'),
      }),
      async (variables) => {
        const code = `b = a.astype(a.dtype.newbyteorder(byteOrder), order=order)
np.lib.format.write_array(f, b, (int(major), 0))`;
        const loaded = loadNpy(await written(code, variables));
        expectSame(loaded, variables.a);
        expect(loaded.flags[variables.order === 'C' ? 'cContiguous' : 'fContiguous']).toBe(true);
      },
      300,
    ));

  test('swaps the bytes of a long array', async () => {
    const bytes = await written("np.save(f, np.arange(300_000, dtype='>f8'))");
    expect(loadNpy(bytes).data.every((value, i) => value === i)).toBe(true);
  });

  test.each([
    ['Python 2', "{u'descr': '|u1', 'fortran_order': False, 'shape': (1L, 2L), }\n"],
    ['double quotes and another order', '{"shape":(1,2,),"fortran_order":False,"descr":"<u1"}'],
    ['a dtype name', dict("'uint8'", '(1, 2)')],
    ['a one-letter dtype', dict("'B'", '[1, 2]')],
    ['more than 255 bytes', dict("'=u1'", '(1, 2)').padEnd(300)],
    ['more than 65535 bytes', dict("'u1'", '(1, 2)').padEnd(70_000)],
  ])('reads a header with %s', (_, header) => {
    const bytes = npyWith(header, [5, 6], header.length > 0xffff ? 2 : 1);
    expectSame(loadNpy(bytes), array([[5, 6]], { dtype: 'uint8' }));
  });

  test('makes every true byte 1', () => {
    expect([...loadNpy(npyWith(dict("'|b1'", '(4,)'), [0, 1, 2, 255])).data]).toEqual([0, 1, 1, 1]);
  });

  test('copies out of any buffer, at any offset, and ignores what follows', () => {
    const a = sampleArray({ dtype: 'float64', shape: [200] });
    const padded = Uint8Array.of(9, ...saveNpy(a), 9, 9);
    const loaded = [padded.subarray(1), new DataView(padded.buffer, 1), saveNpy(a).buffer].map(
      (bytes) => loadNpy(bytes),
    );
    padded.fill(0);
    for (const each of loaded) expectSame(each, a);
  });

  test.each([
    ['np.save(f, np.array([{}]))', /pickled Python objects/],
    ['import pickle; pickle.dump(np.ones(2), f)', /looks pickled/],
    ["np.save(f, np.array(['a']))", /'<U1' is not numeric/],
    ["np.save(f, np.zeros(1, 'M8[s]'))", /dates/],
    ["np.save(f, np.zeros(1, [('é中\\'\"', 'f8', (2,)), ('b', [('c', 'i4')])]))", /structured/],
    ['np.savez(f, a=1)', /use loadNpz/],
    ["import gzip; f.write(gzip.compress(b'a'))", /gzip/],
    ["f.write(b'1,2,3\\n')", /starts with '1,2,3\\x0a'/],
    ['pass', /empty/],
  ])('names the cause for %s', async (code, message) => {
    const bytes = await written(code);
    expectRefusal(() => loadNpy(bytes), message);
  });

  test.each([
    [dict("'<f16'", '()'), /long double/],
    [dict("'<x3'", '()'), /unknown/],
    [dict("'<f8'", '(-1,)'), /tuple of lengths/],
    [dict("'<f8'", '(1.5,)'), /unexpected '\.'/],
    [dict("'<f8'", '()', '0'), /True or False/],
    [dict("'<f8'", '(65536, 65536)'), /2\^31 - 1 elements/],
    [dict("'<f8'", `(0, ${'9'.repeat(400)})`), /2\^31 - 1 elements/],
    [dict("'<f8'", `(${'1,'.repeat(65)})`), /64 dimensions/],
    [dict("__import__('os')", '()'), /unexpected '__import__'/],
    [dict("'<f8'", '()').replace('\n', '\r'), /line endings/],
    ["{'descr': '<f8'}", /must have the keys/],
    ['('.repeat(60_000), /nested too deeply/],
  ])('refuses bad header %#', (header, message) => {
    expectRefusal(() => loadNpy(npyWith(header, Array(16).fill(0))), message);
  });

  test('refuses an unknown version, a huge header, and every truncation', () => {
    expectRefusal(() => loadNpy(npyWith('{}', [], 4)), /got 4\.0/);
    expectRefusal(() => loadNpy(npyWith(' '.repeat(2 ** 20 + 1), [], 2)), /the limit is/);
    const bytes = saveNpy([1, 2]);
    for (let length = 6; length < bytes.length; length++) {
      expectRefusal(() => loadNpy(bytes.subarray(0, length)), /truncated/);
    }
  });

  test.each([
    (text) => Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1'),
    (text) => Buffer.from(text, 'utf8'),
    (text) => Buffer.from(`\ufeff${text}`, 'utf8'),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  ])('refuses a file that was handled as text (%#)', (convert) => {
    const text = Buffer.from(saveNpy([1, 2])).toString('latin1');
    expectRefusal(() => loadNpy(convert(text)), /as (if it were )?text/);
  });

  test('checks sizes before it allocates', () => {
    const allocator = vi.fn((bytes) => new ArrayBuffer(bytes));
    const bytes = saveNpy(new Uint8Array(5000));
    setAllocator(allocator);
    onTestFinished(() => void setAllocator(null));
    const huge = npyWith(dict("'<f8'", '(1000000000,)'));
    expectRefusal(() => loadNpy(huge), /8000000000 bytes, but maxBytes is 2147483648/);
    expectRefusal(() => loadNpy(huge, { maxBytes: Infinity }), /truncated/);
    expectRefusal(() => loadNpy(bytes, { maxBytes: 4999 }), /maxBytes is 4999/);
    expect(allocator).not.toHaveBeenCalled();
    expect(loadNpy(bytes, { maxBytes: 5000 }).size).toBe(5000);
    expect(allocator).toHaveBeenCalledOnce();
  });

  test('refuses bad arguments, and points paths to /node', () => {
    expect(() => loadNpy('a.npy')).toThrow('@ndkit/npy/node');
    expect(() => saveNpy('a.npy', [1])).toThrow('@ndkit/npy/node');
    expect(() => loadNpy(saveNpy(1), { maxBytes: NaN })).toThrow('must be an integer');
    expect(() => loadNpy(saveNpy(1), { allowPickle: true })).toThrow("no option 'allowPickle'");
  });
});
