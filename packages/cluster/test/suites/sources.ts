import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { arange, array, ValueError, zeros } from '@ndkit/ndarray-core';
import { Interpreter } from '@ndkit/python-bridge';
import { defaultRng } from '@ndkit/random-pcg';
import { expectSame } from '@ndkit/testkit';
import { afterAll, describe, expect, test } from 'vitest';
import { get, mean, std, sum } from '../../src/index.ts';
import { cluster, spread } from '../shared-cluster.ts';

describe('sources', () => {
  test('a local array comes back the same, whatever its dtype, layout or rank', async () => {
    const grid = arange(24).reshape([2, 3, 4]);
    const dtypes = ['bool', 'uint64', 'float16', 'complex64'];
    for (const a of [grid.T, array(3), zeros([0, 2]), ...dtypes.map((d) => grid.astype(d))]) {
      expectSame(await spread(a).collect(), a);
    }
  });

  test('writes to the source, or to a result, do not reach the handle', async () => {
    const values = Float64Array.of(1, 2);
    const x = cluster.array(values);
    values[0] = 9;
    (await x.collect()).data[1] = 9;
    expect((await x.collect()).tolist()).toEqual([1, 2]);
  });

  test.each([
    [[10], {}],
    [[0], {}],
    [[1], {}],
    [[5, -9, -3], {}],
    [[0.3, 2, 0.1], {}],
    [[0.3, 2, 0.1], { dtype: 'float32' }],
    [[9, 0, -1], { dtype: 'uint8' }],
    [[2n ** 60n, 2n ** 60n + 7n], {}],
  ])('arange(%s) equals the local one', async (args, options) => {
    const remote = cluster.arange(...args, { ...options, chunkSize: 4 });
    expectSame(await remote.collect(), arange(...args, options));
  });

  test('an array may be longer than a local one', async () => {
    const x = cluster.arange(3e9);
    expect([x.shape, x.nbytes, `${x}`]).toEqual([
      [3e9],
      24e9,
      'RemoteArray(shape=[3000000000], dtype=int64)',
    ]);
    expect((await get(x, '-2:').collect()).tolist()).toEqual([3e9 - 2, 3e9 - 1]);
    expect(() => cluster.arange(1e15)).toThrow(/raise chunkSize/);
    expect(() => cluster.arange(0, 1, 0)).toThrow(ValueError);
  });

  test.each([3, 11])('uniform draws are the local ones in chunks of %i', async (chunkSize) => {
    const [ours, theirs] = [cluster.defaultRng(42), defaultRng(42)];
    const draws = [
      ['random', [], { size: [3, 5] }],
      ['random', [], { size: 7, dtype: 'float32' }],
      ['uniform', [-1, 2.5], { size: [2, 2, 4] }],
      ['random', [], { size: 6, dtype: 'float32' }],
      ['random', [], { size: [] }],
    ];
    for (const [name, args, options] of draws) {
      const remote = ours[name](...args, { ...options, chunkSize });
      expectSame(await remote.collect(), theirs[name](...args, options));
    }
  });

  test('other draws repeat for a seed, and never between chunks or calls', async () => {
    const options = { size: 4000, chunkSize: 1000 };
    const rng = cluster.defaultRng(1);
    const [a, b] = [rng.normal(5, 2, options), rng.normal(5, 2, options)];
    const values = [...(await a.collect()).data, ...(await b.collect()).data];
    expect(new Set(values).size).toBe(8000);
    expectSame(await cluster.defaultRng(1).normal(5, 2, options).collect(), await a.collect());
    expect(await std(a).collect()).toBeCloseTo(2, 0);
    expect(await mean(rng.exponential(3, options)).collect()).toBeCloseTo(3, 0);
    expect(await mean(rng.poisson(3, options)).collect()).toBeCloseTo(3, 0);
    expect(await std(rng.standardNormal(options)).collect()).toBeCloseTo(1, 0);
    const dice = await rng.integers(1, 3, { ...options, dtype: 'int8', endpoint: true }).collect();
    expect([dice.dtype, new Set(dice.data)]).toEqual(['int8', new Set([1, 2, 3])]);
    expect(() => rng.normal(0, -1, options)).toThrow(ValueError);
    expect(() => rng.random()).toThrow(/needs a size/);
  });
});

describe('files', () => {
  const folder = mkdtempSync(join(tmpdir(), `ndkit 'é" `));
  const whole = arange(44, { dtype: 'int32' }).reshape([11, 4]);
  afterAll(() => rmSync(folder, { recursive: true }));

  test('.npy files join in numeric order, whatever their layout and byte order', async () => {
    Interpreter.start().run(
      `
      import numpy as np
      np.save(f"{folder}/1.npy", whole[:5])
      np.save(f"{folder}/2.npy", np.asfortranarray(whole[5:9]))
      np.save(f"{folder}/3.npy", whole[:0])
      np.save(f"{folder}/10.npy", whole[9:].astype(">i4"))
      open(f"{folder}/cut", "wb").write(open(f"{folder}/1.npy", "rb").read()[:-3])`,
      { folder, whole },
    );
    expectSame(await (await cluster.readNpyStack(folder, { chunkSize: 12 })).collect(), whole);
    const [one, two, cut] = ['1.npy', '2.npy', 'cut'].map((name) => join(folder, name));
    expect((await cluster.readNpyStack([one, one], { axis: 1 })).shape).toEqual([5, 8]);
    await expect(cluster.readNpyStack([one, two], { axis: 1 })).rejects.toThrow(/2.npy of shape/);
    await expect(cluster.readNpyStack([cut])).rejects.toThrow(/cut is not a whole .npy file/);
    await expect(cluster.readNpyStack([])).rejects.toThrow(/no .npy file/);
    await expect(cluster.readNpyStack(join(folder, 'absent'))).rejects.toThrow(/absent/);
  });

  test('a file that has changed is read afresh, though its old values are persisted', async () => {
    const [npy, store] = ['changing.dat', 'changing.zarr'].map((name) => join(folder, name));
    const write = (values) =>
      Interpreter.start().run(
        `
        import numpy, zarr
        with open(npy, "wb") as file: numpy.save(file, values)
        zarr.create_array(store, data=values, overwrite=True)`,
        { npy, store, values: array(values) },
      );
    for (const read of [() => cluster.readNpyStack([npy]), () => cluster.readZarr(store)]) {
      write([1, 2]);
      const old = await (await read()).persist();
      write([3, 4]);
      expect((await (await read()).collect()).tolist()).toEqual([3, 4]);
      expect((await old.collect()).tolist()).toEqual([1, 2]);
    }
  });

  test('Zarr arrays are read from a group', async () => {
    const path = join(folder, 'store.zarr');
    Interpreter.start().run(
      `
      import zarr
      zarr.open_group(path, mode="w").create_array("x", data=whole, chunks=(3, 3))`,
      { path, whole },
    );
    const x = await cluster.readZarr(path, { component: 'x', chunkSize: 20 });
    expectSame(await x.collect(), whole);
    expect(await sum(x).collect()).toBe(946);
    await expect(cluster.readZarr(path, { component: 'absent' })).rejects.toThrow(/absent/);
  });
});
