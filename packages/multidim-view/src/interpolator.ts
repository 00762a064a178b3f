import type { DType, NDArray } from '@ndkit/ndarray-core';
import {
  castBlock,
  dtypeInfo,
  gather,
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
  /** Where corners wait in the source's dtype; 0 if no cast is needed. */
  private readonly uncast: number;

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
    this.uncast = source.dtype === this.dtype ? 0 : scratchSlot(blocks.capacity, source.itemsize);
  }

  /** Fills `results` for the current block, save for slopes along axes of length 1. */
  run(): void {
    this.face(0, this.results);
  }

  /** Interpolates along the levels from `depth` on, at the current positions. */
  private face(depth: number, into: readonly number[]): void {
    const { levels, lanes, scales } = this;
    if (depth === levels.length) {
      this.corner(into[0]);
      return;
    }
    const { count, positions } = this.blocks;
    const { axis, stride, weights, upper } = levels[depth];
    const { blend, shift, slope } = blendKernels();
    this.face(depth + 1, into);
    shift(count, positions, stride);
    this.face(depth + 1, upper);
    shift(count, positions, -stride);
    if (scales) {
      slope(count * lanes, into[1 + axis], into[0], upper[0], scales[axis]);
      for (const inner of levels.slice(depth + 1)) {
        blend(lanes, count, into[1 + inner.axis], upper[1 + inner.axis], weights);
      }
    }
    blend(lanes, count, into[0], upper[0], weights);
  }

  private corner(slot: number): void {
    const { source, uncast } = this;
    const { count, positions } = this.blocks;
    gather(source, positions, count, heap(source.dtype), (uncast || slot) / source.itemsize);
    if (uncast) castBlock(source.dtype, this.dtype, count, slot, uncast);
  }
}
