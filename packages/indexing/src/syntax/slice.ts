import { type Complex, NDArray, ValueError } from '@ndkit/ndarray-core';
import { checkInteger, describe, isComplexScalar } from '@ndkit/ndarray-core/kernel';

/** One part of a slice: a number, which may be a 0-d array, or nothing. */
export type SliceBound = number | bigint | NDArray | null | undefined;

/** Python's `start:stop:step`, as {@link slice} and `s_` make it. A part left out is `null`. */
export class Slice {
  readonly start: number | null;
  readonly stop: number | null;
  /** A complex step, as in `'0:1:5j'`, asks `mgrid`, `ogrid`, `r_` or `c_` for so many points. */
  readonly step: number | Complex | null;

  /** @internal */
  constructor(start: unknown, stop: unknown, step: unknown) {
    this.start = toBound('start', start);
    this.stop = toBound('stop', stop);
    this.step = isComplexScalar(step) ? { re: step.re, im: step.im } : toBound('step', step);
    Object.freeze(this);
  }

  /**
   * The first index, the step and the number of indices that this slice takes from an axis.
   *
   * @throws {TypeError} if a part is not an integer.
   * @throws {ValueError} if the step is zero.
   */
  resolve(length: number): { start: number; step: number; count: number } {
    const step = checkInteger('the step of a slice', this.step ?? 1);
    if (step === 0) throw new ValueError('the step of a slice cannot be zero');
    const least = step < 0 ? -1 : 0;
    const most = least + length;
    const start = clamp('the start of a slice', this.start, length, least) ?? (least ? most : 0);
    const stop = clamp('the stop of a slice', this.stop, length, least) ?? (least ? -1 : most);
    return { start, step, count: Math.max(0, Math.ceil((stop - start) / step)) };
  }
}

function toBound(name: string, bound: unknown): number | null {
  if (bound === null || bound === undefined) return null;
  if (typeof bound === 'number' || typeof bound === 'bigint') return Number(bound);
  if (bound instanceof NDArray && bound.ndim === 0) return toBound(name, bound.item());
  throw new TypeError(`the ${name} of a slice must be a number or null; got ${describe(bound)}`);
}

function clamp(name: string, bound: number | null, length: number, least: number): number | null {
  if (bound === null) return null;
  const index = checkInteger(name, bound);
  return index < 0 ? Math.max(index + length, least) : Math.min(index, least + length);
}

/**
 * Makes a slice from numbers. As in Python, a lone argument is the stop, and `null` leaves a part
 * out.
 *
 * @throws {TypeError} if a part is neither a number nor `null`.
 * @example
 * get(x, slice(1, 7, 2)); // x[1:7:2]
 * get(x, slice(null, null, -1)); // x[::-1]
 */
export function slice(stop?: SliceBound): Slice;
export function slice(start: SliceBound, stop: SliceBound, step?: SliceBound | Complex): Slice;
export function slice(...parts: unknown[]): Slice {
  if (parts.length > 3) throw new TypeError(`slice takes three arguments; got ${parts.length}`);
  return parts.length < 2
    ? new Slice(null, parts[0], null)
    : new Slice(parts[0], parts[1], parts[2]);
}
