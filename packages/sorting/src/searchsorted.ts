import {
  type ArrayLike,
  asarray,
  type DType,
  type NDArray,
  promoteTypes,
  type Scalar,
  ValueError,
} from '@ndkit/ndarray-core';
import {
  allocateArray,
  asIntegerArray,
  BlockWriter,
  blockSize,
  borrowData,
  checkArrayLike,
  checkChoice,
  checkOptions,
  describeShape,
  hasKind,
  sameShape,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { keysKernels } from './generated/keys.ts';
import { keyReader, keySlot, MAX_KEYS } from './lanes/keys.ts';
import { pick } from './lanes/pick.ts';
import { bisect, elementReader, precedes } from './lanes/scalar-order.ts';

/** The options of {@link searchsorted}. */
export interface SearchsortedOptions {
  /** Whether a value goes before (`'left'`, the default) or after the elements equal to it. */
  side?: 'left' | 'right';
  /** Indices that sort `a`, if it is not sorted itself. */
  sorter?: ArrayLike;
}

/** A search outside Wasm costs about as much as copying this many elements in. */
const ELEMENTS_PER_SEARCH = 512;

function searchInScratch(out: NDArray, table: NDArray, values: NDArray, right: boolean): void {
  const dtype = promoteTypes(table.dtype, values.dtype);
  withScratch(() => {
    const entries = keySlot(table.size);
    keyReader(table, 'tied', dtype)(entries, table.size);
    const capacity = blockSize(values.size);
    const keys = keySlot(capacity);
    const read = keyReader(values, 'tied', dtype);
    const writer = new BlockWriter(out, 'int32', capacity);
    for (let done = 0; done < values.size; done += capacity) {
      const count = Math.min(capacity, values.size - done);
      read(keys, count);
      keysKernels().search(entries, table.size, keys, count, writer.slot, right);
      writer.write(count);
    }
  });
}

/** Reads a 1-D array as it compares in `dtype`, to which it casts safely. */
function readerAs(a: NDArray, dtype: DType): (index: number) => Scalar {
  const element = elementReader(a);
  if (hasKind(a.dtype, 'c') || hasKind(dtype, 'biu')) return element;
  if (hasKind(dtype, 'f')) return (index) => Number(element(index));
  return (index) => ({ re: Number(element(index)), im: 0 });
}

/** Reads `sorter`, and checks each entry as it does. */
function sorterReader(sorter: NDArray): (index: number) => number {
  const element = elementReader(sorter);
  return (index) => {
    const place = Number(element(index));
    if (place >= 0 && place < sorter.size) return place;
    throw new ValueError(
      `sorter holds ${place}, which is out of range for ${sorter.size} elements`,
    );
  };
}

/** Searches the table where it lies, and reads only the elements that it compares. */
function searchInPlace(
  out: NDArray<'int64'>,
  table: NDArray,
  values: NDArray,
  right: boolean,
  sorter?: NDArray,
): void {
  const dtype = promoteTypes(table.dtype, values.dtype);
  const element = readerAs(table, dtype);
  const place = sorter && sorterReader(sorter);
  const entry = place ? (index: number) => element(place(index)) : element;
  const valueAt = readerAs(values.ravel(), dtype);
  const data = borrowData(out);
  for (let i = 0; i < values.size; i++) {
    const value = valueAt(i);
    const goesAfter = (index: number): boolean =>
      right ? !precedes(value, entry(index)) : precedes(entry(index), value);
    data[i] = BigInt(bisect(0, table.size, goesAfter));
  }
}

function toSorter(given: ArrayLike, table: NDArray): NDArray {
  const sorter = asIntegerArray('sorter', given);
  if (sorter.dtype === 'bool') throw new TypeError('sorter must hold integers; got booleans');
  if (sameShape(sorter.shape, table.shape)) return sorter;
  throw new ValueError(
    `sorter must have the shape of a, ${describeShape(table.shape)}; got ${describeShape(sorter.shape)}`,
  );
}

function inOrderOf(table: NDArray, sorter: NDArray): NDArray {
  const place = sorterReader(sorter);
  return pick(table, asarray(new Int32Array(sorter.size).map((_, index) => place(index))));
}

/**
 * Returns a new array, in the shape of `v`, of the places at which its values would go into the
 * sorted 1-D array `a`.
 *
 * @throws {ValueError} unless `a` is 1-D, or for a `sorter` that does not index it.
 * @example
 * searchsorted([1, 2, 2, 3], [2, 9], { side: 'right' }); // [3, 4]
 */
export function searchsorted(
  a: ArrayLike,
  v: ArrayLike,
  options?: SearchsortedOptions,
): NDArray<'int64'> {
  checkOptions('searchsorted', options, ['side', 'sorter']);
  const right = checkChoice('side', options?.side ?? 'left', ['left', 'right']) === 'right';
  const table: NDArray = asarray(checkArrayLike('a', a));
  const values: NDArray = asarray(checkArrayLike('v', v));
  if (table.ndim !== 1) {
    throw new ValueError(`a must be 1-D; got shape ${describeShape(table.shape)}`);
  }
  const sorter = options?.sorter === undefined ? undefined : toSorter(options.sorter, table);
  const result = allocateArray('int64', values.shape);
  const isReal = !hasKind(table.dtype, 'c') && !hasKind(values.dtype, 'c');
  if (isReal && table.size <= Math.min(MAX_KEYS, (values.size - 1) * ELEMENTS_PER_SEARCH)) {
    searchInScratch(result, sorter ? inOrderOf(table, sorter) : table, values, right);
  } else searchInPlace(result, table, values, right, sorter);
  return result;
}
