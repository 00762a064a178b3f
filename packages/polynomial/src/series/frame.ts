import { type ArrayLike, asarray, type NDArray, ValueError } from '@ndkit/ndarray-core';
import { describe, describeShape, hasKind } from '@ndkit/ndarray-core/kernel';
import type { LinearMap } from '../basis.ts';

/** The options of a new series. */
export interface SeriesOptions {
  /** The two ends of the interval of x that is mapped onto `window`: by default -1 and 1. */
  domain?: ArrayLike;
  /** The two ends of the interval in which the basis is evaluated: by default -1 and 1. */
  window?: ArrayLike;
  /** The name to print: by default `'x'`. */
  symbol?: string;
}

export const FRAME_OPTIONS = ['domain', 'window', 'symbol'] as const;

/** All of a series but its coefficients. */
export interface Frame {
  readonly domain: NDArray<'float64'>;
  readonly window: NDArray<'float64'>;
  readonly symbol: string;
}

function asInterval(name: string, value: ArrayLike = [-1, 1]): NDArray<'float64'> {
  const given = asarray(value);
  if (hasKind(given.dtype, 'c')) throw new TypeError(`${name} must be real; got ${given.dtype}`);
  if (given.ndim !== 1 || given.size !== 2) {
    throw new ValueError(`${name} must hold two numbers; got shape ${describeShape(given.shape)}`);
  }
  const interval = given.astype('float64');
  const length = interval.item(1) - interval.item(0);
  if (length !== 0 && Number.isFinite(length)) return interval;
  throw new ValueError(
    `${name} must have two finite, different ends; got ${describe(interval.tolist())}`,
  );
}

/** Checks the options, and copies the intervals. */
export function asFrame({ domain, window, symbol = 'x' }: SeriesOptions = {}): Frame {
  if (typeof symbol !== 'string')
    throw new TypeError(`symbol must be a string; got ${describe(symbol)}`);
  if (!/^[\p{XID_Start}_]\p{XID_Continue}*$/u.test(symbol)) {
    throw new ValueError(`symbol must be an identifier; got ${describe(symbol)}`);
  }
  return { domain: asInterval('domain', domain), window: asInterval('window', window), symbol };
}

/** The map that takes one interval onto another. */
export function mapBetween(from: NDArray<'float64'>, to: NDArray<'float64'>): LinearMap {
  const [a, b, c, d] = [from.item(0), from.item(1), to.item(0), to.item(1)];
  return { offset: (b * c - a * d) / (b - a), scale: (d - c) / (b - a) };
}
