import { readScalar } from '../dtype/scalar.ts';
import { hasKind, type Scalar } from '../dtype/table.ts';
import { BlockReader, blockSize } from '../engine/blocks.ts';
import { heap, withScratch } from '../engine/scratch.ts';
import type { NDArray } from './ndarray.ts';

/** A value, or arrays of it nested to any depth. */
export type Nested<T> = T | Nested<T>[];

/** Builds nested JS arrays in the shape of `a` from what `read` makes of each position in storage. */
export function toNested<T>(a: NDArray, read: (position: number) => T): Nested<T> {
  return nest(a, a.ndim, read);
}

/** Nests the first `depth` axes of `a`, around what `read` makes of each entry's first position. */
function nest<T>(a: NDArray, depth: number, read: (position: number) => Nested<T>): Nested<T> {
  const { shape, strides } = a;
  const build = (axis: number, start: number): Nested<T> => {
    if (axis === depth) return read(start);
    const items = new Array<Nested<T>>(shape[axis]);
    for (let i = 0; i < shape[axis]; i++) items[i] = build(axis + 1, start + i * strides[axis]);
    return items;
  };
  return build(0, a.offset);
}

/** Below this size, reading one element at a time is cheaper than setting up a block. */
const BLOCKS_FROM = 64;

/** Like {@link toNested} for a real dtype, but reads rows from blocks that are cast to float64. */
function toNestedNumbers(a: NDArray): Nested<number> {
  const capacity = blockSize(a.size);
  const reader = new BlockReader(a, 'float64', capacity);
  const width = a.shape[a.ndim - 1];
  const first = reader.slot / 8;
  let block = heap('float64');
  let [at, end, done] = [first, first, 0];
  const refill = (): void => {
    const count = Math.min(capacity, a.size - done);
    reader.read(count);
    block = heap('float64');
    [at, end] = [first, first + count];
    // From 2^53 on the cast may have rounded, and `item` knows whether it did.
    if (a.itemsize === 8 && a.dtype !== 'float64') {
      for (let i = 0; i < count; i++) if (Math.abs(block[at + i]) >= 2 ** 53) a.item(done + i);
    }
    done += count;
  };
  const row = (): number[] => {
    const numbers = new Array<number>(width);
    for (let i = 0; i < width; ) {
      if (at === end) refill();
      const count = Math.min(width - i, end - at);
      copyToList(numbers, i, block, at, count);
      i += count;
      at += count;
    }
    return numbers;
  };
  return nest(a, a.ndim - 1, row);
}

function copyToList(
  list: number[],
  to: number,
  block: Float64Array,
  from: number,
  count: number,
): void {
  for (let i = 0; i < count; i++) list[to + i] = block[from + i];
}

/** The elements of `a` as scalars, in nested JS arrays. */
export function toScalars(a: NDArray): Nested<Scalar> {
  if (a.size >= BLOCKS_FROM && hasKind(a.dtype, 'iuf'))
    return withScratch(() => toNestedNumbers(a));
  const data = a.storage.borrow();
  return toNested(a, (position) => readScalar(data, a.info, position));
}
