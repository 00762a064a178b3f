import type { DType } from '@ndkit/ndarray-core';
import { decodeFloat16, encodeFloat16 } from '@ndkit/ndarray-core/kernel';
import type { Axis, Column, Locate } from './axis.ts';
import { locateKernels } from './generated/locate.ts';

/** What `bound` becomes when a caller writes it into keys of `dtype`, if that is finite. */
function asKey(bound: number, dtype: DType): number {
  if (dtype !== 'float16' && dtype !== 'float32') return bound;
  const rounded = dtype === 'float32' ? Math.fround(bound) : decodeFloat16(encodeFloat16(bound));
  return Number.isFinite(rounded) ? rounded : bound;
}

/** An axis whose nodes are evenly spaced. By default their coordinates are their indices. */
export class EvenAxis implements Axis {
  readonly length: number;
  readonly first: number;
  readonly last: number;
  /** Indices in a unit of coordinate; 0 if there is one node, which then serves the whole range. */
  readonly scale: number;

  constructor(length: number, first = 0, last = length - 1) {
    this.length = length;
    this.first = first;
    this.last = last;
    this.scale = length === 1 ? 0 : (length - 1) / (last - first);
  }

  /** The coordinate at an index, as `linspace` computes it. */
  coordinateAt(index: number): number {
    const { length, first, last } = this;
    if (length === 1) return first + 0 * index; // keeps a NaN
    return index === length - 1 ? last : first + index * ((last - first) / (length - 1));
  }

  locator({ address, step, dtype }: Column, stride: number): Locate {
    const { length, first, last, scale } = this;
    const [least, most] = first < last ? [first, last] : [last, first];
    // Bounds the rounding error of computing a node's coordinate and mapping it back to an index.
    const slack = 4 * Number.EPSILON * (most - least) + Number.EPSILON * Math.max(-least, most);
    const low = Math.min(least - slack, asKey(least, dtype));
    const high = Math.max(most + slack, asKey(most, dtype));
    const snap = slack * Math.abs(scale);
    // biome-ignore format: one call
    return (count, positions, weights) =>
      locateKernels().locateEven(count, positions, weights, address, step, stride, length, low, high, first, scale, snap);
  }
}
