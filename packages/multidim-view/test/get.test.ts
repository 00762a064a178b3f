import { getbufsize, setbufsize } from '@ndkit/errstate';
import { array, asarray, frombuffer, scope } from '@ndkit/ndarray-core';
import {
  dtypes,
  EDGE_LENGTHS,
  expectLikeNumpy,
  expectSame,
  forAll,
  numpy,
  sampleArray,
} from '@ndkit/testkit';
import { describe, expect, onTestFinished, test } from 'vitest';
import { MultidimView } from '../src/index.ts';
import { gridCases, keysAround, LOCATE } from './grids.ts';

const METHODS = ['nearest', 'linear'];
const square = () => array([1, 2, 3, 4]).reshape([2, 2]);

const LINEAR = `${LOCATE}
wide = source.astype(complex if source.dtype.kind == 'c' else float)
f = RegularGridInterpolator(axes, wide, bounds_error=False, fill_value=-1)
f(keys).reshape(valid.shape).astype(source.dtype if source.dtype.kind in 'fc' else float)`;

describe('nearest', () => {
  test('agrees with multidim-indexing', () =>
    forAll(gridCases({ dtype: dtypes('ifc') }), ({ source, valueRanges, keys }) =>
      expectLikeNumpy(
        () => new MultidimView(source, { valueRanges }).get(keys),
        `
        from multidim_indexing.numpy_view import NumpyMultidimView
        flat = np.vstack([keys.reshape(-1, source.ndim), np.array(valueRanges).T])
        NumpyMultidimView(source, valueRanges)[flat][:-2].reshape(keys.shape[:-1])`,
        { source, valueRanges, keys },
      ),
    ));

  test('keeps every bit of every dtype, also along axes of length 1', () =>
    forAll(
      gridCases({ minSide: 1 }),
      ({ source, valueRanges, keys }) =>
        expectLikeNumpy(
          () => new MultidimView(source, { valueRanges }).get(keys),
          `${LOCATE}
invalid = source.dtype.type(0 if source.dtype.kind in 'bu' else -1)
np.where(valid, source[tuple(np.moveaxis(nearest, -1, 0))], invalid)`,
          { source, valueRanges, keys },
        ),
      200,
    ));

  test('a key halfway between two nodes goes to the even index', () => {
    const view = new MultidimView([0, 1, 2, 3]);
    expect(view.get([[0.5], [1.5], [2.5]]).tolist()).toEqual([0, 2, 2]);
  });

  test.each(['int8', 'int32', 'int64', 'float16', 'float32'])(
    'takes %s indices, and does not wrap negative ones',
    (dtype) => {
      const keys = array([1, 0, -1, 0, 0, 2, 1, 1], { dtype }).reshape([4, 2]);
      expect(new MultidimView(square()).get(keys).tolist()).toEqual([3, -1, -1, 4]);
    },
  );

  test('an index beyond 32 bits does not wrap onto the grid', () => {
    expect(new MultidimView([5, 6]).get([[2n ** 32n], [-(2n ** 63n)]]).tolist()).toEqual([-1, -1]);
  });
});

describe('linear', () => {
  test('agrees with SciPy, and gives floats from integers', () =>
    forAll(
      gridCases({ values: 'small' }),
      ({ source, valueRanges, keys }) =>
        expectLikeNumpy(
          () => new MultidimView(source, { valueRanges, method: 'linear' }).get(keys),
          LINEAR,
          { source, valueRanges, keys },
          { ulps: 1, atol: 1e-12 },
        ),
      200,
    ));

  test.each([...EDGE_LENGTHS, 1023, 1025])('interpolates %i keys', (length) => {
    const source = sampleArray({ dtype: 'float64', shape: [3, 4, 5], values: 'small' });
    const valueRanges = source.shape.map((side) => [-1, side]);
    const keys = keysAround(valueRanges, [length], length);
    const view = new MultidimView(source, { valueRanges, method: 'linear' });
    const variables = { source, valueRanges, keys };
    return expectLikeNumpy(() => view.get(keys), LINEAR, variables, { atol: 1e-13 });
  });

  test.each([NaN, Infinity])('a node keeps its value beside neighbours of %d', async (hole) => {
    for (const range of [
      [0, 1],
      [-0.7, 0.1],
      [1.7e9, 1.7e9 + 1],
      [90, -90],
    ]) {
      const keys = await numpy('np.linspace(*range, 101)[:, None]', { range });
      for (const parity of [0, 1]) {
        const values = Array.from({ length: 101 }, (_, i) => (i % 2 === parity ? i : hole));
        const view = new MultidimView(values, { valueRanges: [range], method: 'linear' });
        expect(view.get(keys).tolist()).toEqual(values);
      }
    }
  });

  test('a NaN spreads over its own cells, and a constant stays exact', () => {
    const view = new MultidimView([NaN, 0.1, 0.1], { method: 'linear' });
    expect(view.get([[0.999], [1.3], [1.7]]).tolist()).toEqual([NaN, 0.1, 0.1]);
  });

  test('works in twelve dimensions', () => {
    const bitCounts = Array.from({ length: 4096 }, (_, i) => i.toString(2).split('1').length - 1);
    const view = new MultidimView(array(bitCounts).reshape(Array(12).fill(2)), {
      method: 'linear',
    });
    expect(view.get(Array(12).fill(0.25)).item()).toBe(3);
  });
});

