import { getbufsize } from '@ndkit/errstate';
import {
  createView,
  heap,
  mergeAxes,
  scratchSlot,
  sizeOf,
  stretch,
} from '@ndkit/ndarray-core/kernel';
import { positionsKernels } from '../generated/positions.ts';
import type { Key, Layout } from '../plan/selection.ts';
import { Counter, type IndexReader, KeyReader } from './key-reader.ts';
import { listTrue, MaskReader } from './mask-reader.ts';

/** Reads the indices of `key` once for each element of `shape`. */
function readerOf(key: Key, shape: readonly number[], capacity: number): IndexReader {
  let { values } = key;
  if (key.mode === 'mask') {
    // A mask is read as it lies, unless each index repeats or all are few and are needed again.
    const [total] = key.shape;
    const fastest = sizeOf(shape.slice(key.end - 1)) === total;
    if (fastest && (total === sizeOf(shape) || total > getbufsize())) {
      return new MaskReader(values, capacity);
    }
    values = listTrue(values, total, 'int32');
  }
  if (key.end < shape.length) {
    const ones = shape.slice(key.end).map(() => 1);
    values = createView(values, [...values.shape, ...ones], [...values.strides, ...ones]);
  }
  return new KeyReader(key, stretch(values, shape), capacity);
}

/**
 * Reads the positions in storage of the elements of `frame`, which starts at `offset`, each moved
 * on by `keys`. All indexing passes through here. Make it in `withScratch`.
 */
export class PositionReader implements IndexReader {
  /** Each adds the offsets of its flat indices in its axes. */
  private readonly terms: { reader: IndexReader; into: Layout }[];
  /** Whether the indices of the only term are the positions already. */
  private readonly direct: boolean;
  private readonly origin: number;
  private readonly slot: number;
  private readonly quotient: number;
  private readonly remainder: number;

  constructor(frame: Layout, offset: number, keys: readonly Key[], capacity: number) {
    this.terms = keys.map((key) => ({
      reader: readerOf(key, frame.shape, capacity),
      into: mergeAxes(key.into.shape, key.into.strides),
    }));
    const own = mergeAxes(frame.shape, frame.strides);
    if (own.strides.some((stride) => stride !== 0)) {
      this.terms.push({ reader: new Counter(capacity), into: own });
    }
    const strides = this.terms.length === 1 ? this.terms[0].into.strides : [];
    this.direct = offset === 0 && strides.length === 1 && strides[0] === 1;
    this.origin = scratchSlot(capacity, 4);
    this.slot = scratchSlot(capacity, 4);
    this.quotient = scratchSlot(capacity, 4);
    this.remainder = scratchSlot(capacity, 4);
    if (!this.direct) heap('int32').fill(offset, this.origin >> 2, (this.origin >> 2) + capacity);
  }

  read(count: number): number {
    if (this.direct) return this.terms[0].reader.read(count);
    const { addScaled, divide } = positionsKernels();
    const { slot, quotient, remainder } = this;
    let sum = this.origin;
    for (const { reader, into } of this.terms) {
      let index = reader.read(count);
      for (let axis = into.shape.length - 1; axis >= 0; axis--, index = quotient) {
        if (axis > 0) divide(count, quotient, remainder, index, into.shape[axis]);
        if (into.strides[axis] === 0) continue;
        addScaled(count, slot, sum, axis > 0 ? remainder : index, into.strides[axis]);
        sum = slot;
      }
    }
    return sum;
  }
}
