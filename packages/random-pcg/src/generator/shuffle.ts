import {
  type ArrayLike,
  arange,
  array,
  asarray,
  copyto,
  type NDArray,
  ValueError,
} from '@ndkit/ndarray-core';
import {
  asTarget,
  checkInteger,
  checkOptions,
  copyInto,
  normalizeAxis,
  prepareOut,
} from '@ndkit/ndarray-core/kernel';
import type { Source } from '../distributions/kernels-for.ts';
import { isList } from './is-list.ts';
import { drawSwaps, fullPass, swapEntries, swapWithinLines } from './swap-entries.ts';

/** The axis along which entries are shuffled or chosen. */
export interface AxisOption {
  /** By default 0. */
  axis?: number;
}

function shuffleList(source: Source, list: unknown[], axis: number): void {
  if (axis !== 0) throw new ValueError(`a JS array is shuffled along axis 0; got axis ${axis}`);
  if (Object.isFrozen(list) && list.length > 0)
    throw new ValueError('x is frozen; copy it to shuffle it');
  drawSwaps(source, fullPass(list.length), ({ top, partners, first, count }) => {
    for (let i = 0; i < count; i++) {
      const item = list[top - i];
      list[top - i] = list[partners[first + i]];
      list[partners[first + i]] = item;
    }
  });
}

function shuffleAxis(source: Source, a: NDArray, axis: number): void {
  const along = normalizeAxis(axis, a.ndim);
  swapEntries(source, a, along, fullPass(a.shape[along]));
}

export function shuffle(source: Source, x: unknown, options?: AxisOption): void {
  checkOptions('shuffle', options, ['axis']);
  const axis = options?.axis ?? 0;
  if (Array.isArray(x)) {
    shuffleList(source, x, axis);
    return;
  }
  const target = asTarget('x', x as ArrayLike);
  if (target.ndim === 0) throw new TypeError('cannot shuffle a 0-d array');
  normalizeAxis(axis, target.ndim);
  if (target.size > 0) shuffleAxis(source, target, axis);
}

export function permutation(source: Source, x: unknown, options?: AxisOption): NDArray | unknown[] {
  checkOptions('permutation', options, ['axis']);
  const axis = options?.axis ?? 0;
  if (isList(x)) {
    const list = [...x];
    shuffleList(source, list, axis);
    return list;
  }
  if (typeof x === 'number' || typeof x === 'bigint') {
    // A shuffle waits on the cache, of which int32 needs half as much.
    const order = arange(checkInteger('x', x), { dtype: 'int32' });
    shuffleAxis(source, order, axis);
    return order.astype('int64');
  }
  const result = array(x as ArrayLike, { order: 'C' });
  shuffleAxis(source, result, axis);
  return result;
}

export function permuted(
  source: Source,
  x: ArrayLike,
  options?: { axis?: number | null; out?: NDArray },
): NDArray {
  checkOptions('permuted', options, ['axis', 'out']);
  const [axis, out] = [options?.axis ?? undefined, options?.out];
  const input: NDArray = asarray(x);
  if (axis !== undefined) normalizeAxis(axis, input.ndim);
  else if (input.ndim === 0) throw new TypeError('cannot shuffle a 0-d array');
  const result =
    out === undefined
      ? input.copy({ order: 'K' })
      : prepareOut('permuted', out, input.dtype, input.shape, 'safe');
  if (result === out && out !== input) copyto(out, input);

  if (axis !== undefined) swapWithinLines(source, result, normalizeAxis(axis, input.ndim));
  else {
    // A view in memory order where there is one, as in NumPy; otherwise a row-major copy.
    const flat = result.ravel({ order: 'A' });
    shuffleAxis(source, flat, 0);
    if (flat.storage !== result.storage) copyInto(result, flat);
  }
  return result;
}
