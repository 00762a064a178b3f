import type { NDArray } from '@ndkit/ndarray-core';
import {
  allocateArray,
  borrowData,
  describeShape,
  dtypeInfo,
  sizeOf,
} from '@ndkit/ndarray-core/kernel';
import { asBytes, type ByteSource, type Bytes, chunkSource, truncated } from './byte-source.ts';
import { readHeader } from './header.ts';
import { type LoadOptions, maxBytesOf, tooLarge } from './load-options.ts';

/** Elements are read in windows, because an array may have more bytes than a `Uint8Array` can. */
const WINDOW_BYTES = 2 ** 20;

/** Turns big-endian numbers of `width` bytes into little-endian ones. */
export function swapBytes(bytes: Uint8Array, width: number): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const end = bytes.length;
  if (width === 2) for (let i = 0; i < end; i += 2) view.setInt16(i, view.getInt16(i), true);
  if (width === 4) for (let i = 0; i < end; i += 4) view.setInt32(i, view.getInt32(i), true);
  if (width !== 8) return;
  for (let i = 0; i < end; i += 8) {
    const high = view.getInt32(i);
    view.setInt32(i, view.getInt32(i + 4), true);
    view.setInt32(i + 4, high, true);
  }
}

/** NumPy takes any byte but 0 as true, while the kernels count on 1. */
export function normalizeBooleans(bytes: Uint8Array): void {
  for (let i = 0; i < bytes.length; i++) if (bytes[i] > 1) bytes[i] = 1;
}

/** Reads one array, straight into its own memory. */
export function readNpy(source: ByteSource, maxBytes: number): NDArray {
  const { dtype, shape, fortranOrder, bigEndian } = readHeader(source);
  const { itemsize, lanes } = dtypeInfo(dtype);
  const nbytes = sizeOf(shape) * itemsize;
  const what = `the ${dtype} array of shape ${describeShape(shape)}`;
  if (nbytes > maxBytes) throw tooLarge(what, nbytes, maxBytes);
  if (nbytes > source.remaining) throw truncated(what, nbytes, source.remaining);

  const stored = allocateArray(dtype, fortranOrder ? shape.toReversed() : shape);
  const { buffer, byteOffset } = borrowData(stored);
  for (let done = 0; done < nbytes; done += WINDOW_BYTES) {
    const window = new Uint8Array(buffer, byteOffset + done, Math.min(WINDOW_BYTES, nbytes - done));
    const found = source.read(window);
    if (found < window.length) throw truncated(what, nbytes, done + found);
    if (bigEndian) swapBytes(window, itemsize / lanes);
    if (dtype === 'bool') normalizeBooleans(window);
  }
  return fortranOrder ? stored.T : stored;
}

/**
 * Copies the array out of the bytes of a `.npy` file, in its own memory order.
 *
 * @throws {ValueError} if the file is damaged, pickled, not numeric, or larger than `maxBytes`.
 * @example
 * const response = await fetch('heights.npy');
 * const heights = loadNpy(await response.arrayBuffer());
 */
export function loadNpy(bytes: Bytes, options?: LoadOptions): NDArray {
  const file = asBytes('loadNpy', bytes);
  return readNpy(chunkSource([file].values(), file.length), maxBytesOf('loadNpy', options));
}
