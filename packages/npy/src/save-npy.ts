import { type ArrayLike, asarray, frombuffer, type NDArray } from '@ndkit/ndarray-core';
import { copyInto } from '@ndkit/ndarray-core/kernel';
import { formatHeader } from './header.ts';

/** The parts of a file: its header, and a view whose row-major order is the stored one. */
export function planNpy(value: ArrayLike): { header: Uint8Array; elements: NDArray } {
  const array: NDArray = asarray(value);
  const { dtype, shape, flags } = array;
  const fortranOrder = flags.fContiguous && !flags.cContiguous;
  const header = formatHeader({ dtype, shape, fortranOrder });
  return { header, elements: fortranOrder ? array.T : array };
}

/**
 * Copies an array into the bytes of a `.npy` file, the same that `np.save` writes.
 *
 * @throws {RangeError} if the file is too large for a `Uint8Array`; `@ndkit/npy/node` can write it.
 * @example
 * const blob = new Blob([saveNpy([[1, 2], [3, 4]])]);
 */
export function saveNpy(array: ArrayLike): Uint8Array<ArrayBuffer> {
  if (typeof array === 'string') {
    throw new TypeError("saveNpy takes an array; for a path, import it from '@ndkit/npy/node'");
  }
  const { header, elements } = planNpy(array);
  const file = new Uint8Array(header.length + elements.nbytes);
  file.set(header);
  copyInto(frombuffer(file.subarray(header.length), { dtype: elements.dtype }), elements);
  return file;
}
