import { ValueError } from '@ndkit/ndarray-core';

/** The edges of an axis are held in Wasm memory, which never shrinks. */
const MAX_AXIS_BINS = 2 ** 24;

const MAX_BINS = 2 ** 28;

export function checkAxisBins(name: string, bins: number): void {
  if (bins <= MAX_AXIS_BINS) return;
  throw new ValueError(`${name} asks for ${bins} bins; the limit is 2^24 along one axis`);
}

export function checkTotalBins(name: string, bins: number): void {
  if (bins > MAX_BINS)
    throw new ValueError(`${name} asks for ${bins} bins; the limit is 2^28 in all`);
}
