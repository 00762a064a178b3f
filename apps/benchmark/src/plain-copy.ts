import { NDArray } from '@ndkit/ndarray-core';
import { time } from './time.ts';

/** The bytes of every array in `value`, however deep in lists and objects. */
export function bytesOf(value: unknown): number {
  if (value instanceof NDArray) return value.nbytes;
  if (typeof value !== 'object' || value === null) return 0;
  return Object.values(value).reduce((total: number, item) => total + bytesOf(item), 0);
}

/** The time of a copy between two warm buffers that reads half of `bytes` and writes the rest. */
export function timePlainCopy(bytes: number, seconds: number): number {
  const [source, target] = [1, 2].map((value) => new Uint8Array(Math.ceil(bytes / 2)).fill(value));
  return time(() => target.set(source), seconds);
}
