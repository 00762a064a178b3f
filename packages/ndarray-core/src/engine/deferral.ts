// Where `fuse` plugs in. The rest of the core knows only this file, so a program that does not
// import `fuse` bundles none of it.
import type { NDArray } from '../array/ndarray.ts';
import type { DType } from '../dtype/table.ts';
import type { Storage } from '../memory/storage.ts';
import type { Loop } from './map-blocks.ts';

/** What gives the elements of an array in row-major order, as a `BlockReader` does. */
export interface BlockSource {
  readonly slot: number;
  seek(index: number): void;
  read(count: number, slot: number): number;
}

/** An order in which to read the elements of a shape. */
export interface Arrangement {
  readonly shape: readonly number[];
  /** A view of `a`, broadcast to `shape`, whose row-major order is that one. */
  arrange(a: NDArray): NDArray;
}

/** Puts element-wise work off. Where a method gives `undefined`, the caller works as usual. */
export interface Deferral {
  /** The result of a loop, to be computed when it is needed. */
  apply(
    name: string,
    loop: Loop,
    inputs: readonly NDArray[],
    shape: readonly number[],
  ): NDArray | undefined;
  /** The same for a cast. */
  cast(a: NDArray, dtype: DType): NDArray | undefined;
  /** Does the work of `mapBlocks`, if some input was put off. */
  map(loop: Loop, inputs: readonly NDArray[], out: NDArray): number | undefined;
  /** A source that computes each block as it is read, if `a` was put off. */
  open(a: NDArray, order: Arrangement, capacity: number): BlockSource | undefined;
  /** Is told that `storage`, or just its view `target`, may be about to change. */
  beforeWrite(storage: Storage, target?: NDArray): void;
}

/** Set while the body of a fused function runs. */
export let deferral: Deferral | undefined;

export function setDeferral(next: Deferral | undefined): void {
  deferral = next;
}
