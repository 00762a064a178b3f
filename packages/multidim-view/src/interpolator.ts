import type { DType, NDArray } from '@ndkit/ndarray-core';
import {
  castBlock,
  dtypeInfo,
  Gatherer,
  hasKind,
  heap,
  scratchSlot,
} from '@ndkit/ndarray-core/kernel';
import { blendKernels } from './generated/blend.ts';
import type { KeyBlocks } from './key-blocks.ts';

/** An axis along which corners are blended. */
interface Level {
  readonly axis: number;
  readonly stride: number;
  readonly weights: number;
  /** Slots for the results on the upper face of the cell. */
  readonly upper: readonly number[];
}

/**
 * Multilinear interpolation of a block of keys: the value in a cell is the blend of the values on
 * two opposite faces, and so on down to the corners. The recursion holds one face for each axis,
 * not all 2^d corners. Make it in `withScratch`.
 */
export class Interpolator {
  /** The dtype of the results. */
  readonly dtype: 'float64' | 'complex128';
  /** The slot of the values, and then, if `scales` were given, one of slopes for each axis. */
  readonly results: readonly number[];
  private readonly source: NDArray;
  private readonly blocks: KeyBlocks;
  private readonly scales: readonly number[] | undefined;
  private readonly levels: readonly Level[];
  private readonly lanes: number;
  private readonly gatherer: Gatherer;
  /**
   * The steps in bytes of the last levels, innermost first, whose corners are gathered in one pass.
   * A pass for each corner would meet each cache line and page twice.
   */
  private readonly fusedSteps: readonly number[];
  /** Where corners wait in the source's dtype, `pitch` elements apart; 0 if they need not. */
  private readonly corners: number;
  private readonly pitch: number;

  /** `scales`, each axis's indices in a unit of coordinate, asks for slopes too. */
  constructor(source: NDArray, blocks: KeyBlocks, scales?: readonly number[]) {
    this.dtype = hasKind(source.dtype, 'c') ? 'complex128' : 'float64';
    const { itemsize, lanes } = dtypeInfo<DType>(this.dtype);
    const reserve = (): number[] =>
      Array.from({ length: 1 + (scales?.length ?? 0) }, () =>
        scratchSlot(blocks.capacity, itemsize),
      );
    this.source = source;
    this.blocks = blocks;
    this.scales = scales;
    this.lanes = lanes;
    this.results = reserve();
    this.levels = blocks.weights.flatMap((weights, axis) =>
      weights ? [{ axis, stride: source.strides[axis], weights, upper: reserve() }] : [],
    );
    this.gatherer = new Gatherer(source, blocks.total * 2 ** this.levels.length, blocks.capacity);
    const fused = this.gatherer.isMirrored && this.levels.length > 1 ? this.levels.slice(-3) : [];
    this.fusedSteps = fused.map(({ stride }) => stride * source.itemsize).reverse();
    // An odd multiple of 64, so that the runs fall into different cache sets.
    this.pitch = 64 * (Math.ceil(blocks.capacity / 64) | 1);
    const waits = fused.length > 0 || source.dtype !== this.dtype;
    this.corners = waits ? scratchSlot(this.pitch << fused.length, source.itemsize) : 0;
  }

  /** Fills `results` for the current block, save for slopes along axes of length 1. */
  run(): void {
    this.face(0, this.results, 0);
  }

  /**
   * Interpolates along the levels from `depth` on, at the current positions, and returns the slot
   * of the values. Among the fused levels, `corner` has a bit for each upper face taken so far.
   */
  private face(depth: number, into: readonly number[], corner: number): number {
    const { levels, lanes, scales, fusedSteps } = this;
    const { count, positions } = this.blocks;
    const left = levels.length - depth;
    if (left === fusedSteps.length) this.fetch(into[0]);
    if (left === 0) return this.cornerValues(corner, into[0]);

    const { axis, stride, weights, upper } = levels[depth];
    const { blend, shift, slope } = blendKernels();
    const moves = left > fusedSteps.length;
    const low = this.face(depth + 1, into, corner);
    if (moves) shift(count, positions, stride);
    const high = this.face(depth + 1, upper, moves ? 0 : corner | (1 << (left - 1)));
    if (moves) shift(count, positions, -stride);
    if (scales) {
      slope(count * lanes, into[1 + axis], low, high, scales[axis]);
      for (const { axis: inner } of levels.slice(depth + 1)) {
        blend(lanes, count, into[1 + inner], into[1 + inner], upper[1 + inner], weights);
      }
    }
    blend(lanes, count, into[0], low, high, weights);
    return into[0];
  }

  /** Gathers the corners of the fused levels; with none, the one node, which may go to `slot`. */
  private fetch(slot: number): void {
    const { gatherer, fusedSteps, corners, pitch } = this;
    const { dtype, itemsize } = this.source;
    const { count, positions } = this.blocks;
    if (fusedSteps.length === 0) {
      gatherer.gather(positions, count, heap(dtype), (corners || slot) / itemsize);
      return;
    }
    const [x, y, z = 0] = fusedSteps;
    // biome-ignore format: one call
    blendKernels().corners(itemsize, fusedSteps.length, count, corners, pitch * itemsize, gatherer.base(), positions, x, y, z);
  }

  /** The slot of one corner's values: where they were gathered, or `slot` after a cast. */
  private cornerValues(corner: number, slot: number): number {
    const { source, dtype, corners } = this;
    if (corners === 0) return slot;
    const gathered = corners + corner * this.pitch * source.itemsize;
    if (source.dtype === dtype) return gathered;
    castBlock(source.dtype, dtype, this.blocks.count, slot, gathered);
    return slot;
  }
}
