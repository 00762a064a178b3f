import { errstate } from '@ndkit/errstate';
import { type DType, equal, logicalOr, type NDArray, ValueError } from '@ndkit/ndarray-core';
import { dataOf, describe, describeShape, dtypeInfo, sameShape } from '@ndkit/ndarray-core/kernel';
import { Column, type NumericDType } from '@ndkit/series';
import { Strings } from '@ndkit/strings';
import type { Dataset, Group } from 'h5wasm';
import { bytesOf } from '../buffers.ts';
import { exactCast } from '../exact-cast.ts';
import { declaredDType } from './read-dataset.ts';
import { find, type Session, stepsOf, withMemory } from './session.ts';
import { DTYPE_ATTRIBUTE, dtypeOf, STORED_AS, STRING } from './types.ts';

/** What one dataset holds. Missing strings are written as empty ones. */
export type Rows = NDArray | Strings;

/** Where rows go: from a given row, after the last, or in the place of all. */
export type Place = number | 'end' | 'all';

export interface Writer extends Session {
  readonly compress: boolean;
}

const CHUNK_BYTES = 2 ** 18;
const LEAST_CHUNK_ROWS = 256;

/** Makes the groups along a path, and returns the last. */
export function createGroups(session: Session, steps: readonly string[]): Group {
  return steps.reduce<Group>((parent, step) => {
    const group = find(session, `${parent.path}/${step}`) ?? parent.create_group(step);
    if (group instanceof session.h5.Group) return group;
    throw new ValueError(`${describe(group.path)} is a dataset, not a group`);
  }, session.file);
}

/** Makes a dataset that has the type of `rows`, and can grow along its first axis. */
export function createDataset(writer: Writer, key: string, rows: Rows): Dataset {
  const steps = stepsOf(key);
  const dtype = rows instanceof Strings ? 'string' : rows.dtype;
  const [length, ...inner] = rows.shape;
  const rowBytes = inner.reduce(
    (bytes, size) => bytes * (size || 1),
    dtype === 'string' ? 16 : dtypeInfo(dtype).itemsize,
  );
  const chunkRows = Math.min(Math.max(length, LEAST_CHUNK_ROWS), Math.ceil(CHUNK_BYTES / rowBytes));
  const stored = STORED_AS[dtype];
  const dataset = createGroups(writer, steps.slice(0, -1)).create_dataset({
    name: steps[steps.length - 1],
    dtype: stored,
    data: typeof stored === 'string' ? [] : new Map(stored.map(([part]) => [part, []])),
    shape: [0, ...inner],
    maxshape: [null, ...inner.map((size) => size || null)],
    chunks: [chunkRows, ...inner.map((size) => size || 1)],
    compression: writer.compress && dtype !== 'string' ? 'gzip' : undefined,
  });
  if (dtype === 'bool' || dtype === 'float16') dataset.create_attribute(DTYPE_ATTRIBUTE, dtype);
  writeRows(writer, dataset, rows, 'all');
  return dataset;
}

function misfitError(column: Column, row: number, dtype: string): ValueError {
  return new ValueError(
    `the dataset holds ${dtype}, which ${column.item(row, { bigint: true })} is not`,
  );
}

/** Refuses integers, such as long ids, that floats of `dtype` would round. */
export function checkNotRounded(column: Column, dtype: string): void {
  if (!dtype.startsWith('float') || !/^u?int/.test(column.dtype)) return;
  const values = column.values as NDArray;
  const back = errstate({ all: 'ignore' }, () =>
    values.astype(dtype as DType).astype(values.dtype),
  );
  const row = dataOf(logicalOr(equal(back, values), column.isna())).indexOf(0);
  if (row >= 0) throw misfitError(column, row, dtype);
}

