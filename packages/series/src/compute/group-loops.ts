// Loops over rows that each add to the entry of their group. They skip what is missing.
import { type NDArray, zeros } from '@ndkit/ndarray-core';
import {
  allocateArray,
  blockSize,
  dataOf,
  heap,
  scratchSlot,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import type { Mask } from '../buffers.ts';
import { groupSumKernels } from '../generated/group-sum.ts';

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

/** The sums of no more groups than this, 4 MiB of them, are made in Wasm memory. */
const MOST_IN_SCRATCH = 2 ** 18;

function sumInScratch({ codes, count }: Groups, values: Floats): Floats {
  const result = allocateArray('float64', [count]);
  const [terms, sums] = [dataOf(values), dataOf(result)];
  const block = blockSize(codes.length);
  const { addTerms } = groupSumKernels();
  withScratch(() => {
    const totals = scratchSlot(count, 16);
    const [codeSlot, termSlot] = [scratchSlot(block, 4), scratchSlot(block, 8)];
    const [ints, floats] = [heap('int32'), heap('float64')];
    floats.fill(0, totals / 8, totals / 8 + 2 * count);
    for (let start = 0; start < codes.length; start += block) {
      ints.set(codes.subarray(start, start + block), codeSlot / 4);
      floats.set(terms.subarray(start, start + block), termSlot / 8);
      addTerms(Math.min(block, codes.length - start), totals, codeSlot, termSlot);
    }
    for (let group = 0; group < count; group++) sums[group] = floats[totals / 8 + 2 * group];
  });
  return result;
}

/** Kahan's compensated sum, as in pandas. An infinity leaves nothing to compensate. */
export function sumFloats(groups: Groups, values: Floats): Floats {
  const { codes, count } = groups;
  if (count <= MOST_IN_SCRATCH) return sumInScratch(groups, values);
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
