// The right edges of the 256 layers of each ziggurat. Layer 0 is the base: its edge is that of a
// rectangle with the area of the base strip and the tail together.
//
// Layers have equal areas, so each edge follows from the one below:
//
//   x[i] = f⁻¹(area / x[i + 1] + f(x[i + 1]))
//
// In float64 that misses the last digits of NumPy's edges (ziggurat_constants.h: `wi_double` times
// 2^52, and `we_double` times 2^53). So each step is corrected by a few units in the last place,
// which takes 4 kB less of a bundle than the edges themselves.
import { at, put } from '../../../ndarray-core/kernels/lib/vector';
import { exp, log } from './elementary';

export const LAYERS = 256;
export const NORMAL_EDGES = memory.data(8 * LAYERS, 8);
export const EXPONENTIAL_EDGES = memory.data(8 * LAYERS, 8);

const NORMAL_ULPS = memory.data(LAYERS);
put<i8>(NORMAL_ULPS, 37, -2);

const EXPONENTIAL_ULPS = memory.data<i8>([
  0, 2, -5, -2, -1, 0, 0, -2, 2, 1, 0, -1, 0, 1, 0, 0, 0, 2, -2, 2, 0, 3, 1, -2, -1, 0, 0, 0, 0, 1,
  -1, -1, -1, 1, 0, 0, 0, 0, 1, 1, 1, 0, 1, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, 1, 0, -1, 1, 0, 0, 0,
  0, 0, -2, 1, 0, -1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, -1, 1, -1, 1, -1, 0, 1, 0, -1,
  0, 0, 0, 1, 0, 1, 0, -1, 1, 0, 1, -1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 1,
  0, -1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, -1, 1, 0, 0, 0, 0, -1, 0, 0, -1, 0, -1, 0, 0, 1, -1, 0,
  0, 0, 1, 0, 0, 0, 0, 0, -1, 0, 1, 0, 0, -1, 0, 0, 0, 0, -1, 1, -1, 0, 1, 0, 0, 0, -1, 1, 0, 0, 0,
  0, 0, 0, -1, 0, 0, 0, -1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, 1, -1, 1, -1, 0, 0, 0, -1, 1,
  0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, -1, 0, 0, 1,
  0, 0, 0, 0, -1, 0, 0,
]);

function deriveEdges(
  edges: usize,
  ulps: usize,
  base: f64,
  last: f64,
  density: (x: f64) => f64,
  inverse: (y: f64) => f64,
): void {
  const area = base * density(last);
  put<f64>(edges, 0, base);
  put<f64>(edges, LAYERS - 1, last);
  for (let layer = LAYERS - 2; layer > 0; layer--) {
    const below = at<f64>(edges, layer + 1);
    const edge = inverse(area / below + density(below));
    put<i64>(edges, layer, reinterpret<i64>(edge) + at<i8>(ulps, layer));
  }
}

deriveEdges(
  NORMAL_EDGES,
  NORMAL_ULPS,
  3.910757959524912,
  3.654152885361009,
  (x) => exp<f64>(-0.5 * x * x),
  (y) => sqrt<f64>(-2 * log<f64>(y)),
);
deriveEdges(
  EXPONENTIAL_EDGES,
  EXPONENTIAL_ULPS,
  8.69711747013105,
  7.69711747013105,
  (x) => exp<f64>(-x),
  (y) => -log<f64>(y),
);
