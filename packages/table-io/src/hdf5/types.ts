import type { DType } from '@ndkit/ndarray-core';
import { DTYPES } from '@ndkit/ndarray-core/kernel';
import type { Metadata } from 'h5wasm';

/** HDF5's classes of type. */
const INTEGER = 0;
const FLOAT = 1;
export const STRING = 3;
const ENUM = 8;

/** The dtype whose bytes a type has, if any. h5py stores bools as an enum, and complex numbers as records. */
export function dtypeOf({
  type,
  size,
  signed,
  enum_type: choices,
  compound_type: record,
}: Metadata): DType | undefined {
  let name = '';
  if (type === INTEGER || type === ENUM) name = `${signed ? '' : 'u'}int${8 * size}`;
  if (type === FLOAT) name = `float${8 * size}`;
  if (size === 1 && choices?.nmembers === 2 && choices.members.TRUE === 1) name = 'bool';
  const parts = record?.members.map((member) => (member.type === FLOAT ? member.name : ''));
  if (parts?.join() === 'r,i') name = `complex${8 * size}`;
  return DTYPES.find((dtype) => dtype === name);
}

/** h5wasm's names for the types that dtypes are stored as. It cannot make enums or half floats. */
// biome-ignore format: a table
export const STORED_AS: Record<DType | 'string', string | [string, string][]> = {
  bool: '<B', string: 'S', float16: '<f', float32: '<f', float64: '<d',
  int8: '<b', int16: '<h', int32: '<i', int64: '<q', uint8: '<B', uint16: '<H', uint32: '<I', uint64: '<Q',
  complex64: [['r', '<f'], ['i', '<f']], complex128: [['r', '<d'], ['i', '<d']],
};

/** The attribute that names an array's dtype, where it is stored as another. */
export const DTYPE_ATTRIBUTE = 'ndkit_dtype';
