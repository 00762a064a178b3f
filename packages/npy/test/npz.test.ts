import { array, asarray, frombuffer, setAllocator } from '@ndkit/ndarray-core';
import { arrays, expectSame, forAll, numpy } from '@ndkit/testkit';
import fc from 'fast-check';
import { deflateSync, zipSync } from 'fflate';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { KeyError, loadNpz, saveNpy, saveNpz } from '../src/index.ts';
import { dict, expectRefusal, npyWith, written } from './files.ts';

const readInPython = (bytes) =>
  numpy('import io\nlist(np.load(io.BytesIO(b.tobytes())).items())', { b: asarray(bytes) });

/** Overwrites a 32-bit field in the directory record of an archive's only entry. */
function withField(zip, offset, value) {
  const copy = Buffer.from(zip);
  copy.writeUInt32LE(value, copy.lastIndexOf('PK\x01\x02') + offset);
  return copy;
}
const [FLAGS_AND_METHOD, CRC, SIZE] = [8, 16, 24];

describe.each([false, true])('compressed: %s', (compressed) => {
  const savez = compressed ? 'np.savez_compressed' : 'np.savez';

  test('NumPy reads ours, and we read its', () =>
    forAll(
      fc.tuple(arrays(), arrays()),
      async ([a, b]) => {
        const expected = Object.entries({ b, a });
        expectSame(await readInPython(saveNpz({ b, a }, { compressed })), expected);
        expectSame([...loadNpz(await written(`${savez}(f, b=b, a=a)`, { a, b }))], expected);
      },
      50,
    ));

  test('reads and writes a long array', async () => {
    const theirs = await written(`${savez}(f, np.arange(400_000, dtype='f8'))`);
    const ours = saveNpz([loadNpz(theirs).get('arr_0')], { compressed });
    const [[, a]] = await readInPython(ours);
    expect(a.size).toBe(400_000);
    expect(a.data.every((value, i) => value === i)).toBe(true);
  });

  test('reads ZIP64 sizes, offsets and end records', async () => {
    const bytes = await written(`from unittest.mock import patch
with patch('zipfile.ZIP64_LIMIT', 10): ${savez}(f, a=[1.5], b=[2.5])`);
    expect(Buffer.from(bytes).includes('PK\x06\x06')).toBe(true);
    expect([...loadNpz(bytes)].map(([, a]) => a.item())).toEqual([1.5, 2.5]);
  });

  test('reads an archive that was written to a stream', async () => {
    const bytes = await written(`class Pipe(io.RawIOBase):
    def write(self, b): return f.write(b)
${savez}(Pipe(), a=[1.5])`);
    expect(loadNpz(bytes).get('a').tolist()).toEqual([1.5]);
  });

  test('verifies checksums and sizes', () => {
    const zip = saveNpz({ a: [1, 2] }, { compressed });
    expectRefusal(() => loadNpz(withField(zip, CRC, 1)).get('a'), /^entry 'a': .* checksum/);
    for (const size of [143, 145, 1e9]) {
      expectRefusal(() => loadNpz(withField(zip, SIZE, size)).get('a'), /does not have its stated/);
    }
  });

  test('refuses every truncation', () => {
    const zip = saveNpz({ a: [1, 2] }, { compressed });
    for (let length = 2; length < zip.length; length++) {
      expectRefusal(() => loadNpz(zip.subarray(0, length)), /truncated/);
    }
  });
});

test('any name is only a name', async () => {
  const names = ['__proto__', 'constructor', '', '2', '1', 'x/y', '../z', 'größe 中 😀', '\ufeffb'];
  const zip = saveNpz(new Map(names.map((name, i) => [name, i])));
  const expected = names.map((name, i) => [name, array(i)]);
  expectSame([...loadNpz(zip)], expected);
  expectSame(await readInPython(zip), expected);
  expect(loadNpz(saveNpz(JSON.parse('{"__proto__": [1]}'))).files).toEqual(['__proto__']);
  expect(loadNpz(zip).has('toString')).toBe(false);
  expect(() => loadNpz(zip).get('toString')).toThrow(KeyError);
});

test('a name may carry .npy, unless another array is called so', () => {
  const archive = loadNpz(saveNpz({ a: 1, 'a.npy': 2, b: 3 }));
  expect(['a', 'a.npy', 'b.npy'].map((name) => archive.get(name).item())).toEqual([1, 2, 3]);
});

