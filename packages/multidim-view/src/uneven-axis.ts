import { heap, scratchSlot } from '@ndkit/ndarray-core/kernel';
import type { Axis, Column, Locate } from './axis.ts';
import { locateKernels } from './generated/locate.ts';

/** An axis with nodes at any ascending coordinates. If it `extrapolates`, only NaN misses it. */
export class UnevenAxis implements Axis {
  readonly length: number;
  readonly first: number;
  readonly last: number;
  private readonly nodes: Float64Array;
  private readonly extrapolates: boolean;

  constructor(nodes: Float64Array, extrapolates: boolean) {
    this.length = nodes.length;
    this.first = nodes[0];
    this.last = nodes[nodes.length - 1];
    this.nodes = nodes;
    this.extrapolates = extrapolates;
  }

  locator({ address, step }: Column, stride: number, capacity: number): Locate {
    const { length, first, last } = this;
    const [low, high] = this.extrapolates ? [-Infinity, Infinity] : [first, last];
    const cells = scratchSlot(capacity, 4);
    const nodes = scratchSlot(length, 8);
    heap('float64').set(this.nodes, nodes / 8);
    // biome-ignore format: one call
    return (count, positions, weights) =>
      locateKernels().locateUneven(count, positions, weights, address, step, stride, length, low, high, nodes, cells);
  }
}
