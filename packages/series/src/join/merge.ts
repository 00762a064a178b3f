import { scope, ValueError } from '@ndkit/ndarray-core';
import { checkChoice, checkOptions, describe } from '@ndkit/ndarray-core/kernel';
import type { Column } from '../column/column.ts';
import { unify } from '../column/concat.ts';
import { commonDType } from '../column/dtypes.ts';
import { isBlank } from '../column/missing.ts';
import { takeRows } from '../column/take.ts';
import { type NamedColumn, toNames } from '../frame/columns.ts';
import { DataFrame } from '../frame/data-frame.ts';
import { Index } from '../labels/labels.ts';
import { keyOfPairs, sortPairs } from './join-keys.ts';
import { type JoinKind, matchRows, readMaxRows } from './match.ts';

export interface MergeOptions {
  /** Whose rows without a partner are kept; by default `'inner'`, which keeps none. */
  how?: JoinKind;
  /** The keys, as columns or index levels of both frames; by default all shared columns. */
  on?: string | readonly string[];
  leftOn?: string | readonly string[];
  rightOn?: string | readonly string[];
  /** What is added to other names that both frames have; by default `['_x', '_y']`. */
  suffixes?: readonly [left: string, right: string];
  /** Sorts the result by its keys, which an outer join always does. */
  sort?: boolean;
  /** A join of more rows is refused before it is made; by default 100 million. */
  maxRows?: number;
}

function keyNames(
  left: DataFrame,
  right: DataFrame,
  { on, leftOn, rightOn }: MergeOptions,
): (readonly string[])[] {
  if (leftOn === undefined && rightOn === undefined) {
    const shared = left.columns.filter((name) => right.columns.includes(name));
    if (on === undefined && shared.length === 0) {
      throw new ValueError('the frames share no column to merge on; set leftOn and rightOn');
    }
    return [toNames('on', on ?? shared), toNames('on', on ?? shared)];
  }
  if (on !== undefined || leftOn === undefined || rightOn === undefined) {
    throw new ValueError('merge takes either on, or both leftOn and rightOn');
  }
  const names = [toNames('leftOn', leftOn), toNames('rightOn', rightOn)];
  if (names[0].length === names[1].length) return names;
  throw new ValueError(
    `leftOn and rightOn must name as many columns; got ${describe(leftOn)} and ${describe(rightOn)}`,
  );
}

/** Two keys that can be matched. Text takes one dtype; numbers are compared as they are. */
function comparable(name: string, left: Column, right: Column): Column[] {
  const common = commonDType(left.dtype, right.dtype);
  if (common === 'string' || common === 'category') return unify([left, right]);
  if (common) return [left, right];
  if ([left, right].some((key) => key.size === 0 || isBlank(key))) return unify([left, right]);
  throw new ValueError(
    `cannot merge on ${describe(name)}, which is ${left.dtype} on the left and ${right.dtype} on the right; convert one with astype`,
  );
}

/** The columns of a frame, after any of its `keys` that are levels of its index. */
function withKeys(frame: DataFrame, keys: readonly string[]): NamedColumn[] {
  const levels = [...new Set(keys)].filter((name) => !frame.columns.includes(name));
  return [
    ...levels.map((name): NamedColumn => [name, frame.keyColumns('on', name)[0]]),
    ...frame.entries(),
  ];
}

function readSuffixes({ suffixes = ['_x', '_y'] }: MergeOptions): readonly string[] {
  if (
    Array.isArray(suffixes) &&
    suffixes.length === 2 &&
    suffixes.every((end) => typeof end === 'string')
  )
    return suffixes;
  throw new TypeError(`suffixes must be two strings; got ${describe(suffixes)}`);
}

/**
 * Returns a new frame that pairs the rows of two whose keys are equal, in pandas' order. Missing
 * keys match one another, and categories match by label. Where a row has no partner, the other
 * frame's values are missing, in their own dtypes.
 *
 * @throws {KeyError} for a key that is not a column.
 * @throws {ValueError} for keys that cannot be equal, as numbers and strings.
 * @throws {RangeError} if the result would have more than `maxRows` rows.
 * @example
 * merge(flights, airports, { leftOn: 'origin', rightOn: 'iata', how: 'left' });
 */
export function merge(left: DataFrame, right: DataFrame, options: MergeOptions = {}): DataFrame {
  const odd = [left, right].findIndex((frame) => !(frame instanceof DataFrame));
  if (odd >= 0) throw new TypeError(`merge takes two frames; got ${describe([left, right][odd])}`);
  checkOptions('merge', options, ['how', 'on', 'leftOn', 'rightOn', 'suffixes', 'sort', 'maxRows']);
  const how = checkChoice('how', options.how ?? 'inner', ['inner', 'left', 'right', 'outer']);
  const [leftSuffix, rightSuffix] = readSuffixes(options);
  const [leftNames, rightNames] = keyNames(left, right, options);
  const [leftColumns, rightColumns] = [
    left.keyColumns('on', leftNames),
    right.keyColumns('on', rightNames),
  ];
  const sides = [withKeys(left, leftNames), withKeys(right, rightNames)];
  // A key with one name on both sides becomes one column.
  const sharedKey = (name: string): number =>
    leftNames.findIndex((key, k) => key === name && rightNames[k] === name);
  const clashes = (name: string): boolean =>
    sharedKey(name) < 0 && sides.every((side) => side.some(([other]) => other === name));

  return scope(() => {
    const keys = leftNames.map((name, k) => comparable(name, leftColumns[k], rightColumns[k]));
    const [leftKeys, rightKeys] = [0, 1].map((side) => keys.map((pair) => pair[side]));
    const matched = matchRows(leftKeys, rightKeys, how, readMaxRows(options.maxRows));
    const pairs =
      options.sort || how === 'outer' ? sortPairs(leftKeys, rightKeys, matched) : matched;
    const fromLeft = sides[0].map(([name, column]): NamedColumn => {
      const k = sharedKey(name);
      if (k >= 0) return [name, keyOfPairs(leftKeys[k], rightKeys[k], pairs)];
      return [clashes(name) ? name + leftSuffix : name, takeRows(column, pairs.left)];
    });
    const fromRight = sides[1]
      .filter(([name]) => sharedKey(name) < 0)
      .map(
        ([name, column]): NamedColumn => [
          clashes(name) ? name + rightSuffix : name,
          takeRows(column, pairs.right),
        ],
      );
    return new DataFrame([...fromLeft, ...fromRight], Index.range(pairs.left.length));
  });
}
