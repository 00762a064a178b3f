import { describe } from '@ndkit/ndarray-core/kernel';
import type { StringsLike } from '../options.ts';
import type { StringBuffers } from './buffers.ts';
import { RowWriter } from './writer.ts';

/** Encodes JS strings; `null` and `undefined` are missing values. */
export function encodeRows(values: StringsLike): StringBuffers {
  if (typeof values !== 'object' || typeof values?.[Symbol.iterator] !== 'function') {
    throw new TypeError(`expected an array of strings; got ${describe(values)}`);
  }
  const list: readonly unknown[] = Array.isArray(values) ? values : [...values];
  let leastBytes = 0;
  for (let row = 0; row < list.length; row++) {
    const value = list[row];
    if (typeof value === 'string') leastBytes += value.length;
    else if (value != null) {
      throw new TypeError(`row ${row} must be a string or null; got ${describe(value)}`);
    }
  }
  const writer = new RowWriter(list.length, leastBytes);
  for (let row = 0; row < list.length; row++) {
    const value = list[row];
    if (typeof value === 'string') {
      writer.appendText(value);
      writer.endRow();
    } else writer.missingRow();
  }
  return writer.finish();
}

/** Encodes an argument that must be a string, as one row that fills `data`. */
export function encodeOne(name: string, value: string): StringBuffers {
  if (typeof value === 'string') return encodeRows([value]);
  throw new TypeError(`${name} must be a string; got ${describe(value)}`);
}
