import { any, canCast } from '@ndkit/ndarray-core';
import { decodeFloat16, dtypeInfo, encodeFloat16, fitsInteger } from '@ndkit/ndarray-core/kernel';
import { type Mask, maskWhere } from '../buffers.ts';
import { cast } from '../column/cast.ts';
import { type Cell, cellReader, fromCells } from '../column/cells.ts';
import { Column } from '../column/column.ts';
import { commonDType, isKind, isNumeric } from '../column/dtypes.ts';
import { type Limbs, toLimbs } from '../column/limbs.ts';
import { presence } from '../column/missing.ts';
import { missingLike } from '../column/take.ts';

/** Keys in the dtype of those that they are looked up among. */
export interface Conformed {
  column: Column;
  /** False for a value that this dtype cannot hold exactly, and that so equals none of its own. */
  fits: Mask | null;
}

function holdsExactly({ dtype, values }: Column): (cell: number | bigint) => boolean {
  const isWhole = (cell: number | bigint): boolean =>
    typeof cell === 'bigint' || Number.isInteger(cell);
  if (!isNumeric(dtype)) {
    const bits = 64 * (values as Limbs).shape[1];
    return (cell) => isWhole(cell) && BigInt.asIntN(bits, BigInt(cell)) === BigInt(cell);
  }
  if (dtype === 'bool') return (cell) => Number(cell) === 0 || Number(cell) === 1;
  if (isKind(dtype, 'iu')) return (cell) => isWhole(cell) && fitsInteger(cell, dtypeInfo(dtype));
  const toHalf = (value: number): number => decodeFloat16(encodeFloat16(value));
  const round = dtype === 'float64' ? Number : dtype === 'float32' ? Math.fround : toHalf;
  // biome-ignore lint/suspicious/noDoubleEquals: it compares a number with a bigint exactly
  return (cell) => round(Number(cell)) == cell;
}

/** Numbers become text as categories, where a search for one would silently find nothing. */
export function checkCategoryMatch(a: Column, b: Column): void {
  const other = a.dtype === 'category' ? b : b.dtype === 'category' ? a : undefined;
  if (!other || isKind(other.dtype, 'sc') || !any(other.notna())) return;
  throw new TypeError(
    `categories are text, and never equal ${other.dtype} values; give text, or convert with astype`,
  );
}

/** Brings `probe` to the dtype of `model`, so that keys are equal only if their values are. */
export function conform(probe: Column, model: Column): Conformed {
  const { dtype: from, size } = probe;
  const { dtype } = model;
  if (commonDType(from, dtype) === undefined) {
    checkCategoryMatch(probe, model);
    const present = presence(probe);
    return {
      column: missingLike(model, size),
      fits: present ? probe.isna() : maskWhere(size, () => false),
    };
  }
  if (isKind(dtype, 'sc') || (from === dtype && dtype !== 'bigint'))
    return { column: probe, fits: null };
  const rounds = isKind(dtype, 'f') && (from === 'int64' || from === 'uint64');
  if (isNumeric(from) && isNumeric(dtype) && canCast(from, dtype) && !rounds) {
    return { column: cast(probe, dtype), fits: null };
  }
  const [read, holds] = [cellReader(probe), holdsExactly(model)];
  const fitting = (row: number): Cell => {
    const cell = read(row);
    return typeof cell === 'boolean'
      ? Number(cell)
      : cell !== null && holds(cell as number)
        ? cell
        : null;
  };
  const fits = maskWhere(size, (row) => read(row) === null || fitting(row) !== null);
  if (dtype !== 'bigint') return { column: fromCells(dtype, size, fitting), fits };
  const integers = Array.from({ length: size }, (_, row) => BigInt(fitting(row) ?? 0));
  const limbs = toLimbs(integers, (model.values as Limbs).shape[1]);
  return { column: new Column(dtype, limbs, presence(probe)), fits };
}
