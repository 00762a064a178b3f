import { fromReal, plus, scaled } from '../../../linalg/kernels/lib/field';
import { at, put } from '../../../ndarray-core/kernels/lib/vector';

/** t = offset + scale · x, for n elements. */
export function toWindow<T>(n: i32, offset: f64, scale: f64, x: usize, t: usize): void {
  for (let i = 0; i < n; i++)
    put<T>(t, i, plus<T>(fromReal<T>(offset), scaled<T>(at<T>(x, i), scale)));
}
