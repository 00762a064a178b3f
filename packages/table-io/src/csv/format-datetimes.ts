import { floorDivide, remainder } from '@ndkit/ndarray-core';
import { dataOf } from '@ndkit/ndarray-core/kernel';
import type { Column } from '@ndkit/series';
import type { Strings } from '@ndkit/strings';
import { TextBuilder } from '../text-builder.ts';
import { type DATETIME, NANOSECONDS } from '../times.ts';
import { ZERO } from './ascii.ts';

const TEMPLATE = '0000-00-00 00:00:00.000000000';

/** The length of the text, for each resolution in nanoseconds: days, seconds and their thousandths. */
// biome-ignore format: a table
const WIDTHS = [[86_400e9, 10], [1e9, 19], [1e6, 23], [1e3, 26], [1, 29]];

/** Writes `value` in the `count` places before `end`. */
function putDigits(line: Uint8Array, end: number, count: number, value: number): void {
  let rest = value | 0;
  for (let at = end - 1; at >= end - count; at--) {
    line[at] = ZERO + (rest % 10);
    rest = (rest / 10) | 0;
  }
}

/** Writes times as pandas does, all as finely as the finest needs. */
export function formatDatetimes(column: Column<typeof DATETIME>): Strings {
  const days = dataOf(floorDivide(column.values, NANOSECONDS.D).astype('int32'));
  const clocks = dataOf(remainder(column.values, NANOSECONDS.D).astype('float64'));
  const present = dataOf(column.notna());
  const divides = ([unit]: number[]): boolean =>
    clocks.every((clock, row) => present[row] === 0 || Math.floor(clock / unit) * unit === clock);
  const [, width] = WIDTHS.find(divides) as number[];
  const text = new TextBuilder(column.size, width * column.size);
  const line = new TextEncoder().encode(TEMPLATE);
  const date = new Date(0);
  for (let row = 0; row < column.size; row++) {
    if (present[row] === 0) {
      text.missingRow();
      continue;
    }
    date.setTime(days[row] * 86_400_000);
    const seconds = Math.floor(clocks[row] / 1e9) | 0;
    putDigits(line, 4, 4, date.getUTCFullYear());
    putDigits(line, 7, 2, date.getUTCMonth() + 1);
    putDigits(line, 10, 2, date.getUTCDate());
    putDigits(line, 13, 2, seconds / 3600);
    putDigits(line, 16, 2, ((seconds / 60) | 0) % 60);
    putDigits(line, 19, 2, seconds % 60);
    if (width > 19) putDigits(line, 29, 9, clocks[row] - seconds * 1e9);
    text.append(line, 0, width);
    text.endRow();
  }
  return text.finish();
}
