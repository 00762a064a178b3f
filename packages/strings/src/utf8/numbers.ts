import { readFloat, readInteger } from '@ndkit/bytes/kernel';
import {
  type ArrayLike,
  type DType,
  type NDArray,
  OverflowError,
  ValueError,
} from '@ndkit/ndarray-core';
import {
  allocateArray,
  asarrayPreferIntegers,
  borrowData,
  checkChoice,
  checkInteger,
  checkOptions,
  describe,
  dtypeInfo,
  fitsInteger,
  formatScalar,
  hasKind,
  readExact,
  writeScalar,
} from '@ndkit/ndarray-core/kernel';
import type { AstypeOptions } from '../options.ts';
import { oneAxis } from '../row-index.ts';
import { isValid, type StringBuffers, sizeOf } from './buffers.ts';
import { decodeRow } from './decode.ts';
import { RowWriter } from './writer.ts';

/** Reads each row as a number. */
export function parseNumbers<D extends DType>(
  rows: StringBuffers,
  dtype: D,
  options?: AstypeOptions,
): NDArray<D> {
  checkOptions('astype', options, ['errors', 'na']);
  const coerce =
    checkChoice('errors', options?.errors ?? 'raise', ['raise', 'coerce']) === 'coerce';
  const isFloat = dtypeInfo<DType>(dtype).kind === 'f';
  if (!hasKind(dtype, 'iuf'))
    throw new TypeError(`text casts to integers and floats, not ${dtype}`);
  const na = options?.na ?? (isFloat ? NaN : undefined);
  if (na !== undefined && !(isFloat && typeof na === 'number')) checkInteger('na', na);
  const { offsets, data, validity } = rows;
  const result: NDArray = allocateArray(isFloat ? 'float64' : dtype, [sizeOf(rows)]);
  const { info } = result;
  const values = borrowData(result);
  const read = isFloat ? readFloat : readInteger;
  for (let row = 0; row < result.size; row++) {
    const valid = isValid(validity, row);
    const number = valid ? read(data, offsets[row], offsets[row + 1]) : undefined;
    const value = number ?? (valid && !coerce ? undefined : na);
    if (value === undefined) {
      const what = valid ? describe(decodeRow(rows, row)) : 'a missing value';
      const remedy =
        valid && !coerce ? "{ errors: 'coerce' } makes it missing" : '{ na } replaces it';
      throw new ValueError(`cannot read ${what} as ${dtype}; ${remedy}`);
    }
    if (!isFloat && !fitsInteger(value, info)) {
      throw new OverflowError(`${value} is out of bounds for ${dtype}`);
    }
    writeScalar(values, info, row, value);
  }
  return result.astype(dtype, { copy: false });
}

/** Writes each element as NumPy's `str` does; NaN is missing. */
export function formatNumbers(values: ArrayLike): StringBuffers {
  const a = oneAxis('values', asarrayPreferIntegers(values));
  const { info, offset, size } = a;
  const data = borrowData(a);
  const writer = new RowWriter(size, 0);
  for (let i = 0; i < size; i++) {
    const value = readExact(data, info, offset + i * a.strides[0]);
    if (Number.isNaN(value)) {
      writer.missingRow();
      continue;
    }
    // In this range JS writes a double with the same digits, and much sooner.
    const magnitude = a.dtype === 'float64' ? Math.abs(value as number) : 0;
    const isPlain = magnitude >= 1e-4 && magnitude < 1e16;
    writer.appendText(
      isPlain ? `${value}${Number.isInteger(value) ? '.0' : ''}` : formatScalar(value, info),
    );
    writer.endRow();
  }
  return writer.finish();
}