test('reads an archive from another tool: folders, a comment, a name in code page 437', async () => {
  const bytes = await written(
    `with zipfile.ZipFile(f, 'w') as z:
    z.comment = b'made by hand'
    for name in ['d/', '__MACOSX/d/._a.npy', 'd/.DS_Store']: z.writestr(name, '')
    z.writestr('d/caf#.npy', b.tobytes())
f = io.BytesIO(f.getvalue().replace(b'caf#', b'caf\\x82'))`,
    { b: asarray(saveNpy(4)) },
  );
  expectSame([...loadNpz(bytes)], [['d/café', array(4)]]);
});

test('decodes on demand, so one bad entry spoils no other', async () => {
  const archive = loadNpz(await written('np.savez(f, bad=np.array([{}]), good=[1.5])'));
  expectRefusal(() => archive.get('bad'), /^entry 'bad': .*pickled/);
  archive.get('good').fill(0);
  expect(archive.get('good').tolist()).toEqual([1.5]);
});

test('an entry that is too large, or lies about its size, is refused before it is allocated', () => {
  const zeros = saveNpz({ a: new Uint8Array(3e6) }, { compressed: true });
  const hollow = zipSync({ 'a.npy': npyWith(dict("'<f8'", '(100000000,)')) });
  const allocator = vi.fn((bytes) => new ArrayBuffer(bytes));
  setAllocator(allocator);
  onTestFinished(() => void setAllocator(null));
  for (const maxBytes of [1000, 3e6 - 1]) {
    expectRefusal(() => loadNpz(zeros, { maxBytes }).get('a'), /but maxBytes is/);
  }
  expectRefusal(() => loadNpz(withField(zeros, SIZE, 200)).get('a'), /stated 200 bytes/);
  expectRefusal(() => loadNpz(hollow).get('a'), /truncated/);
  expectRefusal(() => loadNpz(withField(hollow, SIZE, 9e8)).get('a'), /stated 900000000 bytes/);
  expect(allocator).not.toHaveBeenCalled();
});

test('junk after the end of a deflated entry is not worked through', () => {
  const npy = saveNpy(1);
  const padded = Buffer.concat([deflateSync(npy), new Uint8Array(2e6)]);
  const zip = withField(zipSync({ a: padded }, { level: 0 }), FLAGS_AND_METHOD, 8 << 16);
  expectRefusal(() => loadNpz(withField(zip, SIZE, npy.length)).get('a'), /junk/);
});

test('names the cause for what it cannot read', () => {
  const zip = saveNpz({ a: 1 });
  expectRefusal(() => loadNpz(withField(zip, FLAGS_AND_METHOD, 1)).get('a'), /encrypted/);
  expectRefusal(() => loadNpz(withField(zip, FLAGS_AND_METHOD, 12 << 16)).get('a'), /method 12/);
  expectRefusal(() => loadNpz(saveNpy(1)), /use loadNpy/);
});

test('an archive may be empty', async () => {
  expect(loadNpz(await written('np.savez(f)')).files).toEqual([]);
  expect(await readInPython(saveNpz({}))).toEqual([]);
});

test('saveNpz refuses what would not be read back', () => {
  for (const name of ['a\0b', '\ud800', 'é'.repeat(40_000), '__MACOSX/a']) {
    expectRefusal(() => saveNpz({ [name]: 1 }), /a name must be/);
  }
  const huge = frombuffer(new Float64Array(1), { shape: [6e8], strides: [0] });
  expectRefusal(() => saveNpz({ huge }), /may have 4000000000 bytes/);
  expectRefusal(() => saveNpz(Array(65_536).fill(0)), /65535 arrays/);
  expect(() => saveNpz(array([1]))).toThrow(TypeError);
  expect(() => saveNpz({}, { compress: true })).toThrow("no option 'compress'");
});

test('a value that cannot be saved is named', () => {
  expect(() => saveNpz({ x: [1], label: 'text' })).toThrow(/^entry 'label' must be an array/);
  expect(() => saveNpz([[1], [[1], [2, 3]]])).toThrow(/^entry 'arr_1': .*ragged/);
});

test.each([false, true])('without a native zlib, compressed: %s', (compressed) => {
  const a = asarray(Float64Array.from({ length: 50_001 }, (_, i) => Math.sqrt(i)));
  const zip = saveNpz({ a }, { compressed });
  const lookUp = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  onTestFinished(() => lookUp.mockRestore());
  expectSame(loadNpz(zip).get('a'), a);
  expectRefusal(() => loadNpz(withField(zip, CRC, 1)).get('a'), /CRC-32/);
  expect(lookUp).toHaveBeenCalledWith('node:zlib');
});
