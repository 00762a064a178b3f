import { interpn, type Method, MultidimView } from '@ndkit/multidim-view';
import { asarray, divide, type FloatDType, type NDArray } from '@ndkit/ndarray-core';
import { benchmark, type Case, type PythonPeer } from '../case.ts';
import { integers, uniform } from '../inputs.ts';

const SHAPE = [256, 64, 64];
const valueRanges = SHAPE.map(() => [0, 1]);

const MULTIDIM_INDEXING: PythonPeer = {
  name: 'multidim-indexing',
  setup: `from multidim_indexing.numpy_view import NumpyMultidimView
view = NumpyMultidimView(grid, [[0, 1]] * 3)`,
  python: 'view[keys]',
};

function scipy(method: Method): PythonPeer {
  return {
    name: 'SciPy',
    setup: `from scipy.interpolate import RegularGridInterpolator
axes = [np.linspace(0, 1, n) for n in grid.shape]
f = RegularGridInterpolator(axes, grid, '${method}', bounds_error=False, fill_value=-1)`,
    python: 'f(keys)',
    compare: 'result.astype(grid.dtype)',
  };
}

/**
 * Random keys in steps of 1/10007. None is within 1e-8 of halfway between two nodes, where
 * multidim-indexing, which widens every range by that much, may choose the other node.
 */
function randomKeys(count: number, reach = 1): NDArray<'float64'> {
  return divide(integers([count, 3], 2, 10007 * reach), 10007);
}

function lookup(
  name: string,
  method: Method,
  peers: PythonPeer[],
  { count = 1e6, reach = 1, dtype = 'float64' as FloatDType } = {},
): Case {
  return benchmark({
    name,
    size: count,
    inputs: () => ({ grid: uniform(SHAPE, 1).astype(dtype), keys: randomKeys(count, reach) }),
    vary: 'grid',
    ours: ({ grid, keys }) => {
      const view = new MultidimView(grid, { valueRanges, method });
      return () => view.get(keys);
    },
    peers,
    tolerance: method === 'linear' ? { ulps: 1, atol: 1e-12 } : undefined,
  });
}

export const cases: Case[] = [
  lookup('nearest', 'nearest', [{ ...MULTIDIM_INDEXING, floor: 15 }, scipy('nearest')]),
  lookup('linear', 'linear', [{ ...scipy('linear'), floor: 15 }]),
  lookup('nearest, half the keys outside', 'nearest', [MULTIDIM_INDEXING], { reach: 1.26 }),
  lookup('linear, float32', 'linear', [scipy('linear')], { dtype: 'float32' }),
  lookup('linear, 1e4 keys', 'linear', [scipy('linear')], { count: 1e4 }),
  lookup('linear, 10 keys', 'linear', [scipy('linear')], { count: 10 }),
  benchmark({
    name: 'interpn, uneven axes',
    inputs: () => ({
      points: SHAPE.map((n) => asarray(Array.from({ length: n }, (_, i) => (i / (n - 1)) ** 1.5))),
      grid: uniform(SHAPE, 1),
      keys: randomKeys(1e6),
    }),
    vary: 'grid',
    ours:
      ({ points, grid, keys }) =>
      () =>
        interpn(points, grid, keys),
    peers: [
      {
        name: 'SciPy',
        setup: 'from scipy.interpolate import interpn',
        python: 'interpn(points, grid, keys)',
      },
    ],
    tolerance: { atol: 1e-12 },
  }),
];
