import {
  type ArrayLike,
  type DTypeOf,
  type NDArray,
  type Promote,
  promoteTypes,
} from '@ndkit/ndarray-core';
import {
  allocateArray,
  BlockReader,
  BlockWriter,
  checkChoice,
  checkOptions,
  dtypeInfo,
  hasKind,
  heap,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { asFilledVector, doubleFor } from './coefficients.ts';
import { convolveKernels } from './generated/convolve.ts';

/** The options of {@link convolve}. */
export interface ConvolveOptions {
  /**
   * `'full'` (the default) gives every overlap, `'same'` as many as the longer input has elements,
   * and `'valid'` only the complete ones.
   */
  mode?: 'full' | 'same' | 'valid';
}

/** Outputs and taps are taken this many at a time, so that a pass stays in the first-level cache. */
const TILE = 1024;

/** Fills `result` with the full convolution from its element `first` on. */
function fill(result: NDArray, first: number, signal: NDArray, taps: NDArray): void {
  const work = hasKind(result.dtype, 'biu') ? 'int64' : doubleFor(result);
  const { code, itemsize } = dtypeInfo(work);
  const tapReader = new BlockReader(taps, work, TILE);
  const signalReader = new BlockReader(signal, work, 2 * TILE);
  const writer = new BlockWriter(result, work, TILE);
  for (let done = 0; done < result.size; done += TILE) {
    const n = Math.min(TILE, result.size - done);
    const at = first + done;
    const tapsEnd = Math.min(taps.size, at + n);
    heap('uint8').fill(0, writer.slot, writer.slot + n * itemsize);
    for (let tap = Math.max(0, at - signal.size + 1); tap < tapsEnd; tap += TILE) {
      const count = Math.min(TILE, tapsEnd - tap);
      const start = Math.max(0, at - (tap + count - 1));
      const length = Math.min(signal.size, at + n - tap) - start;
      tapReader.seek(tap);
      signalReader.seek(start);
      const [weights, samples] = [tapReader.read(count), signalReader.read(length)];
      convolveKernels().accumulate(
        code,
        count,
        weights,
        length,
        samples,
        at - tap - start,
        n,
        writer.slot,
      );
    }
    writer.write(n);
  }
}

/**
 * Returns the discrete convolution of two vectors, as a new array. Integers are exact, and wrap.
 *
 * @throws {ValueError} if an input is empty or not 1-D.
 * @example
 * convolve([1, 2, 3], [0, 1, 0.5]); // [0, 1, 2.5, 4, 1.5]
 */
export function convolve<A extends ArrayLike, V extends ArrayLike>(
  a: A,
  v: V,
  options?: ConvolveOptions,
): NDArray<Promote<DTypeOf<A>, DTypeOf<V>>>;
export function convolve(a: ArrayLike, v: ArrayLike, options?: ConvolveOptions): NDArray {
  checkOptions('convolve', options, ['mode']);
  const mode = checkChoice('mode', options?.mode ?? 'full', ['full', 'same', 'valid']);
  const [signal, taps] = [asFilledVector('a', a), asFilledVector('v', v)].sort(
    (x, y) => y.size - x.size,
  );
  const reach = taps.size - 1;
  const first = { full: 0, same: reach >> 1, valid: reach }[mode];
  const length = signal.size + { full: reach, same: 0, valid: -reach }[mode];
  const result = allocateArray(promoteTypes(signal.dtype, taps.dtype), [length]);
  withScratch(() => fill(result, first, signal, taps));
  return result;
}
