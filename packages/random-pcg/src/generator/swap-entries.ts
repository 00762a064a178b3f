// The Fisher-Yates shuffle in two phases: a kernel draws a block of partners, and JS swaps them.
import type { NDArray } from '@ndkit/ndarray-core';
import {
  blockSize,
  borrowData,
  heap,
  mergeAxes,
  scratchSlot,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { kernelsFor, type Source } from '../distributions/kernels-for.ts';

/** Which positions of `length` get a partner, from the last down to `stop`, and by which kernel. */
export interface Pass {
  readonly length: number;
  readonly stop: number;
  readonly kernel: 'maskedPartners' | 'lemirePartners';
}

/** Position `top - i` is to swap with `partners[first + i]`, for each `i` below `count`. */
interface Partners {
  readonly top: number;
  readonly partners: Int32Array;
  readonly first: number;
  readonly count: number;
}

type Units = Uint8Array | Uint16Array | Int32Array;

export function fullPass(length: number): Pass {
  return { length, stop: 1, kernel: 'maskedPartners' };
}

export function drawSwaps(
  source: Source,
  { length, stop, kernel }: Pass,
  swap: (block: Partners) => void,
): void {
  withScratch(() => {
    const capacity = blockSize(length);
    const slot = scratchSlot(capacity, 4);
    for (let top = length - 1; top >= stop; top -= capacity) {
      const count = Math.min(capacity, top - stop + 1);
      kernelsFor(source)[kernel](count, slot, top);
      swap({ top, partners: heap('int32'), first: slot >> 2, count });
    }
  });
}

/** The storage of `a` in units of at most 32 bits, which keep the bits of every dtype. */
function unitsOf(a: NDArray): Units {
  const { buffer, byteOffset, byteLength } = borrowData(a);
  const Data = a.itemsize === 1 ? Uint8Array : a.itemsize === 2 ? Uint16Array : Int32Array;
  return new Data(buffer as ArrayBuffer, byteOffset, byteLength / Data.BYTES_PER_ELEMENT);
}

/** Visits the position of each element of a layout, in row-major order. */
function forEachPosition(
  shape: readonly number[],
  strides: readonly number[],
  start: number,
  visit: (position: number) => void,
  axis = 0,
): void {
  if (axis === shape.length) visit(start);
  for (let i = 0; axis < shape.length && i < shape[axis]; i++) {
    forEachPosition(shape, strides, start + i * strides[axis], visit, axis + 1);
  }
}

/** Where the entries lie: entry `i` has `run` units, `step` apart, from `start + i * stride` on. */
interface Runs {
  readonly units: Units;
  readonly stride: number;
  readonly run: number;
  readonly step: number;
}

function swapRuns({ units, stride, run, step }: Runs, start: number, block: Partners): void {
  const { top, partners, first, count } = block;
  for (let i = 0; i < count; i++) {
    let a = start + (top - i) * stride;
    let b = start + partners[first + i] * stride;
    for (let left = run; left > 0; left--, a += step, b += step) {
      const unit = units[a];
      units[a] = units[b];
      units[b] = unit;
    }
  }
}

/** The layout of `a` in units: `width` to an element, `stride` along `axis`, and the other axes. */
function layoutAround(a: NDArray, axis: number) {
  const width = Math.ceil(a.itemsize / 4);
  return {
    width,
    start: a.offset * width,
    stride: a.strides[axis] * width,
    shape: a.shape.toSpliced(axis, 1),
    strides: a.strides.toSpliced(axis, 1).map((stride) => stride * width),
  };
}

/** Shuffles the entries along `axis`, each moving whole. */
export function swapEntries(source: Source, a: NDArray, axis: number, pass: Pass): void {
  const units = unitsOf(a);
  const { width, start, stride, ...entry } = layoutAround(a, axis);
  const { shape, strides } = mergeAxes([...entry.shape, width], [...entry.strides, 1]);
  const runs = { units, stride, run: shape.pop() ?? 1, step: strides.pop() ?? 0 };
  drawSwaps(source, pass, (block) =>
    forEachPosition(shape, strides, start, (at) => swapRuns(runs, at, block)),
  );
}

/** Shuffles each line along `axis` on its own. */
export function swapWithinLines(source: Source, a: NDArray, axis: number): void {
  const units = unitsOf(a);
  const { width, start, stride, shape, strides } = layoutAround(a, axis);
  const pass = fullPass(a.shape[axis]);
  const runs = { units, stride, run: width, step: 1 };
  forEachPosition(shape, strides, start, (at) =>
    drawSwaps(source, pass, (block) => swapRuns(runs, at, block)),
  );
}
