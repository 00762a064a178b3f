import { type NDArray, scope } from '@ndkit/ndarray-core';
import { orderInRuns, sortInRuns } from './in-runs.ts';
import { orderInScratch, sortInScratch } from './in-scratch.ts';
import { MAX_KEYS } from './keys.ts';
import { eachLane, laneLength } from './views.ts';

function laneByLane(target: NDArray, source: NDArray, inRuns: typeof sortInRuns): void {
  const targets = eachLane(target);
  for (const lane of eachLane(source)) scope(() => inRuns(targets.next().value, lane, MAX_KEYS));
}

/** Sorts lanes of real numbers into `target`, at least so far that `ranks` are in place. */
export function sortRealLanes(target: NDArray, source: NDArray, ranks?: Int32Array): void {
  if (source.size === 0) return;
  const length = laneLength(source);
  if (length > MAX_KEYS) laneByLane(target, source, sortInRuns);
  else sortInScratch(target, source, ranks && ranks.length < length / 8 ? ranks : undefined);
}

/** Fills `target` with the indices that sort each lane of real numbers stably. */
export function orderRealLanes(target: NDArray, source: NDArray): void {
  if (source.size === 0) return;
  if (laneLength(source) > MAX_KEYS) laneByLane(target, source, orderInRuns);
  else orderInScratch(target, source);
}
