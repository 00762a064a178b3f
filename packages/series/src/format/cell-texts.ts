import { type Cell, cellReader } from '../column/cells.ts';
import type { Column } from '../column/column.ts';
import { DATETIME, isKind } from '../column/dtypes.ts';
import { formatDatetime, formatTimedelta, resolutionOf } from '../column/time-text.ts';

const DECIMALS = 6;

/** As pandas prints floats: up to six decimals, as many in each, or all with an exponent. */
function floatWriter(floats: number[]): (value: number) => string {
  const finite = floats.filter(Number.isFinite);
  const needed = (value: number): number =>
    (/\.(\d*?)0*$/.exec(value.toFixed(DECIMALS))?.[1] ?? '').length;
  const decimals = finite.reduce((most, value) => Math.max(most, needed(value)), 1);
  const isAwkward = (value: number): boolean =>
    value !== 0 &&
    (Math.abs(value) < 1e-6 || (Math.abs(value) > 1e6 && value.toFixed(decimals).length > 12));
  const scientific = finite.some(isAwkward);
  return (value) => {
    if (!Number.isFinite(value)) return value > 0 ? 'inf' : '-inf';
    return scientific
      ? value.toExponential(DECIMALS).replace(/(?<=e.)\d$/, '0$&')
      : value.toFixed(decimals);
  };
}

function writerFor({ dtype }: Column, present: Cell[]): (cell: never) => string {
  if (isKind(dtype, 'f')) return floatWriter(present as number[]);
  if (dtype === 'bool') return (cell: boolean) => (cell ? 'True' : 'False');
  if (!isKind(dtype, 'Mm')) return String;
  const resolution = resolutionOf(present as bigint[]);
  return (cell: bigint) =>
    (dtype === DATETIME ? formatDatetime : formatTimedelta)(cell, resolution);
}

function missingText({ dtype }: Column): string {
  return isKind(dtype, 'fsc') ? 'NaN' : isKind(dtype, 'Mm') ? 'NaT' : '<NA>';
}

/** Every element as text, written alike. */
export function cellTexts(column: Column): string[];
export function cellTexts(column: Column, missing: null): (string | null)[];
export function cellTexts(
  column: Column,
  missing: string | null = missingText(column),
): (string | null)[] {
  const read = cellReader(column);
  const cells = Array.from({ length: column.size }, (_, row) => read(row));
  const write = writerFor(
    column,
    cells.filter((cell) => cell !== null),
  );
  return cells.map((cell) => (cell === null ? missing : write(cell as never)));
}
