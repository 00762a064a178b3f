import { describe } from '@ndkit/ndarray-core/kernel';
import { maxBytesOf } from '@ndkit/npy/kernel';
import { Budget } from './budget.ts';

/** What to read from a binary file. */
export interface ReadOptions {
  /** The columns to read, in this order; by default all. A stored index is always read. */
  columns?: readonly string[];
  /** The most bytes that the file, and the table read from it, may take; by default 2 GiB. */
  maxBytes?: number;
}

/** What to write of a frame. */
export interface WriteOptions {
  /** Whether the row labels are written. By default they are, unless they only number the rows. */
  index?: boolean;
}

export function checkNames(name: string, value: unknown): void {
  if (
    value === undefined ||
    (Array.isArray(value) && value.every((item) => typeof item === 'string'))
  )
    return;
  throw new TypeError(`${name} must be an array of strings; got ${describe(value)}`);
}

export function checkFlags<O extends object>(
  options: O | undefined,
  names: readonly (keyof O & string)[],
): void {
  for (const name of names) {
    const value = options?.[name];
    if (value !== undefined && typeof value !== 'boolean') {
      throw new TypeError(`${name} must be true or false; got ${describe(value)}`);
    }
  }
}

/** Checks the options of a reader, and returns what it may spend. */
export function budgetOf<O extends ReadOptions>(
  caller: string,
  options: O | undefined,
  others: readonly (keyof O & string)[] = [],
): Budget {
  const budget = new Budget(maxBytesOf(caller, options, ['columns', ...others]));
  checkNames('columns', options?.columns);
  return budget;
}
