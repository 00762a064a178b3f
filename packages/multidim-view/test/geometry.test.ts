import { array } from '@ndkit/ndarray-core';
import { dtypes, expectLikeNumpy, expectSame, forAll } from '@ndkit/testkit';
import { describe, expect, test } from 'vitest';
import { MultidimView } from '../src/index.ts';
import { gridCases, keysAround, LOCATE } from './grids.ts';

test('isValid and toIndices agree with a search of the nodes', () =>
  forAll(gridCases({ minSide: 1 }), (grid) => {
    const view = new MultidimView(grid.source, { valueRanges: grid.valueRanges });
    return expectLikeNumpy(
      () => [view.isValid(grid.keys), view.toIndices(grid.keys)],
      `${LOCATE}\nvalid, np.where(valid[..., None], nearest, -1)`,
      grid,
    );
  }));

test('toCoordinates gives the nodes of linspace, and toIndices undoes it', () =>
  forAll(gridCases({ minSide: 1 }), async (grid) => {
    const view = new MultidimView(grid.source, { valueRanges: grid.valueRanges });
    const indices = array([0, 1, 2, 3, 4].map((i) => grid.source.shape.map((n) => BigInt(i % n))));
    await expectLikeNumpy(
      () => view.toCoordinates(indices),
      `${LOCATE}\nnp.stack([a[i] for a, i in zip(axes, indices.T)], -1)`,
      { ...grid, indices },
    );
    expectSame(view.toIndices(view.toCoordinates(indices)), indices);
  }));

test('toCoordinates takes fractions and indices beyond the grid, but no other width', () => {
  const view = new MultidimView([0, 0, 0], { valueRanges: [[10, 6]] });
  expect(view.toCoordinates([[0.5], [-1]]).tolist()).toEqual([[9], [12]]);
  expect(() => view.toCoordinates([0, 1])).toThrow('shape (..., 1)');
});

describe('gradient', () => {
  test("is the slope of SciPy's interpolant across the key's cell", () =>
    forAll(gridCases({ values: 'small', dtype: dtypes() }), (grid) =>
      expectLikeNumpy(
        () => new MultidimView(grid.source, { valueRanges: grid.valueRanges }).gradient(grid.keys),
        `${LOCATE}
wide = source.astype(complex if source.dtype.kind == 'c' else float)
f = RegularGridInterpolator(axes, wide, bounds_error=False)
def slope(i, a):
    cell = np.clip(np.searchsorted(a, keys[..., i]), 1, len(a) - 1)
    lower, upper = keys.copy(), keys.copy()
    lower[..., i], upper[..., i] = a[cell - 1], a[cell]
    return (f(upper) - f(lower)).reshape(valid.shape) / (a[1] - a[0])
slopes = np.stack([slope(i, a) for i, a in enumerate(axes)], -1)
np.where(valid[..., None], slopes, np.nan).astype(source.dtype if source.dtype.kind in 'fc' else float)`,
        grid,
        { ulps: 1, atol: 1e-11 },
      ),
    ));

  test('takes the cell that starts at a node, and is 0 along an axis of length 1', () => {
    const view = new MultidimView([[0, 1, 5]]);
    const keys = [0, 1, 2].map((x) => [0, x]);
    expect(view.gradient(keys).ravel().tolist()).toEqual([0, 1, 0, 4, 0, 4]);
  });

  test('follows a descending range, across blocks', () => {
    const view = new MultidimView([0, 6], { valueRanges: [[2, 0]] });
    const keys = keysAround(view.valueRanges, [3000], 1);
    const expected = [...view.isValid(keys).flat].map((valid) => [valid ? -3 : NaN]);
    expect(view.gradient(keys).tolist()).toEqual(expected);
  });
});

test('without checkSafety, only isValid takes a bad key', () => {
  const view = new MultidimView([1, 2], { checkSafety: false });
  expect(view.isValid([NaN]).item()).toBe(false);
  expect(() => view.gradient([NaN])).toThrow('key [NaN] is out of bounds');
  expect(() => view.toIndices([-1])).toThrow('key [-1] is out of bounds');
});
