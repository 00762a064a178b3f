import { type ArrayLike, asarray, IndexError, type NDArray, ValueError } from '@ndkit/ndarray-core';
import {
  apartFrom,
  asIntegerArray,
  asTarget,
  checkChoice,
  checkOptions,
} from '@ndkit/ndarray-core/kernel';
import { cycled } from './cycled.ts';
import { planAlong } from './plan/along-axis.ts';
import { indexKey, maskKey } from './plan/keys.ts';
import { INDEX_MODES, type IndexMode } from './plan/selection.ts';
import type { Target } from './set.ts';
import { copyWhere } from './walk/copy-where.ts';
import { writeSelection } from './walk/write-selection.ts';

function asMaskOf(target: NDArray, mask: ArrayLike): NDArray {
  const given = asarray(mask);
  if (given.size === target.size) return given;
  throw new ValueError(`mask must have the size of a, ${target.size}; got ${given.size}`);
}

/**
 * Sets the elements at flat `indices` to `values`, in place. The values repeat if they are too
 * few, and `mode` is that of `take`. A refused write changes nothing.
 *
 * @throws {IndexError} for an index out of range.
 * @throws {TypeError} if `indices` are not integers.
 * @example
 * put(x, [0, 2], [-44, -55]);
 */
export function put(
  a: Target,
  indices: ArrayLike,
  values: ArrayLike,
  options?: { mode?: IndexMode },
): void {
  checkOptions('put', options, ['mode']);
  const mode = checkChoice('mode', options?.mode ?? 'raise', INDEX_MODES);
  const target = asTarget('a', a);
  const keys = asIntegerArray('indices', indices);
  if (target.size === 0 && keys.size > 0) throw new IndexError('cannot put into an empty array');
  const source = cycled(values, keys.size, target, 'unsafe');
  const selection = planAlong(target, null, (at, into) =>
    indexKey(keys, at, into, undefined, mode),
  );
  if (source) writeSelection(selection, source);
}

/**
 * Sets the elements where `mask` is true to the first, second and later of `values`, in place. The
 * values repeat if they are too few. It undoes `extract`.
 *
 * @throws {ValueError} if `mask` has another size than `a`, or there is no value to place.
 * @throws {TypeError} if `values` is an array that does not cast safely.
 * @example
 * place(x, greater(x, 2), [44, 55]); // [0 1 2 3 4 5] becomes [0 1 2 44 55 44]
 */
export function place(a: Target, mask: ArrayLike, values: ArrayLike): void {
  const target = asTarget('a', a);
  const selection = planAlong(target, null, (at, into) =>
    maskKey(asMaskOf(target, mask), at, into),
  );
  const { size } = selection.frame;
  const source = cycled(values, size, target, 'safe');
  if (source) writeSelection(selection, source);
  else if (size > 0) throw new ValueError(`values is empty, but mask selects ${size} elements`);
}

/**
 * Sets each element where `mask` is true to the value at the same flat index, in place. The values
 * repeat if they are fewer than the elements of `a`.
 *
 * @throws {ValueError} if `mask` has another size than `a`.
 * @throws {TypeError} if `values` is an array that does not cast safely.
 * @example
 * putmask(x, greater(x, 2), [44, 55]); // [0 1 2 3 4 5] becomes [0 1 2 55 44 55]
 */
export function putmask(a: Target, mask: ArrayLike, values: ArrayLike): void {
  const target = asTarget('a', a);
  const chosen = apartFrom(target, asMaskOf(target, mask));
  const source = cycled(values, target.size, target, 'safe');
  if (source) copyWhere(target, chosen, source);
}
