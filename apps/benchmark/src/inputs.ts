import { asarray, type NDArray, type ShapeLike } from '@ndkit/ndarray-core';
import { seededRandom } from '@ndkit/testkit';

/** Seeded floats, spread evenly from `low` up to `high`. */
export function uniform(shape: ShapeLike, seed: number, low = 0, high = 1): NDArray<'float64'> {
  const size = [shape].flat().reduce((product, length) => product * length, 1);
  const random = seededRandom(seed);
  const draw = (): number => low + (high - low) * (random() + random() / 2 ** 32);
  return asarray(new Float64Array(size).map(draw)).reshape(shape);
}

/** Seeded integers from 0 up to `high`. */
export function integers(shape: ShapeLike, seed: number, high: number): NDArray<'int64'> {
  return uniform(shape, seed, 0, high).astype('int64');
}
