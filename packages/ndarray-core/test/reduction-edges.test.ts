import { errstate, FLAGS, setbufsize } from '@ndkit/errstate';
import { expectLikeNumpy, expectSame, outcomeOf, sampleArray } from '@ndkit/testkit';
import { describe, expect, test } from 'vitest';
import * as nd from '../src/index.ts';
import { splitAxes } from '../src/kernel.ts';

describe('accuracy', () => {
  test.each(['float32', 'float64'])(
    'a contiguous %s sum, mean and std have the very digits of NumPy',
    async (dtype) => {
      for (const shape of [[3], [7], [8], [127], [129], [1000], [50_001], [5, 300], [300, 5]]) {
        const a = sampleArray({ dtype, shape, values: 'finite' });
        for (const name of ['sum', 'mean', 'std']) {
          await expectLikeNumpy(() => nd[name](a, { axis: -1 }), `np.${name}(a, axis=-1)`, { a });
        }
      }
    },
  );

  test.each([
    [[1e6], 0, 16],
    [[1e6, 3], 0, 8192],
    [[1e6, 3], 0, 1e7],
    [[2e4, 100], 0, 128],
    [[1000, 2, 1000], [0, 2], 8192],
  ])(
    'a float32 sum of shape %j along %j is within 8 ulps, in blocks of %i',
    (shape, axis, bufsize) => {
      const tenths = nd.full(shape, 0.1, { dtype: 'float32' });
      const sums = errstate({}, () => {
        setbufsize(bufsize);
        return nd.sum(tenths, { axis });
      });
      expectSame(sums, nd.fullLike(sums, (Math.fround(0.1) * tenths.size) / sums.size), {
        ulps: 8,
      });
    },
  );

  test('a large mean costs the variance no digits', () => {
    expect(
      nd.variance(
        [4, 7, 13, 16].map((x) => x + 1e12),
        { ddof: 1 },
      ),
    ).toBe(30);
  });

  test('a product runs in order', () => {
    const factors = nd.tile([2 ** 600, 2 ** -600], 5000);
    expect(nd.prod(factors)).toBe(1);
  });

  test('float16 is accumulated in float32', () => {
    const ones = nd.ones([4096, 2], { dtype: 'float16' });
    expect(nd.sum(ones, { axis: 0 }).tolist()).toEqual([4096, 4096]);
    expect(nd.cumsum(ones).item(-1)).toBe(8192);
  });
});

describe('results', () => {
  test('are scalars, unless axis, keepdims or out is given', () => {
    const out = nd.zeros([]);
    expect([nd.sum([1, 2]), nd.sum([1, 2], { axis: null }), nd.any([0]), nd.sum(3)]).toEqual([
      3,
      3,
      false,
      3,
    ]);
    expect(nd.sum([{ re: 1, im: 2 }])).toEqual({ re: 1, im: 2 });
    expect(nd.sum([1, 2], { axis: 0 }).shape).toEqual([]);
    expect(nd.sum([1, 2], { keepdims: true }).shape).toEqual([1]);
    expect(nd.sum([1, 2], { out })).toBe(out);
  });

  test('an integer beyond 2^53 is refused with the way to read it', () => {
    const a = [2n ** 60n, 1n];
    expect(() => nd.sum(a)).toThrow(RangeError);
    expect(() => nd.sum(a)).toThrow('sum(a, { keepdims: true }).itemBigInt()');
    expect(nd.sum(a, { keepdims: true }).itemBigInt()).toBe(2n ** 60n + 1n);
  });

  test('a NaN extreme is the usual NaN', () => {
    expect(nd.signbit(nd.max([1, NaN, 2])).item()).toBe(false);
  });

  test('nanargmin points at an infinity, not at a NaN before it', () => {
    expect([nd.nanargmin([NaN, Infinity]), nd.nanargmax([NaN, -Infinity])]).toEqual([1, 1]);
  });

  test.each([0, 16_383, 16_384, 19_999])('one element at %i decides', (index) => {
    const a = nd.zeros(20_000);
    a.data[index] = 1;
    expect([nd.any(a), nd.all(nd.logicalNot(a)), nd.argmax(a), nd.max(a)]).toEqual([
      true,
      false,
      index,
      1,
    ]);
  });

  test('splitAxes parts the axes and gives the shape of the result', () => {
    expect(splitAxes([2, 3, 4], [-1, 0])).toEqual({ reduced: [0, 2], kept: [1], shape: [3] });
    expect(splitAxes([2, 3], undefined, true).shape).toEqual([1, 1]);
  });
});

describe('overlap', () => {
  const grid = () => nd.arange(150 * 150, { dtype: 'float64' }).reshape([150, 150]);

  test.each(['sum', 'max', 'mean', 'std'])('%s may write into its input', (name) => {
    const a = grid();
    const out = [...a].at(-1);
    expectSame(nd[name](a, { axis: 1, out }), nd[name](grid(), { axis: 1 }));
  });

  test.each([0, 1])('cumsum along %i may write over its input, or its transpose', (axis) => {
    const [a, b] = [grid(), grid()];
    expectSame(nd.cumsum(a, { axis, out: a }), nd.cumsum(grid(), { axis }));
    expectSame(nd.cumsum(b, { axis, out: b.T }), nd.cumsum(grid(), { axis }));
  });

  test('out may be the given mean', () => {
    const mean = nd.mean(grid(), { axis: 1, keepdims: true });
    const options = { axis: 1, keepdims: true };
    expectSame(nd.std(grid(), { ...options, mean, out: mean }), nd.std(grid(), options));
  });
});

