import { bincount, Histogram, histogram, histogram2d } from '@ndkit/histogram';
import { addAt, get, mgrid, nonzero, set, take } from '@ndkit/indexing';
import * as linalg from '@ndkit/linalg';
import { MultidimView } from '@ndkit/multidim-view';
import { greater, zeros } from '@ndkit/ndarray-core';
import { loadNpy, loadNpz, saveNpy, saveNpz } from '@ndkit/npy';
import { Chebyshev, convolve, polyfit, polyval, roots } from '@ndkit/polynomial';
import { defaultRng } from '@ndkit/random-pcg';
import { argsort, median, quantile, searchsorted, sort, unique } from '@ndkit/sorting';
import * as sparse from '@ndkit/sparse';
import type { Cases } from './digest.ts';
import { awkward, noise } from './inputs.ts';

const [x, y] = [noise(1, 10_000), noise(2, 10_000)];
const matrix = noise(3, 24, 24);
const positions = defaultRng(4).integers(24, { size: 200 });
const ESTIMATORS = ['auto', 'fd', 'doane', 'scott', 'stone', 'rice', 'sturges', 'sqrt'] as const;

export const arrayCases: Cases = {
  get: () => [
    get(matrix, '1::3', '::-2'),
    get(matrix, positions),
    get(x, greater(y, 0)),
    take(x, positions),
  ],
  set: () => {
    const target = zeros([24]);
    addAt(target, [positions], get(x, ':200'));
    set(target, [greater(target, 1)], -1);
    return [target, nonzero(greater(target, 0)), mgrid('0:1:7j', '0:3')];
  },
  lookup: () =>
    (['nearest', 'linear'] as const).map((method) => {
      const valueRanges: [number, number][] = [
        [-2, 2],
        [-1, 3],
      ];
      return new MultidimView(matrix, { valueRanges, method, invalidValue: NaN }).get(
        noise(5, 5000, 2),
      );
    }),
  histogram: () => [
    ESTIMATORS.map((bins) => histogram(x, { bins })),
    histogram(x, { bins: 30, weights: y, density: true }),
    histogram2d(x, y),
    bincount(positions),
    new Histogram({ bins: 9, range: [-1, 1] }).fill(x).fill(y),
  ],
  sort: () => [sort(awkward(6, 3000)), argsort(x), searchsorted(sort(x), y), unique(positions)],
  quantile: () => [median(x), quantile(x, [0.01, 0.3, 0.999], { method: 'hazen' })],
  products: () => [linalg.matmul(matrix, matrix.T), linalg.dot(x, y), linalg.norm(x, { ord: 3 })],
  solvers: () => [linalg.inv(matrix), linalg.slogdet(matrix), linalg.lstsq(matrix, get(x, ':24'))],
  factors: () => [
    linalg.qr(matrix),
    linalg.svd(matrix),
    linalg.eigh(matrix),
    linalg.eigvals(matrix),
  ],
  polynomial: () => {
    const p = polyfit(x, y, 7);
    return [p, polyval(p, x), roots(p), convolve(x, p), Chebyshev.fit(x, y, 5).evaluate(y)];
  },
  npy: () => [loadNpy(saveNpy(matrix.T)), loadNpz(saveNpz({ x }, { compressed: true })).get('x')],
  sparse: () => {
    const entries = { data: get(x, ':200'), row: positions, col: get(positions, '::-1') };
    const a = sparse.loadNpz(sparse.saveNpz(sparse.csrMatrix(entries, { shape: [24, 24] })));
    return [
      sparse.matmul(a, matrix),
      sparse.matmul(a, a.T).toarray(),
      sparse.get(a, positions, ':').toarray(),
    ];
  },
};
