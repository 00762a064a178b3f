import { expect, test } from 'vitest';
import { readNpy } from '../src/npy.ts';
import { written } from './tables.ts';

const saved = (expression) => written(`np.save(file, ${expression})`);

test.each([
  ["np.array(['a', '', 'żó😀'])", { 0: ['a', '', 'żó😀'] }],
  ["np.array(['ab', 'é'], '>U2')", { 0: ['ab', 'é'] }],
  ["np.array([b'ab', b'c'])", { 0: ['ab', 'c'] }],
  ["np.array([['a', 'b'], ['c', 'd']])", { 0: ['a', 'c'], 1: ['b', 'd'] }],
  ['np.asfortranarray([[1., 2], [3, 4]])', { 0: [1, 3], 1: [2, 4] }],
  ["np.array([90, 'NaT'], 'm8[15m]')", { 0: [81_000_000_000_000n, null] }],
  ["np.zeros(0, [('a', 'U1'), ('t', 'M8[s]')])", { a: [], t: [] }],
  [
    "np.array([(1, 2.5, 'x')], np.dtype([('é\\'\"', 'u1'), (('title', 'b'), '>f8'), ('c', 'U1')], align=True))",
    { 'é\'"': [1], b: [2.5], c: ['x'] },
  ],
  [
    "np.array([((1, True), [2, 3])], [('名', [('x', 'i2'), ('y', '?')]), ('v', 'f4', 2)])",
    { '名.x': [1], '名.y': [true], 'v[0]': [2], 'v[1]': [3] },
  ],
])('%s', async (expression, expected) => {
  expect(readNpy(await saved(expression)).toDict()).toEqual(expected);
});

test.each(['Y', '3M', 'W', 'D', 'h', 'm', 's', 'ms', 'us', 'ns'])(
  'datetimes in %s are those of NumPy',
  async (unit) => {
    const times = `np.array([-37, 0, 50, 'NaT'], '>M8[${unit}]')`;
    const { 0: expected } = readNpy(await saved(`${times}.astype('M8[ns]').view('i8')`)).toDict({
      bigint: true,
    });
    expect(readNpy(await saved(times)).toDict({ bigint: true })).toEqual({
      0: [...expected.slice(0, 3), null],
    });
  },
);

test.each([
  ['np.array([{}])', /pickled/],
  ["np.array(['9999'], 'M8[D]')", /1678/],
  ["np.array([1], 'm8[M]')", /nanoseconds/],
  ["np.zeros(1, [('z', 'c16')])", /column 'z'.*complex/],
  ["np.array([b'\\xff'])", /not UTF-8/],
  ['np.zeros((1, 1, 1))', /too many axes/],
  ['np.zeros((0, 10**9))', /limit is 65536/],
])('%s is refused', async (expression, message) => {
  const data = await saved(expression);
  expect(() => readNpy(data)).toThrow(message);
});

test('a cut or large file is refused', async () => {
  const data = await saved("np.array(['abc'] * 9)");
  expect(() => readNpy(data.subarray(0, -1))).toThrow(/truncated/);
  expect(() => readNpy(data, { maxBytes: 99 })).toThrow(/maxBytes/);
});
