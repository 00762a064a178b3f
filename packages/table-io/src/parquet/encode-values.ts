// Parquet's PLAIN encoding, dictionaries and statistics, for columns without a missing value. They
// work on the buffers, because a JS value for each row would cost far more than all the rest.

import { frombuffer, linspace, max, min, type NDArray } from '@ndkit/ndarray-core';
import { dataOf } from '@ndkit/ndarray-core/kernel';
import { Column } from '@ndkit/series';
import { unique } from '@ndkit/sorting';
import type { Strings } from '@ndkit/strings';
import type { Statistics } from 'hyparquet';
import { packBits } from '../arrow/bitmaps.ts';
import { bytesOf } from '../buffers.ts';

/** A dictionary is tried only if this many values, spread evenly, have enough repeats. */
const SAMPLE_SIZE = 1000;
const MOST_DISTINCT = 0.9;

const LENGTH_BYTES = 4;

/** Row `i` is entry `codes[i]`. */
export interface Dictionary {
  readonly entries: Column;
  readonly codes: Int32Array;
}

/** Parquet has no integers of under 32 bits. */
function widened(values: NDArray): NDArray {
  return /^u?int(8|16)$/.test(values.dtype) ? values.astype('int32') : values;
}

function textBytes({ buffers: { offsets }, size }: Strings): number {
  return LENGTH_BYTES * size + offsets[size] - offsets[0];
}

function encodeText(text: Strings): Uint8Array {
  const { offsets, data } = text.buffers;
  const bytes = new Uint8Array(textBytes(text));
  const view = new DataView(bytes.buffer);
  for (let row = 0, at = 0; row < text.size; row++) {
    const [start, end] = [offsets[row], offsets[row + 1]];
    view.setInt32(at, end - start, true);
    at += LENGTH_BYTES;
    if (end - start > 64) bytes.set(data.subarray(start, end), at);
    else for (let i = start; i < end; i++) bytes[at + i - start] = data[i];
    at += end - start;
  }
  return bytes;
}

export function encodePlain(column: Column): Uint8Array {
  if (column.is('string')) return encodeText(column.values);
  if (column.is('bool')) return packBits(column.values);
  return bytesOf(dataOf(widened(column.values as NDArray)));
}

/** The length of what {@link encodePlain} gives. */
export function plainBytes(column: Column): number {
  return column.is('string') ? textBytes(column.values) : encodePlain(column).length;
}

/** Numbers are told apart by their bits, so that both zeros survive. */
function factorize(column: Column): Dictionary {
  if (column.is('string')) {
    const { codes, uniques } = column.values.factorize();
    return { entries: Column.from(uniques), codes: dataOf(codes) };
  }
  const numbers = column.values as NDArray;
  const dtype = `uint${8 * numbers.itemsize}` as 'uint8' | 'uint16' | 'uint32' | 'uint64';
  const bits = frombuffer(dataOf(numbers), { dtype });
  const { indices, inverseIndices } = unique(bits, { returnIndex: true, returnInverse: true });
  return { entries: column.take(indices), codes: dataOf(inverseIndices.astype('int32')) };
}

export function codeBits({ entries }: Dictionary): number {
  return 32 - Math.clz32(Math.max(entries.size - 1, 0));
}

/** A dictionary, if it and its codes would take at most half the room. */
export function dictionaryOf(column: Column): Dictionary | undefined {
  const { size } = column;
  if (size === 0 || column.is('bool')) return undefined;
  if (size > SAMPLE_SIZE) {
    const sample = column.take(linspace(0, size - 1, SAMPLE_SIZE).astype('int32'));
    if (plainBytes(factorize(sample).entries) > MOST_DISTINCT * plainBytes(sample))
      return undefined;
  }
  const dictionary = factorize(column);
  const bytes = plainBytes(dictionary.entries) + (size * codeBits(dictionary)) / 8;
  return 2 * bytes <= plainBytes(column) ? dictionary : undefined;
}

export function boundsOf(column: Column): Pick<Statistics, 'min_value' | 'max_value'> {
  if (column.size === 0) return {};
  if (column.is('string')) {
    return { min_value: column.values.min() as string, max_value: column.values.max() as string };
  }
  const [least, most] = [min, max]
    .map((end) => end(column.values as NDArray, { keepdims: true }))
    .map((end) => (/^u?int64$/.test(end.dtype) ? end.itemBigInt() : (end.item() as number)));
  // The format asks that a bound of zero take in both zeros.
  return { min_value: least === 0 ? -0 : least, max_value: most === 0 ? 0 : most };
}
