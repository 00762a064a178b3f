// Sorts a lane that is too long for Wasm memory. Runs that do fit are sorted first. Then, again and
// again, the least elements left in all runs are brought together in a window and sorted once more.
import { type NDArray, scope } from '@ndkit/ndarray-core';
import { allocateArray, borrowData, copyInto } from '@ndkit/ndarray-core/kernel';
import { orderInScratch, sortInScratch } from './in-scratch.ts';
import { pick } from './pick.ts';
import { bisect, elementReader, precedes } from './scalar-order.ts';
import { span } from './views.ts';

type Piece = readonly [start: number, end: number];

function runsOf(size: number, runLength: number): Piece[] {
  return Array.from({ length: Math.ceil(size / runLength) }, (_, run) => [
    run * runLength,
    Math.min(size, (run + 1) * runLength),
  ]);
}

/**
 * Yields the pieces of each window. Every run offers an equal share, and the share that ends on the
 * least element is taken whole. The others are cut at that element, with ties going to earlier runs.
 */
function* windowsOf(sortedRuns: NDArray, runLength: number): Generator<Piece[]> {
  const element = elementReader(sortedRuns);
  let runs = runsOf(sortedRuns.size, runLength);
  while (runs.length > 0) {
    const share = Math.max(1, Math.floor(runLength / runs.length));
    const offers = runs.map(([start, end]) => Math.min(end, start + share));
    const last = offers.reduce((a, b) => (precedes(element(b - 1), element(a - 1)) ? b : a)) - 1;
    const limit = element(last);
    const isDue = (i: number): boolean =>
      i <= last ? !precedes(limit, element(i)) : precedes(element(i), limit);
    const pieces = runs.map(([start], run): Piece => [start, bisect(start, offers[run], isDue)]);
    yield pieces;
    runs = runs.map(([, end], run): Piece => [pieces[run][1], end]).filter(([a, b]) => a < b);
  }
}

/** Copies the pieces of `a` one after another to the start of `room`, and returns that part. */
function join(room: NDArray, a: NDArray, pieces: readonly Piece[]): NDArray {
  let size = 0;
  for (const [start, end] of pieces) {
    copyInto(span(room, size, size + end - start), span(a, start, end));
    size += end - start;
  }
  return span(room, 0, size);
}

/** Sorts a 1-D array of real numbers into `target`. */
export function sortInRuns(target: NDArray, source: NDArray, runLength: number): void {
  const runs = allocateArray(source.dtype, source.shape);
  for (const run of runsOf(source.size, runLength)) {
    sortInScratch(span(runs, ...run), span(source, ...run));
  }
  let done = 0;
  for (const pieces of windowsOf(runs, runLength)) {
    const window = join(span(target, done), runs, pieces);
    sortInScratch(window, window);
    done += window.size;
  }
}

/** Fills `target` with the indices that sort a 1-D array of real numbers stably. */
export function orderInRuns(target: NDArray, source: NDArray, runLength: number): void {
  const origins = allocateArray('int32', source.shape);
  const data = borrowData(origins);
  for (const [start, end] of runsOf(source.size, runLength)) {
    orderInScratch(span(origins, start, end), span(source, start, end));
    for (let i = start; i < end; i++) data[i] += start;
  }
  const runs = pick(source, origins);
  const valueRoom = allocateArray(source.dtype, [runLength]);
  const originRoom = allocateArray('int32', [runLength]);
  let done = 0;
  for (const pieces of windowsOf(runs, runLength)) {
    const window = join(valueRoom, runs, pieces);
    const order = span(target, done, done + window.size);
    orderInScratch(order, window);
    scope(() => copyInto(order, pick(join(originRoom, origins, pieces), order)));
    done += window.size;
  }
}
