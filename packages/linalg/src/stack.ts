import { handleFlags } from '@ndkit/errstate';
import { type ArrayLike, asarray, type DType, type NDArray } from '@ndkit/ndarray-core';
import {
  BlockReader,
  BlockWriter,
  blockSize,
  createView,
  describeShape,
  hasKind,
  sizeOf,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { LinAlgError } from './errors.ts';
import type { Precision } from './precision.ts';

/** An array seen as m × n matrices, one for each index of `batch`. */
export interface Stack {
  readonly array: NDArray;
  readonly batch: readonly number[];
  readonly m: number;
  readonly n: number;
}

export function asStack(caller: string, value: ArrayLike): Stack {
  const array = asarray(value);
  const { shape, ndim } = array;
  if (ndim < 2) {
    throw new LinAlgError(`${caller} needs at least two axes; got shape ${describeShape(shape)}`);
  }
  return { array, batch: shape.slice(0, -2), m: shape[ndim - 2], n: shape[ndim - 1] };
}

export function asSquareStack(caller: string, value: ArrayLike): Stack {
  const stack = asStack(caller, value);
  if (stack.m === stack.n) return stack;
  const shape = describeShape(stack.array.shape);
  throw new LinAlgError(`${caller} needs square matrices; got shape ${shape}`);
}

/** The size of Wasm memory. */
const MAX_BYTES = 2 ** 31;

/** Refuses a problem that needs `elements` or more in Wasm memory at once, before any is allocated. */
export function checkRoom(
  caller: string,
  { shape }: NDArray,
  { itemsize }: Precision,
  elements: number,
): void {
  if (elements * itemsize <= MAX_BYTES || shape.slice(0, -2).includes(0)) return;
  const needed = ((elements * itemsize) / 2 ** 30).toFixed(1);
  throw new RangeError(
    `${caller} of shape ${describeShape(shape)} needs ${needed} GiB or more of Wasm memory; the limit is 2 GiB`,
  );
}

/** A view with each matrix transposed: its row-major order is the kernels' column-major one. */
export function byColumns<D extends DType>(a: NDArray<D>): NDArray<D> {
  const swapped = (values: readonly number[]): number[] => [
    ...values.slice(0, -2),
    values[a.ndim - 1],
    values[a.ndim - 2],
  ];
  return createView(a, swapped(a.shape), swapped(a.strides));
}

/** A view of a vector as a matrix of one column. */
export function asColumn<D extends DType>(a: NDArray<D>): NDArray<D> {
  return createView(a, [...a.shape, 1], [...a.strides, 0]);
}

/**
 * Calls `body` for each index of `batch`, with the scratch address of that item of every input, then
 * of every output. Inputs arrive in the work dtype and may be overwritten; outputs are taken as
 * float64 or complex128. Slots that `body` reserves last for one call.
 */
export function forEachItem(
  { work, itemsize }: Precision,
  batch: readonly number[],
  inputs: readonly NDArray[],
  outputs: readonly NDArray[],
  body: (...addresses: number[]) => void,
): void {
  const total = sizeOf(batch);
  if (outputs.every((a) => a.size === 0)) return;
  const sizes = [...inputs, ...outputs].map((a) => a.size / total);
  const longest = Math.max(...sizes);
  const group = Math.max(1, Math.floor(blockSize(total * longest) / longest));
  const flags = withScratch(() => {
    const readers = inputs.map((a, i) => new BlockReader(a, work, group * sizes[i]));
    const writers = outputs.map((a) => {
      const dtype = hasKind(a.dtype, 'c') ? 'complex128' : 'float64';
      return new BlockWriter(a, dtype, group * (a.size / total));
    });
    const streams = [...readers, ...writers];
    const widths = [
      ...inputs.map(() => itemsize),
      ...outputs.map((a) => (hasKind(a.dtype, 'c') ? 16 : 8)),
    ];
    const addresses = streams.map(() => 0);
    const visit = (): void => body(...addresses);
    for (let done = 0; done < total; done += group) {
      const count = Math.min(group, total - done);
      for (const [i, reader] of readers.entries()) reader.read(count * sizes[i]);
      for (let item = 0; item < count; item++) {
        for (let i = 0; i < streams.length; i++) {
          addresses[i] = streams[i].slot + item * sizes[i] * widths[i];
        }
        withScratch(visit);
      }
      for (const [i, writer] of writers.entries()) writer.write(count * sizes[inputs.length + i]);
    }
    return writers.reduce((raised, writer) => raised | writer.flags, 0);
  });
  handleFlags(flags, 'cast');
}
