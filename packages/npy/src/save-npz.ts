import { type ArrayLike, asarray, type NDArray, ValueError } from '@ndkit/ndarray-core';
import {
  checkChoice,
  checkOptions,
  describe,
  isArrayLike,
  isPlainObject,
} from '@ndkit/ndarray-core/kernel';
import { strToU8, zipSync } from 'fflate';
import { naming } from './naming.ts';
import { planNpy, saveNpy } from './save-npy.ts';
import { formatText } from './text-entry.ts';

/** Arrays by name. Those in a list are named `arr_0`, `arr_1` and so on, as in NumPy. */
export type NamedArrays =
  { readonly [name: string]: ArrayLike } | ReadonlyMap<string, ArrayLike> | readonly ArrayLike[];

/** `T` as named arrays. This lets in an interface, which has no index signature. */
export type AsNamedArrays<T> = NamedArrays | (object & Readonly<Record<keyof T, ArrayLike>>);

/** The options of `saveNpz`. */
export interface SaveNpzOptions {
  /** Whether to deflate the arrays, as `np.savez_compressed` does; by default not. */
  compressed?: boolean;
}

// fflate writes no ZIP64 records. The size leaves room for data that grows when it is deflated.
const MAX_ARRAYS = 0xffff;
const MAX_ARCHIVE_BYTES = 4e9;
const MAX_NAME_BYTES = 0xffff - '.npy'.length;
const RECORD_BYTES = 128;

function entriesOf(arrays: object): [string, ArrayLike][] {
  if (Array.isArray(arrays)) return Array.from(arrays, (array, i) => [`arr_${i}`, array]);
  if (arrays instanceof Map) return [...arrays];
  if (isPlainObject(arrays)) return Object.entries(arrays);
  throw new TypeError(
    `saveNpz takes an object, a Map or a list of arrays; got ${describe(arrays)}`,
  );
}

/** Refuses a name that would not be read back as it is, and returns its length in bytes. */
function checkName(name: string): number {
  if (typeof name !== 'string')
    throw new TypeError(`a name must be a string; got ${describe(name)}`);
  const { length } = strToU8(name);
  if (length <= MAX_NAME_BYTES && !/[\0\p{Surrogate}]|^__MACOSX\//u.test(name)) return length;
  throw new ValueError(
    `a name must be Unicode text of up to ${MAX_NAME_BYTES} bytes, without NUL and outside __MACOSX/; got ${describe(name)}`,
  );
}

/**
 * Copies arrays into the bytes of a `.npz` file. The same arrays always give the same bytes.
 *
 * @throws {ValueError} for more than 65,535 arrays, or more than 4 GB before compression.
 * @example
 * const bytes = saveNpz({ x: [1, 2, 3], y: new Int32Array(4) }, { compressed: true });
 */
export function saveNpz<T extends AsNamedArrays<T>>(
  arrays: T,
  options?: SaveNpzOptions,
): Uint8Array<ArrayBuffer> {
  return writeNpz(arrays, options, {});
}

/** Writes `arrays`, and after them each of `texts`, short ASCII strings, as a byte string. */
export function writeNpz(
  arrays: object,
  options: SaveNpzOptions | undefined,
  texts: Readonly<Record<string, string>>,
): Uint8Array<ArrayBuffer> {
  const entries = entriesOf(arrays);
  checkOptions('saveNpz', options, ['compressed']);
  const compressed = checkChoice('compressed', options?.compressed ?? false, [true, false]);
  if (entries.length > MAX_ARRAYS) {
    throw new ValueError(`an archive may have ${MAX_ARRAYS} arrays; got ${entries.length}`);
  }
  let total = 0;
  const planned = entries.map(([name, value]) => {
    const entry = `entry ${describe(name)}`;
    if (!isArrayLike(value)) {
      throw new TypeError(`${entry} must be an array or a scalar; got ${describe(value)}`);
    }
    const array: NDArray = naming(entry, () => asarray(value));
    total += RECORD_BYTES + 2 * checkName(name) + planNpy(array).header.length + array.nbytes;
    return { name, array };
  });
  if (total > MAX_ARCHIVE_BYTES) {
    throw new ValueError(
      `an archive may have ${MAX_ARCHIVE_BYTES} bytes; this needs ${total}, so save .npy files instead`,
    );
  }
  const files = Object.fromEntries([
    ...planned.map(({ name, array }) => [`${name}.npy`, saveNpy(array)]),
    ...Object.entries(texts).map(([name, text]) => [`${name}.npy`, formatText(text)]),
  ]);
  // ZIP keeps local time, from 1980 on.
  const zip = zipSync(files, { level: compressed ? 6 : 0, mtime: new Date(1980, 0, 1, 12) });
  return zip as Uint8Array<ArrayBuffer>;
}
