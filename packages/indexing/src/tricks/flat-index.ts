import {
  type ArrayLike,
  NDArray,
  type Order,
  type ShapeLike,
  ValueError,
} from '@ndkit/ndarray-core';
import {
  allocateArray,
  asIntegerArray,
  BlockReader,
  BlockWriter,
  checkChoice,
  checkOptions,
  checkRank,
  commonShape,
  describe,
  describeShape,
  stretch,
  toIntegers,
} from '@ndkit/ndarray-core/kernel';
import { keysKernels } from '../generated/keys.ts';
import { INDEX_MODES, type IndexMode } from '../plan/selection.ts';
import { findOutside } from '../walk/find-outside.ts';
import { forEachBlock } from '../walk/for-each-block.ts';

/** The options of `ravelMultiIndex`. */
export interface RavelMultiIndexOptions {
  /** One for all axes, or one for each. By default `'raise'`, which refuses negative indices too. */
  mode?: IndexMode | readonly IndexMode[];
  /** By default `'C'`. */
  order?: Order;
}

/** A shape that is only counted through, so that its size may be that of any int64. */
interface Space {
  readonly lengths: bigint[];
  readonly size: bigint;
  /** The axes, from the one that changes most slowly. */
  readonly axes: number[];
}

function toSpace(name: string, shape: ShapeLike, order: Order = 'C'): Space {
  const given = toIntegers(name, shape, 0);
  checkRank(given.length);
  const lengths = given.map(BigInt);
  const size = lengths.reduce((product, length) => product * length, 1n);
  if (size >= 2n ** 63n || !given.every(Number.isSafeInteger)) {
    throw new ValueError(`${name} ${describeShape(given)} is too large to count through in int64`);
  }
  const axes = [...given.keys()];
  return {
    lengths,
    size,
    axes: checkChoice('order', order, ['C', 'F']) === 'F' ? axes.reverse() : axes,
  };
}

function toCoordinates(multiIndex: readonly ArrayLike[] | NDArray, ndim: number): NDArray[] {
  const count = multiIndex instanceof NDArray ? multiIndex.shape[0] : multiIndex?.length;
  if (count === ndim)
    return Array.from<ArrayLike>(multiIndex).map((x) => asIntegerArray('multiIndex', x));
  throw new ValueError(
    `multiIndex must have an entry for each of ${ndim} axes; got ${count ?? describe(multiIndex)}`,
  );
}

function toModes(mode: IndexMode | readonly IndexMode[], ndim: number): IndexMode[] {
  const modes: unknown[] = Array.isArray(mode) ? mode : new Array(ndim).fill(mode);
  if (modes.length === ndim) return modes.map((each) => checkChoice('mode', each, INDEX_MODES));
  throw new ValueError(`mode must have an entry for each of ${ndim} axes; got ${modes.length}`);
}

/**
 * Turns an array of indices for each axis into a new array of flat indices into the shape `dims`.
 *
 * @throws {ValueError} for an index out of range, or the wrong number of arrays.
 * @throws {TypeError} for indices that are not integers.
 * @example
 * ravelMultiIndex([[3, 6, 6], [4, 5, 1]], [7, 6]); // [22, 41, 37]
 */
export function ravelMultiIndex(
  multiIndex: readonly ArrayLike[] | NDArray,
  dims: ShapeLike,
  options?: RavelMultiIndexOptions,
): NDArray<'int64'> {
  checkOptions('ravelMultiIndex', options, ['mode', 'order']);
  const { lengths, size, axes } = toSpace('dims', dims, options?.order);
  const modes = toModes(options?.mode ?? 'raise', axes.length);
  const coordinates = toCoordinates(multiIndex, axes.length);
  const result = allocateArray(
    'int64',
    commonShape(coordinates.map((x) => x.shape)),
    axes.length === 0,
  );
  if (result.size === 0 || axes.length === 0) return result;
  for (const axis of axes) {
    const checked = modes[axis] === 'raise' || size === 0n;
    const bad = checked ? findOutside(coordinates[axis], lengths[axis]) : undefined;
    if (bad === undefined) continue;
    throw new ValueError(
      `index ${bad} is out of bounds for axis ${axis} with size ${lengths[axis]}`,
    );
  }
  forEachBlock(result.size, (capacity) => {
    const readers = coordinates.map(
      (x) => new BlockReader(stretch(x, result.shape), 'int64', capacity),
    );
    const writer = new BlockWriter(result, 'int64', capacity);
    return (count) => {
      for (const axis of axes) {
        const [keys, mode] = [readers[axis].read(count), modes[axis]];
        if (mode !== 'raise') keysKernels()[mode](count, keys, keys, lengths[axis]);
        keysKernels().appendAxis(count, writer.slot, keys, lengths[axis], axis === axes[0]);
      }
      writer.write(count);
    };
  });
  return result;
}

/**
 * Turns flat indices into `shape` into a new array of indices for each axis.
 *
 * @throws {ValueError} for an index that is negative or out of range.
 * @throws {TypeError} for indices that are not integers.
 * @example
 * unravelIndex([22, 41, 37], [7, 6]); // [3, 6, 6] and [4, 5, 1]
 */
export function unravelIndex(
  indices: ArrayLike,
  shape: ShapeLike,
  options?: { order?: Order },
): NDArray<'int64'>[] {
  checkOptions('unravelIndex', options, ['order']);
  const { lengths, size, axes } = toSpace('shape', shape, options?.order);
  const flat = asIntegerArray('indices', indices);
  const bad = findOutside(flat, size);
  if (bad !== undefined) throw new ValueError(`index ${bad} is out of bounds for size ${size}`);
  if (axes.length === 0) {
    if (flat.ndim === 0) return [];
    throw new ValueError(`shape () takes a single index; got shape ${describeShape(flat.shape)}`);
  }
  const result = lengths.map(() => allocateArray('int64', flat.shape));
  const [slowest, ...others] = axes;
  others.reverse();
  forEachBlock(flat.size, (capacity) => {
    const reader = new BlockReader(flat, 'int64', capacity);
    const writers = result.map((coordinate) => new BlockWriter(coordinate, 'int64', capacity));
    return (count) => {
      const rest = reader.read(count);
      for (const axis of others) {
        keysKernels().removeAxis(count, writers[axis].slot, rest, lengths[axis]);
        writers[axis].write(count);
      }
      writers[slowest].write(count, rest);
    };
  });
  return result;
}
