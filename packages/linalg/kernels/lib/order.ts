import { at } from '../../../ndarray-core/kernels/lib/vector';
import { from, swap } from './columns';

/**
 * Selection sort of `sign` · d, rising from position `first` to `last`, which moves the columns of u
 * and v along. It is LAPACK's, so that vectors of equal values end in the same places.
 */
export function sortValues(
  first: i32,
  last: i32,
  sign: f64,
  d: usize,
  u: usize,
  uHeight: i32,
  v: usize,
  vHeight: i32,
): void {
  const step = first < last ? 1 : -1;
  for (let i = first; i !== last; i += step) {
    let best = i;
    for (let j = i + step; j !== last + step; j += step) {
      if (sign * at<f64>(d, j) < sign * at<f64>(d, best)) best = j;
    }
    if (best === i) continue;
    swap<f64>(1, from<f64>(d, i), from<f64>(d, best), 1);
    swap<f64>(uHeight, from<f64>(u, i * uHeight), from<f64>(u, best * uHeight), 1);
    swap<f64>(vHeight, from<f64>(v, i * vHeight), from<f64>(v, best * vHeight), 1);
  }
}