describe.each(METHODS)('%s', (method) => {
  test('both ends are on the grid, and nothing beyond them', () => {
    const view = new MultidimView([5, 6, 7], { valueRanges: [[0.1, 0.3]], method });
    const keys = [0.1, 0.3, 0.1 + 0.2, 0.1 - 1e-12, 0.3 + 1e-12, NaN, Infinity, -Infinity];
    expect(view.get(keys.map((x) => [x])).tolist()).toEqual([5, 7, 7, -1, -1, -1, -1, -1]);
  });

  test.each(['float16', 'float32'])('an end that %s rounds outwards is on the grid', (dtype) => {
    const view = new MultidimView([5, 6, 7], { valueRanges: [[-0.3, 0.3]], method });
    expect(view.get(array([[-0.3], [0.3], [0.301]], { dtype })).tolist()).toEqual([5, 7, -1]);
  });

  test('the node of an axis of length 1 serves its whole range', () => {
    const valueRanges = array([2, 4, 7, 7, 0, 1]).reshape([3, 2]);
    const view = new MultidimView([[[10, 20]]], { valueRanges, method });
    const keys = array([3, 7, 1, 4, 7, 0, 5, 7, 0, 3, 7.1, 0]).reshape([4, 3]);
    expect(view.get(keys).tolist()).toEqual([20, 10, -1, -1]);
  });

  test('a range may descend', () => {
    const view = new MultidimView([1, 2, 3], { valueRanges: [[90, -90]], method });
    expect(view.get([[90], [0], [-90], [-91]]).tolist()).toEqual([1, 2, 3, -1]);
  });

  test('later writes to the source show', () => {
    const data = Float32Array.of(1, 2, 3, 4);
    const view = new MultidimView(asarray(data).reshape([2, 2]).T, { method });
    expect(view.get([0, 1]).item()).toBe(3);
    data[2] = 9;
    expect(view.get([0, 1]).item()).toBe(9);
  });

  test('the block size does not change the result', () => {
    const view = new MultidimView(square(), { method });
    const keys = keysAround(view.valueRanges, [7, 50], 1);
    const expected = view.get(keys);
    const previous = getbufsize();
    onTestFinished(() => void setbufsize(previous));
    setbufsize(16);
    expectSame(view.get(keys), expected);
  });

  test('a function gives the values of all bad keys in one call', () => {
    const calls = [];
    const invalidValue = (bad) => {
      calls.push(bad.shape);
      return bad.tolist().map(([x, y]) => x + y);
    };
    const view = new MultidimView(square(), { method, invalidValue });
    const keys = Array.from({ length: 3000 }, (_, i) => (i % 3 ? [1, 1] : [i, 2]));
    expect(view.get(keys).tolist()).toEqual(keys.map(([x, y]) => (y === 1 ? 4 : x + y)));
    view.get([0, 0]);
    expect(calls).toEqual([[1000, 2]]);
  });

  test('without checkSafety a bad key throws, and out is left as it was', () => {
    const view = new MultidimView([1, 2], { method, checkSafety: false });
    const out = array([7, 7]);
    expect(() => view.get([[0], [2.5]], { out })).toThrow(
      expect.objectContaining({
        name: 'IndexError',
        message: 'key [2.5] is out of bounds for [0, 1]',
      }),
    );
    expect(out.tolist()).toEqual([7, 7]);
  });

  test('out may have any layout or dtype, and overlap the source', () => {
    const data = Float64Array.of(1, 2, 3, 0, 0, 0);
    const view = new MultidimView(data.subarray(0, 3), { method });
    const keys = [[2], [5], [0]];
    view.get(keys, { out: frombuffer(data, { offset: 3 }) });
    view.get(keys, { out: view.source });
    expect([...data]).toEqual([3, -1, 1, 3, -1, 1]);
    const out = sampleArray({ dtype: 'float32', shape: [3], layout: 'reversed' });
    expect(view.get(keys, { out })).toBe(out);
    expect(out.tolist()).toEqual([1, -1, 3]);
  });

  test('takes no keys, and a grid of no axes', () => {
    expect(new MultidimView(square(), { method }).get([]).shape).toEqual([0]);
    expect(new MultidimView(7, { method }).get([[], []]).tolist()).toEqual([7, 7]);
  });
});

test('a view that leaves a scope keeps its source', () => {
  const view = scope(() => new MultidimView(square()));
  expect(view.get([1, 1]).item()).toBe(4);
});

test.each([
  ['TypeError', /no option 'ranges'/, { ranges: [] }],
  ['ValueError', /method must be one of/, { method: 'cubic' }],
  ['ValueError', /checkSafety must be/, { checkSafety: 0 }],
  ['ValueError', /a pair for each axis/, { valueRanges: [0, 1] }],
  ['ValueError', /valueRanges\[0\] must span/, { valueRanges: [[1, 1]] }],
  ['ValueError', /valueRanges\[0\] must span/, { valueRanges: [[0, Infinity]] }],
  ['ValueError', /NaN does not fit/, { invalidValue: NaN }],
  ['ValueError', /0.5 does not fit/, { invalidValue: 0.5 }],
  ['OverflowError', /-1 does not fit/, { invalidValue: -1 }],
  ['TypeError', /must be a scalar/, { invalidValue: 'none' }],
])('a uint8 grid throws a %s: %s', (name, message, options) => {
  expect(() => new MultidimView(Uint8Array.of(1, 2), options)).toThrow(
    expect.objectContaining({ name, message: expect.stringMatching(message) }),
  );
});

test('refuses an empty source, and keys of the wrong shape or dtype', () => {
  expect(() => new MultidimView([[]])).toThrow('a node on every axis');
  const view = new MultidimView(square());
  expect(() => view.get([[0], [1]])).toThrow('(..., 2) or (B, N, 1); got (2, 1)');
  expect(() => view.get(0)).toThrow('got ()');
  expect(() => view.get([true, false])).toThrow(TypeError);
});

test('an invalidValue function that returns no values is named', () => {
  const view = new MultidimView([1, 2], { invalidValue: () => {} });
  expect(() => view.get([[9]])).toThrow(/^invalidValue must return .*; got undefined/);
});