describe('floating-point errors', () => {
  test.each([
    ['sum', [1e308, 1e308], FLAGS.over],
    ['sum', [Infinity, -Infinity], FLAGS.invalid],
    ['sum', [Infinity, 1], 0],
    ['sum', [NaN, 1], 0],
    ['nansum', [NaN, 1e308, 1e308], FLAGS.over],
    ['prod', [1e-200, 1e-200], FLAGS.under],
    ['prod', [0, Infinity], FLAGS.invalid],
    ['mean', [], FLAGS.invalid],
    ['nanmean', [NaN], 0],
    ['variance', [1e200, -1e200], FLAGS.over],
    ['variance', [Infinity, 1], FLAGS.invalid],
    ['ptp', [1e308, -1e308], FLAGS.over],
    ['max', [NaN, Infinity], 0],
  ])('%s of %j raises the flags %i', (name, values, flags) => {
    expect(outcomeOf(() => nd[name](values)).flags).toBe(flags);
  });

  test('an overflow between two tiles is seen', () => {
    const a = nd.zeros(40_000);
    a.data[0] = a.data[39_999] = 1e308;
    expect(outcomeOf(() => nd.sum(a)).flags).toBe(FLAGS.over);
  });

  test('what where leaves out raises nothing', () => {
    const outcome = outcomeOf(() => nd.sum([1e308, 1e308], { where: [true, false] }));
    expect(outcome).toEqual({ value: 1e308, flags: 0, warnings: [] });
  });

  test.each(['sum', 'prod', 'mean', 'cumsum', 'diff'])('%s reports once a call', (name) => {
    const a = nd.multiply(nd.full([300, 200], 1e308), name === 'diff' ? nd.tile([1, -1], 100) : 1);
    const reports = [];
    const options = name === 'diff' ? { prepend: 0 } : { axis: 1 };
    errstate({ all: 'call', call: (text) => reports.push(text) }, () => nd[name](a, options));
    expect(reports).toEqual(['overflow']);
  });
});

describe('refusals', () => {
  const a = nd.ones([2, 3]);
  test.each([
    [() => nd.sum(a, { axis: 2 }), 'AxisError', 'axis 2 is out of bounds'],
    [() => nd.sum(a, { axis: [0, -2] }), 'ValueError', 'repeats an axis'],
    [() => nd.sum(a, { axis: 0.5 }), 'TypeError', 'axis must be an integer'],
    [() => nd.sum(a, 0), 'TypeError', 'takes its options as an object'],
    [() => nd.sum(a, { keepDims: true }), 'TypeError', "no option 'keepDims'"],
    [() => nd.sum(a, { dtype: 'float' }), 'TypeError', 'dtype must be one of'],
    [() => nd.sum(a, { out: [0] }), 'TypeError', 'out must be an NDArray'],
    [() => nd.sum(a, { axis: 0, out: nd.zeros(2) }), 'ValueError', 'out has shape'],
    [() => nd.sum(a, { where: a }), 'TypeError', 'cannot cast where'],
    [() => nd.sum(a, { where: [true, false] }), 'ValueError', 'could not broadcast'],
    [() => nd.sum(a, { initial: [1] }), 'TypeError', 'initial must be a scalar'],
    [() => nd.max(a, { where: [true, false, true] }), 'ValueError', 'needs initial'],
    [() => nd.max([]), 'ValueError', 'max of no elements'],
    [() => nd.argmax(a, { axis: [0] }), 'TypeError', 'axis must be an integer'],
    [() => nd.nanargmax([NaN]), 'ValueError', 'every element is NaN'],
    [() => nd.std(a, { ddof: '1' }), 'TypeError', 'ddof must be a number'],
    [() => nd.std(a, { axis: 1, mean: [1, 1] }), 'ValueError', 'mean must have the shape'],
    [() => nd.cumsum(a, { out: nd.zeros([2, 3]) }), 'ValueError', 'out has shape'],
  ])('%s', (call, name, text) => {
    expect(call).toThrow(expect.objectContaining({ name, message: expect.stringContaining(text) }));
  });
});

test('nothing is allocated but the result and a few blocks', () => {
  const a = nd.ones([1000, 1000], { dtype: 'float32' }).T;
  const where = nd.ones(1000, { dtype: 'bool' });
  const sizes = [];
  nd.setAllocator((bytes) => {
    sizes.push(bytes);
    return new ArrayBuffer(bytes);
  });
  try {
    for (const name of ['nansum', 'nanmean', 'variance', 'nanstd']) nd[name](a, { axis: 0, where });
    expect(sizes.splice(0)).toEqual([4000, 4000, 4000, 4000]);
    const { nbytes } = nd.diff(a, { n: 3, axis: 0, prepend: 0 });
    expect(sizes.reduce((total, bytes) => total + bytes) - nbytes).toBeLessThan(a.nbytes / 2);
  } finally {
    nd.setAllocator(null);
  }
});
