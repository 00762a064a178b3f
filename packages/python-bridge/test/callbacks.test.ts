import { add, array, multiply, type NDArray } from '@ndkit/ndarray-core';
import { expect, test } from 'vitest';
import { py } from './python.ts';

test("SciPy's curve_fit finds the parameters of a JS function", () => {
  const line = (x: NDArray, slope: number, offset: number) => add(multiply(x, slope), offset);
  const optimize = py.importModule('scipy.optimize');
  const fit = optimize.callMethod('curve_fit', line, array([0, 1, 2]), array([1, 4, 5]));
  const [best] = fit.toJS<NDArray[]>();
  expect(best.item(0)).toBeCloseTo(2, 5);
  expect(best.item(1)).toBeCloseTo(4 / 3, 5);
});

test('a function that crosses twice equals itself, and no other', () => {
  const [first, second] = [() => 1, () => 1];
  const listeners = py.toPython(new Set([first, second]));
  listeners.callMethod('remove', first);
  expect(listeners.toJS()).toEqual(new Set([second]));
});

test('an async callback is refused as such', () => {
  expect(() => py.eval`${async () => 1}()`).toThrow('make callbacks synchronous');
});

test('py.float keeps a whole result from making an array of integers', () => {
  const half = py.importModule('numpy').callMethod('vectorize', (x: number) => py.float(x / 2));
  expect(half.call([2, 3]).toNDArray().tolist()).toEqual([1, 1.5]);
});
