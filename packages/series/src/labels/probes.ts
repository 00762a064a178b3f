// Reading the key of a lookup, and finding its rows.
import { Slice } from '@ndkit/indexing';
import { ValueError } from '@ndkit/ndarray-core';
import { describe } from '@ndkit/ndarray-core/kernel';
import { isValue } from '../column/cells.ts';
import type { Column } from '../column/column.ts';
import type { ColumnLike, Value } from '../column/dtypes.ts';
import { toColumnBeside } from '../column/from.ts';
import { takeRows } from '../column/take.ts';
import { KeyError } from '../errors.ts';
import { cellTexts } from '../format/cell-texts.ts';
import { checkJoinSize, MAX_JOIN_ROWS, type Pairs } from '../join/match.ts';
import { Index, type Label, type Labels } from './labels.ts';

/** Turns an array for each row into one for each level. */
export function transpose(labels: readonly (readonly Value[])[], nlevels: number): Value[][] {
  const odd = labels.findIndex((label) => !Array.isArray(label) || label.length !== nlevels);
  if (odd >= 0)
    throw new ValueError(
      `a label here is an array of ${nlevels} values; got ${describe(labels[odd])}`,
    );
  return Array.from({ length: nlevels }, (_, k) => labels.map((label) => label[k]));
}

function isOneLabel({ nlevels }: Index, key: unknown): boolean {
  return (
    isValue(key) || (nlevels > 1 && Array.isArray(key) && key.length > 0 && key.every(isValue))
  );
}

/** One label or several, as a column for each level of `index`. */
export function toProbes(index: Index, key: Label | Labels): readonly Column[] {
  const { nlevels, levels } = index;
  if (key instanceof Slice) throw new TypeError('a slice selects by position; use iloc');
  if (key instanceof Index && key.nlevels === nlevels) return key.levels;
  const labels = isOneLabel(index, key) ? [key] : key;
  if (nlevels === 1) return [toColumnBeside(labels as ColumnLike, levels[0])];
  if (!Array.isArray(labels)) {
    throw new TypeError(
      `the labels of a MultiIndex are arrays of ${nlevels} values; got ${describe(key)}`,
    );
  }
  return transpose(labels as Value[][], nlevels).map((values, k) =>
    toColumnBeside(values, levels[k]),
  );
}

/** Pairs each of `probes` with every row that has it as its label. One that none has throws. */
export function findLabels({ finder }: Index, probes: readonly Column[]): Pairs {
  const found = finder.keys.find(probes);
  const absent = found.indexOf(-1);
  if (absent >= 0) {
    const texts = probes.map((probe) => cellTexts(takeRows(probe, Int32Array.of(absent)))[0]);
    throw new KeyError(`the label ${describe(texts.join(', '))} is not in the index`);
  }
  const size = finder.countPairs(found, false);
  checkJoinSize(size, Math.max(MAX_JOIN_ROWS, finder.keys.codes.size));
  return finder.pair(found, false, size);
}

/** The row that has each of `probes` as its label, or -1. `user` names what needs it. */
export function rowOfEach(user: string, { finder }: Index, probes: readonly Column[]): Int32Array {
  if (!finder.isUnique) throw new ValueError(`${user} needs an index in which no label repeats`);
  return finder.keys.find(probes);
}
