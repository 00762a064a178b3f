import { all, concatenate, type NDArray, ones, ValueError } from '@ndkit/ndarray-core';
import { Categorical, Strings } from '@ndkit/strings';
import { cast } from './cast.ts';
import { Column } from './column.ts';
import { type ColumnDType, commonDType, isKind } from './dtypes.ts';
import { type Limbs, widenLimbs } from './limbs.ts';
import { isBlank } from './missing.ts';
import { missingLike } from './take.ts';

/** `other` with the categories of `model`, if it has the same ones and, where ordered, in order. */
function inCategoriesOf(model: Categorical, other: Categorical): Categorical | undefined {
  const { categories, ordered } = model;
  if (ordered !== other.ordered || categories.size !== other.categories.size) return undefined;
  if (categories === other.categories || categories.equals(other.categories)) return other;
  return !ordered && all(other.categories.isin(categories))
    ? other.setCategories(categories)
    : undefined;
}

function sharedDType(columns: readonly Column[]): ColumnDType {
  const filled = columns.filter(({ size }) => size > 0);
  const dtypes = (filled.length > 0 ? filled : columns).map(({ dtype }) => dtype);
  if (dtypes.length === 0) throw new ValueError('there is nothing to concatenate');
  return dtypes.reduce((a, b) => {
    const common = commonDType(a, b);
    if (common) return common;
    throw new TypeError(`one column cannot hold both ${a} and ${b} values; convert with astype`);
  });
}

/** Gives columns without any value the dtype of the text or times beside them. */
function typeBlanks(columns: readonly Column[]): readonly Column[] {
  const model = columns.find(({ dtype, size }) => size > 0 && isKind(dtype, 'scMm'));
  if (!model) return columns;
  return columns.map((column) => (isBlank(column) ? missingLike(model, column.size) : column));
}

/** Casts columns to one dtype. Categoricals stay so only if they have the same categories. */
export function unify(given: readonly Column[]): Column[] {
  const columns = typeBlanks(given);
  const dtype = sharedDType(columns);
  const parts = columns.map((column) => cast(column, dtype));
  if (dtype === 'bigint') {
    const limbs = parts.map(({ values }) => values as Limbs);
    const width = limbs.reduce((most, { shape }) => Math.max(most, shape[1]), 1);
    const [{ maxBits }] = parts;
    const bits = parts.every((part) => part.maxBits === maxBits) ? maxBits : null;
    return parts.map(({ valid }, k) => new Column(dtype, widenLimbs(limbs[k], width), valid, bits));
  }
  if (dtype !== 'category') return parts;
  const model = parts[0].values as Categorical;
  const recoded = parts.map(({ values }) => inCategoriesOf(model, values as Categorical));
  if (recoded.includes(undefined)) return parts.map((part) => cast(part, 'string'));
  return recoded.map((values) => new Column(dtype, values as Categorical));
}

export function concatColumns(columns: readonly Column[]): Column {
  const parts = unify(columns);
  const [{ dtype, maxBits }] = parts;
  const buffers = parts.map(({ values }) => values);
  if (dtype === 'category') return new Column(dtype, Categorical.concat(buffers as Categorical[]));
  if (dtype === 'string') return new Column(dtype, Strings.concat(buffers as Strings[]));
  const valid = parts.some((part) => part.valid)
    ? concatenate(parts.map((part) => part.valid ?? ones(part.size, { dtype: 'bool' })))
    : null;
  return new Column(dtype, concatenate(buffers as NDArray[]), valid, maxBits);
}
