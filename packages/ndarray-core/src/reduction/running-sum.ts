import { borrowData, type NDArray } from '../array/ndarray.ts';
import { mayOverlap } from '../array/overlap.ts';

function addUp(to: Float64Array, from: Float64Array): number {
  const { length } = from;
  let total = -0;
  let i = 0;
  for (; (length - i) & 3; i++) to[i] = total += from[i];
  for (; i < length; i += 4) {
    const a = from[i];
    const b = from[i + 1];
    const c = from[i + 2];
    const d = from[i + 3];
    to[i] = total += a;
    to[i + 1] = total += b;
    to[i + 2] = total += c;
    to[i + 3] = total += d;
  }
  return total;
}

function isPlainRun(a: NDArray): a is NDArray<'float64'> {
  return a.dtype === 'float64' && a.contiguous && !a.storage.produce;
}

function runOf(a: NDArray<'float64'>): Float64Array {
  return borrowData(a).subarray(a.offset, a.offset + a.size);
}

/**
 * Tries to fill `target` with the running sum of a float64 run. Each step waits for the last, so a
 * kernel could not repay its copies. A sum that is not finite is left for one to do again, which
 * knows about errors and NaN.
 */
export function sumInPlainLoop(target: NDArray, a: NDArray): boolean {
  if (!isPlainRun(target) || !isPlainRun(a) || mayOverlap(target, a)) return false;
  return Number.isFinite(addUp(runOf(target), runOf(a)));
}
