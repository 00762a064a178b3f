import { ValueError } from '@ndkit/ndarray-core';
import { describe } from '@ndkit/ndarray-core/kernel';
import { Slice } from '../syntax/slice.ts';

/** A slice read as a range of numbers. */
export interface Range {
  readonly start: number;
  readonly stop: number;
  readonly step: number;
  readonly count: number;
  /** Whether the step was imaginary, which gives the count and makes `stop` the last value. */
  readonly counted: boolean;
  /** Whether all its values are integers by their type, as Python would have it. */
  readonly whole: boolean;
}

export function toRange(entry: unknown): Range {
  if (!(entry instanceof Slice) || entry.stop === null) {
    const found = entry instanceof Slice ? 'a slice without one' : describe(entry);
    throw new TypeError(`a range is a slice with a stop, such as '0:5' or '0:1:5j'; got ${found}`);
  }
  const [start, stop, given] = [entry.start ?? 0, entry.stop, entry.step ?? 1];
  if (given === 0) throw new ValueError('the step of a range cannot be zero');
  const counted = typeof given !== 'number';
  const count = counted
    ? Math.trunc(Math.hypot(given.re, given.im))
    : Math.ceil((stop - start) / given);
  if (!Number.isFinite(count))
    throw new ValueError(`the range from ${start} to ${stop} has no finite length`);
  const step = counted ? (count > 1 ? (stop - start) / (count - 1) : 1) : given;
  const whole = !counted && [start, stop, step].every(Number.isSafeInteger);
  return { start, stop, step, count: Math.max(0, count), counted, whole };
}
