import type { DType } from '@ndkit/ndarray-core';
import type { ColumnDType } from '@ndkit/series';
import type { SparseFormat } from '@ndkit/sparse';
import type { SymEntry } from './entry.ts';
import type { EntryKind } from './hierarchy.ts';

/** An entry's description, as plain data. What does not apply to its kind is absent. */
export interface Attributes {
  name: string;
  kind: EntryKind;
  dtype?: DType | ColumnDType;
  /** The number of elements; for a frame, of rows; for a sparse matrix, of places. */
  size?: number;
  ndim?: number;
  shape?: number[];
  /** Bytes in one element of a dense or sparse array. */
  itemsize?: number;
  /** The stored elements of a sparse matrix. */
  nnz?: number;
  format?: SparseFormat;
  /** The names of a frame's columns. */
  columns?: string[];
  /** The name of a generator's algorithm. */
  bitGenerator?: string;
}

function extent(shape: readonly number[]): Pick<Attributes, 'size' | 'ndim' | 'shape'> {
  return {
    size: shape.reduce((size, side) => size * side, 1),
    ndim: shape.length,
    shape: [...shape],
  };
}

export function attributesOf({ kind, value }: SymEntry): Omit<Attributes, 'name' | 'kind'> {
  switch (kind) {
    case 'array':
      return { dtype: value.dtype, ...extent(value.shape), itemsize: value.itemsize };
    case 'strings':
      return { dtype: 'string', ...extent([value.size]) };
    case 'categorical':
      return { dtype: 'category', ...extent([value.size]) };
    case 'series':
      return { dtype: value.dtype, ...extent(value.shape) };
    case 'frame':
      return { ...extent(value.shape), size: value.length, columns: value.columns };
    case 'sparse': {
      const { dtype, shape, data, nnz, format } = value;
      return { dtype, ...extent(shape), itemsize: data.itemsize, nnz, format };
    }
    case 'generator':
      return { bitGenerator: value.bitGenerator.state.bit_generator };
  }
}
