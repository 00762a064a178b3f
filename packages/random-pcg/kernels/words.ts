// The raw output of a bit generator, and elements made of one word each.
import { at, put } from '../../ndarray-core/kernels/lib/vector';
import { generate } from './lib/pcg';

export { stateAddress } from './lib/pcg';

/** The top `bits` bits of each of the next `n` words, as uint64. */
export function topBits(bits: u32, n: i32, out: usize): void {
  generate<u64>(n, out);
  if (bits < 64) for (let i = 0; i < n; i++) put<u64>(out, i, at<u64>(out, i) >> (64 - bits));
}

/** The same bits, 53 at most, as a float64 in [0, 1). */
export function fractions(bits: u32, n: i32, out: usize): void {
  generate<f64>(n, out);
  if (bits === 53) return;
  const scale = <f64>((<i64>1) << bits);
  for (let i = 0; i < n; i++) put<f64>(out, i, floor(at<f64>(out, i) * scale) / scale);
}
