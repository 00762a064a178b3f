import { errstate } from '@ndkit/errstate';
import { get } from '@ndkit/indexing';
import * as local from '@ndkit/ndarray-core';
import { defaultRng } from '@ndkit/random-pcg';
import { expectSame } from '@ndkit/testkit';
import { describe, expect, test } from 'vitest';
import * as remote from '../../src/index.ts';
import * as reductions from '../../src/reductions.ts';
import * as ufuncs from '../../src/ufuncs.ts';
import { cluster, spread } from '../shared-cluster.ts';

const { arange, array } = local;
const CLOSE = { rtol: 1e-13 };
const floats = array([0.5, -0, 2.5, NaN, -Infinity, -0.75, 3]);
const integers = array([1, 0, 2, 7, 3, 5, 4], { dtype: 'int32' });

async function expectAlike(name, args, tolerance = CLOSE, send = spread) {
  const sent = args.map((arg) => (arg instanceof local.NDArray ? send(arg) : arg));
  const expected = errstate({ all: 'ignore' }, () => local[name](...args));
  expectSame(await remote[name](...sent).collect(), expected, tolerance);
}

describe('element-wise operations', () => {
  test('each equals the local one', async () => {
    const whole = new Map([floats, integers].map((a) => [a, cluster.array(a)]));
    const names = Object.keys(ufuncs);
    expect(names.length).toBeGreaterThan(60);
    await Promise.all(
      names.map((name) => {
        const a = /bitwise|Shift|invert/.test(name) ? integers : floats;
        const args = ufuncs[name].length === 3 ? [a, integers] : [a];
        return expectAlike(name, args, CLOSE, (operand) => whole.get(operand));
      }),
    );
  });

  test.each([
    ['add', [integers.astype('int8'), 1]],
    ['add', [integers.astype('float32'), 0.1]],
    ['add', [integers, integers, { dtype: 'float32' }]],
    ['multiply', [{ re: 0, im: 1 }, integers]],
    ['copysign', [integers, -0]],
    ['subtract', [arange(7).reshape([7, 1]), integers]],
    ['bitwiseAnd', [integers, [3]]],
    ['floatPower', [integers, -1]],
    ['where', [local.greater(floats, 0), integers, 0.5]],
    ['clip', [floats, 0, 1]],
    ['clip', [integers, null, 3]],
    ['round', [floats, { decimals: 1 }]],
  ])('%s promotes and broadcasts as it does locally (%#)', (name, args) => expectAlike(name, args));

  test('a reduction is an operand', async () => {
    const x = spread(integers.astype('float32'));
    const expected = local.subtract(integers.astype('float32'), 7);
    expectSame(await remote.subtract(x, remote.max(x)).collect(), expected);
  });

  test('bad operands are refused at once', () => {
    const x = spread(integers);
    expect(() => remote.add(x, [1, 2])).toThrow(local.ValueError);
    expect(() => remote.add(x, 2 ** 40)).toThrow(local.OverflowError);
    expect(() => remote.invert(spread(floats))).toThrow(TypeError);
    expect(() => remote.add(x, 0.5, { dtype: 'int8' })).toThrow(TypeError);
    expect(() => remote.add(1, 2)).toThrow(/needs an array on the cluster/);
    expect(() => remote.add(x, 1, { out: x })).toThrow(/no option 'out'/);
  });

  test('reshape, transpose and astype', async () => {
    const a = arange(24);
    const change = (x) =>
      x.reshape([2, -1, 4]).transpose([-1, 0, 1]).T.reshape([6, 4]).astype('int8');
    expectSame(await change(spread(a)).collect(), change(a));
    expect(() => spread(a).reshape([5, -1])).toThrow(local.ValueError);
    expect(() => spread(a).astype('int8', { casting: 'safe' })).toThrow(TypeError);
  });
});

describe('reductions', () => {
  const grid = defaultRng(3).integers(0, 4, { size: [5, 4], dtype: 'int16' });
  const holed = local.where(local.equal(arange(20).reshape([5, 4]), 9), NaN, grid);

  test.each(Object.keys(reductions))('%s equals the local one', async (name) => {
    const cases = [[holed], [grid, { axis: 0 }]];
    await Promise.all(cases.map((args) => expectAlike(name, args)));
  });

  test('options, and data far from zero', async () => {
    await expectAlike('sum', [grid, { axis: [0, 1], dtype: 'int8' }]);
    await expectAlike('variance', [local.add(grid, 1e9 + 0.5), { ddof: 1 }], { rtol: 1e-6 });
    await expectAlike('mean', [local.full([5000], 60, { dtype: 'float16' })]);
    await expectAlike('sum', [local.zeros([0])]);
    await expectAlike('argmax', [grid, { keepdims: true }]);
    await expectAlike('nanmean', [holed, { axis: -1, keepdims: true }]);
    const where = [true, false, true, true];
    await expectAlike('prod', [grid, { axis: 0, initial: 2, where }]);
    await expectAlike('min', [grid, { axis: 0, initial: 9, where }]);
    await expectAlike('std', [local.multiply(grid, { re: 1, im: 2 }), { axis: 1, where }]);
    await expectAlike('max', [array(2)]);
    const nothing = remote.get(spread(integers), spread(local.less(integers, 0)));
    await expect(remote.max(nothing).collect()).rejects.toThrow(local.ValueError);
    expect(() => remote.min(cluster.arange(0))).toThrow(local.ValueError);
    expect(() => remote.sum(spread(grid), { axis: 2 })).toThrow(local.AxisError);
    await expect(remote.sum(cluster.array([2n ** 60n])).collect()).rejects.toThrow(/beyond ±2\^53/);
  });

  test.each(['sum', 'std', 'min'])(
    '%s passes over chunks that a mask has emptied',
    async (name) => {
      for (const a of [arange(0.5, 9), arange(0.5, 18).reshape([9, 2])]) {
        const mask = local.greater(arange(9), 5);
        const picked = remote.get(spread(a), spread(mask));
        const options = name === 'sum' && a.ndim === 2 ? { axis: 1 } : {};
        const expected = local[name](get(a, mask), options);
        expectSame(await remote[name](picked, options).collect(), expected, CLOSE);
      }
    },
  );
});
