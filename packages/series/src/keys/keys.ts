import type { NDArray } from '@ndkit/ndarray-core';
import { allocateArray, dataOf } from '@ndkit/ndarray-core/kernel';
import { borrowInts } from '../buffers.ts';
import type { Column } from '../column/column.ts';
import { conform } from './conform.ts';
import { type Encoding, encodingOf } from './encoders.ts';
import { type Words, WordTable } from './word-table.ts';

/** A pair of codes as one key: a small number if `counts` allow, so that it needs no hashing. */
function pairUp(a: Int32Array, b: Int32Array, [countA, countB]: readonly number[]): Words {
  const wide = countA * countB >= 2 ** 31;
  const words = borrowInts(wide ? 2 * a.length : a.length);
  for (let i = 0; i < a.length; i++) {
    if (wide) {
      words[2 * i] = a[i];
      words[2 * i + 1] = b[i];
    } else words[i] = (a[i] | b[i]) < 0 ? -1 : a[i] * countB + b[i];
  }
  return { words, wide, valid: null };
}

/**
 * Numbers the distinct rows of some columns from 0, in order of first appearance, and finds other
 * rows among them. A missing value is a key like any other.
 */
export class Keys {
  /** The number of each row. */
  readonly codes: NDArray<'int32'>;
  /** The number of distinct rows. */
  readonly count: number;
  private readonly columns: readonly Column[];
  private readonly encoders: Encoding['encode'][];
  /** One for each lane, and after every lane but the first, one for its pairing with those before. */
  private readonly tables: WordTable[] = [];

  constructor(columns: readonly Column[]) {
    const encodings = columns.map(encodingOf);
    this.columns = columns;
    this.encoders = encodings.map(({ encode }) => encode);
    this.codes = allocateArray('int32', [columns[0].size]);
    const lanes = encodings.flatMap((encoding) => encoding.lanes);
    this.fold(lanes, dataOf(this.codes), (step, words, codes) => {
      this.tables[step] = new WordTable(words, codes);
    });
    this.count = this.tables[this.tables.length - 1].count;
  }

  /** The number of each row of `probes`, whatever their dtypes, or -1 where there is none. */
  find(probes: readonly Column[]): Int32Array {
    const conformed = probes.map((probe, k) => conform(probe, this.columns[k]));
    const lanes = conformed.flatMap(({ column }, k) => this.encoders[k](column));
    const codes = borrowInts(probes[0].size);
    this.fold(lanes, codes, (step, words, found) => this.tables[step].find(words, found));
    for (const { fits } of conformed) {
      if (fits === null) continue;
      const flags = dataOf(fits);
      for (let i = 0; i < codes.length; i++) if (!flags[i]) codes[i] = -1;
    }
    return codes;
  }

  /** The first row that has each number. */
  firstRows(): Int32Array {
    const codes = dataOf(this.codes);
    const rows = borrowInts(this.count);
    for (let row = 0, next = 0; next < rows.length; row++)
      if (codes[row] === next) rows[next++] = row;
    return rows;
  }

  private fold(
    [first, ...rest]: Words[],
    codes: Int32Array,
    number: (step: number, words: Words, codes: Int32Array) => void,
  ): void {
    number(0, first, codes);
    rest.forEach((lane, k) => {
      const next = borrowInts(codes.length);
      number(2 * k + 1, lane, next);
      const counts = [this.tables[2 * k].count, this.tables[2 * k + 1].count];
      number(2 * k + 2, pairUp(codes, next, counts), codes);
    });
  }
}
