import { type ArrayLike, ValueError } from '@ndkit/ndarray-core';
import { borrowData, describe, isPlainObject } from '@ndkit/ndarray-core/kernel';
import type { StringsLike } from './options.ts';
import { toInt32 } from './row-index.ts';
import { Strings } from './strings.ts';

/** New labels for categories: all of them in order, some by their old label, or by a function. */
export type Renaming =
  | StringsLike
  | ReadonlyMap<string, string>
  | Readonly<Record<string, string>>
  | ((label: string) => string);

/** The place of each of `values` among `categories`, or -1. */
export function codesIn(categories: Strings, values: StringsLike): Int32Array {
  return borrowData(categories.getIndexer(values));
}

/** Refuses labels that repeat or are missing. */
export function checkedCategories(categories: StringsLike): Strings {
  const labels = Strings.from(categories);
  if (labels.nullCount > 0) throw new ValueError('a category cannot be a missing value');
  const repeat = borrowData(labels.factorize().codes).findIndex((code, row) => code !== row);
  if (repeat < 0) return labels;
  throw new ValueError(`categories must be distinct; ${describe(labels.item(repeat))} repeats`);
}

/** A copy of `codes`, each of which must be -1 or below `count`. */
export function checkedCodes(codes: ArrayLike, count: number): Int32Array {
  const refuse = (code: bigint): Error =>
    new ValueError(`codes must be from -1 to ${count - 1}, for ${count} categories; got ${code}`);
  return toInt32('codes', codes, -1, count, refuse);
}

function newLabels(old: Strings, renaming: Renaming): StringsLike {
  const labels = (): string[] => old.tolist() as string[];
  if (typeof renaming === 'function') return labels().map((label) => renaming(label));
  const mapping = isPlainObject(renaming) ? new Map(Object.entries(renaming)) : renaming;
  if (!(mapping instanceof Map)) return mapping as StringsLike;
  return labels().map((label) => (mapping.has(label) ? mapping.get(label) : label));
}

/** The categories that `renaming` makes of `old`. */
export function renamed(old: Strings, renaming: Renaming): Strings {
  const labels = checkedCategories(newLabels(old, renaming));
  if (labels.size === old.size) return labels;
  throw new ValueError(`expected ${old.size} new categories; got ${labels.size}`);
}
