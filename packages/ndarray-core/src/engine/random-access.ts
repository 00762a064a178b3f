// The second phase of random access: a kernel has left int32 positions in a scratch slot, checked
// and counted in elements from the start of the array's storage, and these loops follow them.
import { MAX_ELEMENTS } from '../array/layout.ts';
import type { NDArray } from '../array/ndarray.ts';
import type { Elements } from '../dtype/table.ts';
import { moversFor } from './movers.ts';
import { heap } from './scratch.ts';

/** The storage of `a`, once it is known that int32 positions reach all of it. */
export function addressable(a: NDArray): Elements {
  const data = a.storage.borrow();
  if (data.length <= MAX_ELEMENTS * a.info.lanes) return data;
  throw new RangeError('cannot index a view of more than 2^31 - 1 stored elements; copy it first');
}

/** Copies the elements of `source` at `count` positions to `to`, from its element `at` on. */
export function gather(
  source: NDArray,
  positionSlot: number,
  count: number,
  to: Elements,
  at: number,
): void {
  const from = addressable(source);
  const positions = heap('int32');
  const first = positionSlot >> 2;
  if (source.info.lanes === 1) {
    moversFor(source.info).gather(to, at, from, positions, first, count);
    return;
  }
  for (let i = 0; i < count; i++) {
    const position = positions[first + i];
    to[2 * (at + i)] = from[2 * position];
    to[2 * (at + i) + 1] = from[2 * position + 1];
  }
}

/** Copies `count` elements of `from`, from its element `at` on, to those positions of `target`. */
export function scatter(
  target: NDArray,
  positionSlot: number,
  count: number,
  from: Elements,
  at: number,
): void {
  const to = addressable(target);
  const positions = heap('int32');
  const first = positionSlot >> 2;
  if (target.info.lanes === 1) {
    moversFor(target.info).scatter(to, positions, first, from, at, count);
    return;
  }
  for (let i = 0; i < count; i++) {
    const position = positions[first + i];
    to[2 * position] = from[2 * (at + i)];
    to[2 * position + 1] = from[2 * (at + i) + 1];
  }
}

/**
 * Like {@link scatter}, but adds, one element after another, so that every repeat counts. `target`
 * is neither bool nor float16; if it holds floats, `from` may hold wider ones. Returns the
 * floating-point flags.
 */
export function scatterAdd(
  target: NDArray,
  positionSlot: number,
  count: number,
  from: Elements,
  at: number,
): number {
  const { kind, lanes } = target.info;
  const [to, terms] = [addressable(target), from] as Float64Array[];
  const watch = kind === 'f' || kind === 'c';
  const loop = moversFor(target.info).scatterAdd;
  return loop(to, heap('int32'), positionSlot >> 2, terms, at, count, lanes, watch);
}
