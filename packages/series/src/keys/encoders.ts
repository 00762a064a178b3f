// Every dtype becomes one or more lanes of words, so that one table serves them all.

import { get } from '@ndkit/indexing';
import { add, type NDArray } from '@ndkit/ndarray-core';
import { dataOf, wordsOf } from '@ndkit/ndarray-core/kernel';
import { Categorical, type Strings } from '@ndkit/strings';
import { borrowInts, inDType, type Mask } from '../buffers.ts';
import type { Column } from '../column/column.ts';
import { isKind, isText } from '../column/dtypes.ts';
import { presence } from '../column/missing.ts';
import type { Words } from './word-table.ts';

/** The words of a key column, and a way to find those of others that conform to it. */
export interface Encoding {
  lanes: Words[];
  encode(probe: Column): Words[];
}

/** The code of text that is not among the labels; a missing value has -1. */
const UNKNOWN = -2;

/** The most entries that a `Map` holds. */
const MAP_LIMIT = 2 ** 24;

function lane(values: NDArray, valid: Mask | null): Words {
  const words = values.itemsize < 4 ? values.astype('int32') : values;
  return { words: wordsOf(words), wide: values.itemsize === 8, valid: valid && dataOf(valid) };
}

function numberLanes(column: Column): Words[] {
  const values = column.values as NDArray;
  const valid = presence(column);
  // Adding zero turns -0 into 0.
  if (isKind(column.dtype, 'f')) return [lane(add(inDType(values, 'float64'), 0), valid)];
  if (column.dtype !== 'bigint') return [lane(values, valid)];
  return Array.from({ length: values.shape[1] }, (_, k) => lane(get(values, ':', k).copy(), valid));
}

/** Finds text among `labels`. Repeated searches for a few values go through a `Map`. */
function labelFinder(labels: Strings): (text: Strings) => Int32Array {
  let searches = 0;
  let codes: Map<string | null, number> | undefined;
  return (text) => {
    if (++searches < 4 || 16 * text.size > labels.size || labels.size >= MAP_LIMIT) {
      return dataOf(labels.getIndexer(text));
    }
    codes ??= new Map(labels.tolist().map((label, code) => [label, code]));
    return Int32Array.from(text, (label) => codes?.get(label) ?? -1);
  };
}

function textEncoder(labels: Strings): Encoding['encode'] {
  const find = labelFinder(labels);
  return (probe) => {
    const text = probe.values as Strings | Categorical;
    const words = borrowInts(text.size);
    if (text instanceof Categorical) {
      const codes = dataOf(text.codes);
      const known = find(text.categories).map((code) => (code < 0 ? UNKNOWN : code));
      for (let i = 0; i < codes.length; i++) words[i] = codes[i] < 0 ? -1 : known[codes[i]];
    } else {
      const [codes, missing] = [find(text), dataOf(text.isna())];
      for (let i = 0; i < codes.length; i++)
        words[i] = codes[i] >= 0 || missing[i] ? codes[i] : UNKNOWN;
    }
    return [{ words, wide: false, valid: null }];
  };
}

export function encodingOf(column: Column): Encoding {
  const { values } = column;
  if (!isText(values)) return { lanes: numberLanes(column), encode: numberLanes };
  const { codes, uniques } =
    values instanceof Categorical
      ? { codes: values.codes, uniques: values.categories }
      : values.factorize();
  return { lanes: [lane(codes, null)], encode: textEncoder(uniques) };
}
