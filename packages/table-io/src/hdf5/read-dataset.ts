import { type DType, type NDArray, ValueError } from '@ndkit/ndarray-core';
import { dataOf, describe, describeShape } from '@ndkit/ndarray-core/kernel';
import { Column } from '@ndkit/series';
import type { Strings } from '@ndkit/strings';
import type { Dataset, Metadata } from 'h5wasm';
import type { Budget } from '../budget.ts';
import { type Field, readBytesField, readNumberField } from '../fields.ts';
import { type NamedColumn, readSelected } from '../frame.ts';
import { checkColumnCount } from '../npy/layout.ts';
import { stringsFromBytes } from '../text-builder.ts';
import { unsupported } from '../unsupported.ts';
import { type Session, withMemory } from './session.ts';
import { DTYPE_ATTRIBUTE, dtypeOf, STRING } from './types.ts';

/** The value of `strpad` by which Fortran fills a string with spaces. */
const SPACE_PADDED = 2;

export interface Reader extends Session {
  readonly budget: Budget;
}

/** Runs `read` on all elements of a dataset, in which HDF5 has made plain numbers little-endian. */
function withElements<R>(
  reader: Reader,
  { file_id: id, path, metadata }: Dataset,
  read: (field: Field) => R,
): R {
  const { module, budget } = reader;
  const { size: stride, shape, vlen, compound_type: record } = metadata;
  const count = shape?.reduce((product, length) => product * length, 1) ?? 0;
  budget.spend(count * stride);
  return withMemory(reader, count * stride, (address) => {
    if (count > 0) module.get_dataset_data(id, path, null, null, null, BigInt(address));
    try {
      return read({
        bytes: module.HEAPU8.subarray(address, address + count * stride),
        stride,
        count,
        bigEndian: false,
      });
    } finally {
      const hasPointers = vlen || record?.members.some((member) => member.vlen);
      if (count > 0 && hasPointers) module.reclaim_vlen_memory(id, path, '', BigInt(address));
    }
  });
}

/** Strings of any length come as addresses of C strings. */
function readPointers({ module, budget }: Reader, field: Field): Strings {
  const heap = module.HEAPU8;
  const addresses = dataOf(readNumberField(field, 'uint32') as NDArray<'uint32'>);
  const rows = Array.from(addresses, (start) =>
    heap.subarray(start, start && heap.indexOf(0, start)),
  );
  budget.spend(rows.reduce((bytes, row) => bytes + row.length, 0));
  return stringsFromBytes(rows);
}

function readField(reader: Reader, field: Field, metadata: Metadata): Column {
  const { type, vlen, size, strpad } = metadata;
  if (type === STRING && vlen) return Column.from(readPointers(reader, field));
  if (type === STRING)
    return Column.from(readBytesField(field, size, strpad === SPACE_PADDED ? 0x20 : 0));
  const dtype = dtypeOf(metadata);
  if (!dtype || dtype.startsWith('complex')) throw unsupported('nested, complex or opaque values');
  return Column.from(readNumberField(field, dtype));
}

/** The dtype that a dataset was written from, where that is not the one it is stored as. */
export function declaredDType({ attrs }: Dataset): DType | undefined {
  return (['bool', 'float16'] as const).find((dtype) => attrs[DTYPE_ATTRIBUTE]?.value === dtype);
}

export function readArray(reader: Reader, dataset: Dataset): NDArray {
  const dtype = dtypeOf(dataset.metadata);
  if (!dtype) throw new ValueError(`${describe(dataset.path)} does not hold numbers; use readHdf5`);
  const values = withElements(reader, dataset, (field) => readNumberField(field, dtype));
  return values
    .astype(declaredDType(dataset) ?? dtype, { copy: false })
    .reshape(dataset.shape ?? [0]);
}

export function readColumn(reader: Reader, dataset: Dataset): Column {
  const { shape, metadata } = dataset;
  if (shape?.length !== 1) throw unsupported(`an array of shape ${describeShape(shape ?? [])}`);
  const column = withElements(reader, dataset, (field) => readField(reader, field, metadata));
  return column.astype((declaredDType(dataset) as 'bool' | undefined) ?? column.dtype);
}

function hasLittleEndianPart(metadata: Metadata): boolean {
  const { type, vlen, littleEndian, compound_type: record } = metadata;
  return record?.members.some(hasLittleEndianPart) ?? (type === STRING ? vlen : littleEndian);
}

/** The fields of records, the columns of a matrix, or a list under its own name. */
export function readDatasetColumns(
  reader: Reader,
  dataset: Dataset,
  wanted: readonly string[] | undefined,
): NamedColumn[] {
  const { metadata, path } = dataset;
  const shape = dataset.shape ?? [0];
  const members = metadata.compound_type?.members;
  if (shape.length > (members ? 1 : 2)) {
    throw new ValueError(`${describe(path)} has shape ${describeShape(shape)}; use readHdf5Array`);
  }
  const [count = 1, width = 1] = shape;
  checkColumnCount(width);
  const numbered = Array.from({ length: width }, (_, k) => `${k}`);
  const names =
    members?.map(({ name }) => name) ?? (shape.length === 2 ? numbered : path.split('/').slice(-1));
  // HDF5 converts the byte order of records only if all their fields share it.
  const isMixed = hasLittleEndianPart(metadata);
  return withElements(reader, dataset, ({ bytes, stride }) =>
    readSelected(names, wanted, [], (k) => {
      const member = members?.[k];
      const field = {
        bytes: bytes.subarray(member?.offset ?? k * stride),
        stride: width * stride,
        count,
        bigEndian: isMixed && member?.littleEndian === false,
      };
      return readField(reader, field, member ?? metadata);
    }),
  );
}
