// Loops over rows that each add to the entry of their group. They skip what is missing.
import { type NDArray, zeros } from '@ndkit/ndarray-core';
import { dataOf, type Mask } from '../buffers.ts';

/** Row `i` belongs to group `codes[i]`, which is below `count`. */
export interface Groups {
  readonly codes: Int32Array;
  readonly count: number;
}

type Floats = NDArray<'float64'>;

export function countRows({ codes, count }: Groups, valid: Mask | null): NDArray<'int32'> {
  const result = zeros(count, { dtype: 'int32' });
  const counts = dataOf(result);
  const flags = valid && dataOf(valid);
  for (let i = 0; i < codes.length; i++) counts[codes[i]] += flags === null ? 1 : flags[i];
  return result;
}

/** Kahan's compensated sum, as in pandas. An infinity leaves nothing to compensate. */
export function sumFloats({ codes, count }: Groups, values: Floats): Floats {
  const result = zeros(count);
  const [terms, sums, errors] = [dataOf(values), dataOf(result), dataOf(zeros(count))];
  for (let i = 0; i < codes.length; i++) {
    if (Number.isNaN(terms[i])) continue;
    const group = codes[i];
    const term = terms[i] - errors[group];
    const sum = sums[group] + term;
    const error = sum - sums[group] - term;
    errors[group] = Number.isFinite(error) ? error : 0;
    sums[group] = sum;
  }
  return result;
}

export function multiplyFloats({ codes, count }: Groups, values: Floats): Floats {
  const result = zeros(count).fill(1);
  const [factors, products] = [dataOf(values), dataOf(result)];
  for (let i = 0; i < codes.length; i++)
    if (!Number.isNaN(factors[i])) products[codes[i]] *= factors[i];
  return result;
}

/** Sums or multiplies modulo 2^64, which is the same for signed and unsigned integers. */
export function foldIntegers(
  { codes, count }: Groups,
  values: NDArray<'int64'>,
  valid: Mask | null,
  multiply: boolean,
): NDArray<'int64'> {
  const result = zeros(count, { dtype: 'int64' }).fill(multiply);
  const [terms, totals] = [dataOf(values), dataOf(result)];
  const flags = valid && dataOf(valid);
  for (let i = 0; i < codes.length; i++) {
    if (flags !== null && flags[i] === 0) continue;
    const group = codes[i];
    if (multiply) totals[group] = BigInt.asIntN(64, totals[group] * terms[i]);
    else totals[group] = BigInt.asIntN(64, totals[group] + terms[i]);
  }
  return result;
}

/** The first row of each group that no other one `beats`, or -1 for a group without a value. */
export function pickRows(
  { codes, count }: Groups,
  valid: Mask | null,
  beats: (row: number, best: number) => boolean,
): Int32Array {
  const rows = new Int32Array(count).fill(-1);
  const flags = valid && dataOf(valid);
  for (let i = 0; i < codes.length; i++) {
    if (flags !== null && flags[i] === 0) continue;
    const best = rows[codes[i]];
    if (best < 0 || beats(i, best)) rows[codes[i]] = i;
  }
  return rows;
}