/** The elements in `dtype`. Floats may round, but nothing else may change. */
function castRows(values: NDArray, dtype: DType): NDArray {
  const flat = values.ravel();
  if (flat.dtype === dtype || dtype.startsWith('complex'))
    return flat.astype(dtype, { copy: false });
  const column = Column.from(flat);
  checkNotRounded(column, dtype);
  const cast = exactCast(column, dtype as NumericDType);
  const misfit = typeof cast === 'number' ? cast : cast.valid ? dataOf(cast.valid).indexOf(0) : -1;
  if (misfit < 0) return (cast as Column).values as NDArray;
  throw misfitError(column, misfit, dtype);
}

/** Lays strings out at `address`: padded to `width`, or for a width of 0 as addresses of C strings. */
function placeStrings(heap: Uint8Array, address: number, strings: Strings, width: number): void {
  const { offsets, data } = strings.buffers;
  const pointers = new Uint32Array(heap.buffer, address, width ? 0 : strings.size);
  let at = address + pointers.byteLength;
  for (let row = 0; row < strings.size; row++) {
    const text = data.subarray(offsets[row], offsets[row + 1]);
    if (text.includes(0) || (width && text.length > width)) {
      const limit = width ? `of up to ${width} bytes ` : '';
      throw new ValueError(
        `the dataset holds strings ${limit}without NUL; got ${describe(strings.item(row))}`,
      );
    }
    if (!width) pointers[row] = at;
    const end = at + (width || text.length + 1);
    heap.fill(0, at + text.length, end).set(text, at);
    at = end;
  }
}

/** Gives the dataset the length that the rows need, and returns the first of them. */
function makeRoom({ module }: Session, dataset: Dataset, rows: Rows, place: Place): number {
  const { shape, maxshape, chunks } = module.get_dataset_metadata(dataset.file_id, dataset.path);
  const [count, ...inner] = rows.shape;
  if (!shape?.length || !sameShape(shape.slice(1), inner)) {
    throw new ValueError(
      `rows of shape ${describeShape(rows.shape)} do not fit a dataset of shape ${describeShape(shape ?? [])}`,
    );
  }
  const start = place === 'end' ? shape[0] : place === 'all' ? 0 : place;
  if (typeof place === 'number' && start + count > shape[0]) {
    throw new ValueError(
      `rows ${start} to ${start + count} are past the end at ${shape[0]}; use appendHdf5`,
    );
  }
  if (typeof place === 'number' || start + count === shape[0]) return start;
  const most = maxshape?.[0] ?? 0;
  if (!chunks || (most >= 0 && start + count > most)) {
    throw new ValueError(
      `the dataset cannot have ${start + count} rows; in h5py, make it with a maxshape of None`,
    );
  }
  dataset.resize([start + count, ...inner]);
  return start;
}

export function writeRows(session: Session, dataset: Dataset, rows: Rows, place: Place): void {
  const { module } = session;
  const { metadata, file_id: id, path } = dataset;
  const dtype = dtypeOf(metadata);
  if (rows instanceof Strings ? metadata.type !== STRING : !dtype) {
    throw new ValueError(
      `the dataset does not hold ${rows instanceof Strings ? 'strings' : 'plain numbers'}`,
    );
  }
  const start = makeRoom(session, dataset, rows, place);
  if (rows.size === 0) return;
  const send = (address: number): void => {
    const corner = rows.shape.map((_, axis) => BigInt(axis === 0 ? start : 0));
    module.set_dataset_data(
      id,
      path,
      rows.shape.map(BigInt),
      corner,
      corner.map(() => 1n),
      BigInt(address),
    );
  };
  if (rows instanceof Strings) {
    const filled = rows.fillna('');
    const width = metadata.vlen ? 0 : metadata.size;
    withMemory(session, width * filled.size || filled.nbytes + filled.size, (address) => {
      placeStrings(module.HEAPU8, address, filled, width);
      send(address);
    });
    return;
  }
  const declared = castRows(rows, declaredDType(dataset) ?? (dtype as DType));
  const bytes = bytesOf(dataOf(declared.astype(dtype as DType, { copy: false })));
  withMemory(session, bytes.length, (address) => {
    module.HEAPU8.set(bytes, address);
    send(address);
  });
}
