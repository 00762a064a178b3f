import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { array, asarray } from '@ndkit/ndarray-core';
import { arrays, expectSame, forAll, numpy } from '@ndkit/testkit';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import * as bytes from '../src/index.ts';
import { loadNpy, loadNpz, saveNpy, saveNpz } from '../src/node.ts';
import { expectRefusal } from './files.ts';

let folder: string;
let path: string;

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'ndkit-'));
  path = join(folder, 'data');
  return () => fs.rmSync(folder, { recursive: true });
});

test('files pass both ways between NumPy and us', () =>
  forAll(
    arrays(),
    async (a) => {
      saveNpy(`${path}.npy`, a);
      saveNpz(`${path}.npz`, { a }, { compressed: true });
      const code = `
        a, b = np.load(path + '.npy'), np.load(path + '.npz')['a']
        np.save(path + '2', a)
        np.savez(path + '2', b=b)`;
      await numpy(code, { path });
      expectSame([loadNpy(`${path}2.npy`), loadNpz(`${path}2.npz`).get('b')], [a, a]);
    },
    30,
  ));

test('a long view is written in pieces', () => {
  const a = asarray(new Float64Array(300_000).map((_, i) => i))
    .reshape([100, 60, 50])
    .swapaxes(0, 1);
  saveNpy(path, a);
  expect(fs.readFileSync(path).equals(bytes.saveNpy(a))).toBe(true);
});

describe.each([
  ['npy', saveNpy, loadNpy],
  ['npz', (to, a) => saveNpz(to, { a }), (from, options) => loadNpz(from, options).get('a')],
])('%s', (_, save, load) => {
  test.each(['writeSync', 'fsyncSync', 'renameSync'])(
    'when %s fails, the old file stays whole and nothing is left over',
    (step) => {
      save(path, [1, 2]);
      const spy = vi.spyOn(fs, step).mockImplementationOnce(() => {
        throw new Error('no space left on device');
      });
      syncBuiltinESMExports();
      onTestFinished(() => {
        spy.mockRestore();
        syncBuiltinESMExports();
      });
      expect(() => save(path, [3])).toThrow('no space');
      expect(load(path).tolist()).toEqual([1, 2]);
      expect(fs.readdirSync(folder)).toEqual(['data']);
    },
  );

  test('writes through a link, and keeps permissions', () => {
    const link = join(folder, 'link');
    fs.symlinkSync('data', link);
    save(link, [1]);
    fs.chmodSync(path, 0o660);
    save(pathToFileURL(link), [2]);
    expect(load(pathToFileURL(path)).tolist()).toEqual([2]);
    expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
    expect(fs.statSync(path).mode & 0o777).toBe(0o660);
  });

  test('reads from and writes to a pipe', async () => {
    const pipe = join(folder, 'pipe');
    execFileSync('mkfifo', [pipe]);
    const reader = spawn('cp', [pipe, path]);
    save(pipe, new Int32Array(400_000).fill(7));
    await once(reader, 'exit');
    const writer = spawn('cp', [path, pipe]);
    expect(load(pipe).item(399_999)).toBe(7);
    await once(writer, 'exit');
  });

  test('errors name the path', () => {
    save(path, array([1, 2, 3]));
    expectRefusal(() => load(path, { maxBytes: 20 }), /data: .* maxBytes is 20/);
    fs.truncateSync(path, 140);
    expectRefusal(() => load(path), /data: the file is truncated/);
    expectRefusal(() => load(folder), /is a folder/);
    expect(() => load(join(folder, 'absent'))).toThrow(/ENOENT.*absent/);
    expect(() => save(join(folder, 'absent', 'a'), 1)).toThrow(/ENOENT.*absent/);
    expect(() => load(new Uint8Array(1))).toThrow("import it from '@ndkit/npy'");
  });
});
