import { type DType, IndexError, NDArray } from '@ndkit/ndarray-core';
import {
  commonShape,
  createView,
  describeShape,
  MAX_DIMENSIONS,
  normalizeIndex,
} from '@ndkit/ndarray-core/kernel';
import { ELLIPSIS, type Index } from '../syntax/index-type.ts';
import { Slice } from '../syntax/slice.ts';
import { indexKey, maskKey } from './keys.ts';
import { axesOf, type Key, type Selection } from './selection.ts';
import { axesUsedBy, type Term, toTerms } from './terms.ts';

/**
 * How the arrays of an index combine.
 * - `'numpy'`: all broadcast together. Their axes stay in place if they are neighbours in the
 *   index, integers included, and otherwise come first.
 * - `'outer'`: each acts on its own, in place.
 * - `'vectorized'`: those of integers broadcast together and come first; masks act on their own.
 */
export type Rule = 'numpy' | 'outer' | 'vectorized';

export interface IndexPlan<D extends DType = DType> extends Selection<D> {
  /** Whether a read gives `frame` itself: no array is in the index, and it names no lone element. */
  readonly isView: boolean;
}

/** The number of axes that the ellipsis stands for, be it written or implied at the end. */
function spareAxes(a: NDArray, terms: readonly Term[]): number {
  if (terms.indexOf(ELLIPSIS) !== terms.lastIndexOf(ELLIPSIS)) {
    throw new IndexError("an index can have only one ellipsis, '...'");
  }
  let used = 0;
  for (const term of terms) used += axesUsedBy(term);
  if (used <= a.ndim) return a.ndim - used;
  throw new IndexError(`too many indices: the array has ${a.ndim} axes, but ${used} were indexed`);
}

function keyOf(a: NDArray, axis: number, values: NDArray, place: number): Key {
  const into = axesOf(a, axis, axis + axesUsedBy(values));
  if (values.dtype !== 'bool') return indexKey(values, place, into, axis);
  // NumPy lets an empty axis of a mask stand for an axis of any length.
  const wrong = values.shape.findIndex((length, i) => length > 0 && length !== into.shape[i]);
  if (wrong < 0) return maskKey(values, place, into);
  throw new IndexError(
    `the mask has length ${values.shape[wrong]} where axis ${axis + wrong} has length ${into.shape[wrong]}`,
  );
}

function jointShape(keys: readonly Key[]): number[] {
  const shapes = keys.map((key) => key.shape);
  try {
    return commonShape(shapes);
  } catch {
    throw new IndexError(
      `index arrays could not be broadcast together with shapes ${shapes.map(describeShape).join(' ')}`,
    );
  }
}

function areNeighbours(terms: readonly Term[]): boolean {
  const advanced = terms.map((term) => typeof term === 'number' || term instanceof NDArray);
  return !advanced.slice(advanced.indexOf(true), advanced.lastIndexOf(true)).includes(false);
}

/** Checks an index against `a`, all but the values in its arrays, and plans what it selects. */
export function planIndex<D extends DType>(
  a: NDArray<D>,
  index: readonly Index[],
  rule: Rule,
): IndexPlan<D> {
  const terms = toTerms(index);
  const spare = spareAxes(a, terms);
  const shape: number[] = [];
  const strides: number[] = [];
  const joint: Key[] = [];
  let keys: Key[] = [];
  let { offset } = a;
  let axis = 0;
  let place = 0;
  let hasArray = false;
  const addAxis = (length: number, stride: number): void => {
    shape.push(length);
    strides.push(stride);
  };

  for (const term of terms) {
    if (term === null) addAxis(1, 0);
    else if (term === ELLIPSIS) {
      for (const end = axis + spare; axis < end; axis++) addAxis(a.shape[axis], a.strides[axis]);
    } else if (term instanceof Slice) {
      const { start, step, count } = term.resolve(a.shape[axis]);
      if (count > 0) offset += start * a.strides[axis];
      addAxis(count, (count > 1 ? step : 1) * a.strides[axis] + 0);
    } else if (typeof term === 'number' || (term.ndim === 0 && term.dtype !== 'bool')) {
      const whole = typeof term === 'number' ? term : Number(term.itemBigInt());
      offset += normalizeIndex(whole, a.shape[axis], axis) * a.strides[axis];
    } else {
      const key = keyOf(a, axis, term, shape.length);
      if (rule === 'numpy' || (rule === 'vectorized' && key.mode !== 'mask')) {
        place = shape.length;
        joint.push(key);
      } else {
        for (const length of key.shape) addAxis(length, 0);
        keys.push(key);
      }
    }
    hasArray ||= term instanceof NDArray;
    axis += axesUsedBy(term);
  }
  for (; axis < a.ndim; axis++) addAxis(a.shape[axis], a.strides[axis]);

  if (joint.length > 0) {
    const lengths = jointShape(joint);
    if (rule === 'vectorized' || !areNeighbours(terms)) place = 0;
    shape.splice(place, 0, ...lengths);
    strides.splice(place, 0, ...lengths.map(() => 0));
    keys = keys.map((key) => ({ ...key, end: key.end + lengths.length }));
    // Indices that broadcast to nothing are never used, and NumPy does not check them.
    if (!lengths.includes(0))
      keys.push(...joint.map((k) => ({ ...k, end: place + lengths.length })));
  }
  if (shape.length > MAX_DIMENSIONS) {
    throw new IndexError(
      `an array may have ${MAX_DIMENSIONS} dimensions; this index gives ${shape.length}`,
    );
  }
  const isView = !hasArray && (shape.length > 0 || terms.includes(ELLIPSIS));
  return { source: a, frame: createView(a, shape, strides, offset), keys, isView };
}
