import { array, type DType, type NDArray } from '@ndkit/ndarray-core';
import {
  arrays,
  dtypes,
  LAYOUTS,
  seededRandom,
  shapes,
  type Values,
  withLayout,
} from '@ndkit/testkit';
import fc from 'fast-check';

export type Ranges = [number, number][];

/** Keys of shape `(...shape, d)`, about a tenth of them beyond each axis's range. */
export function keysAround(ranges: Ranges, shape: number[], seed: number): NDArray<'float64'> {
  const random = seededRandom(seed);
  const size = shape.reduce((product, length) => product * length, ranges.length);
  const coordinates = Array.from({ length: size }, (_, i) => {
    const [first, last] = ranges[i % ranges.length];
    return first + (last - first) * (1.1 * random() - 0.05);
  });
  return array(coordinates).reshape([...shape, ranges.length]);
}

interface Constraints {
  dtype?: fc.Arbitrary<DType>;
  values?: Values;
  minSide?: number;
  writeable?: boolean;
}

/** A source and keys, each in any layout, with ascending ranges. */
export function gridCases({ dtype = dtypes(), minSide = 2, ...rest }: Constraints = {}) {
  const sources = arrays({ dtype, shape: shapes({ minDims: 1, maxDims: 5, minSide }), ...rest });
  return fc
    .tuple(sources, shapes({ maxDims: 2, maxSide: 9 }), fc.constantFrom(...LAYOUTS), fc.nat())
    .map(([source, shape, layout, seed]) => {
      const random = seededRandom(seed);
      const valueRanges: Ranges = source.shape.map(() => {
        const first = 20 * random() - 10;
        return [first, first + 0.5 + 10 * random()];
      });
      const keys = withLayout(keysAround(valueRanges, shape, seed + 1), layout);
      return { source, valueRanges, keys };
    });
}

/** Python that defines `axes`, `valid` and `nearest` from `source`, `valueRanges` and `keys`. */
export const LOCATE = `
from scipy.interpolate import RegularGridInterpolator
axes = [np.linspace(*pair, n) for pair, n in zip(valueRanges, source.shape)]
low, high = np.array(valueRanges).T
valid = ((low <= keys) & (keys <= high)).all(-1)
nearest = np.stack([abs(keys[..., i, None] - a).argmin(-1) for i, a in enumerate(axes)], -1)
`;
