import type { DTypeInfo, Elements } from '../dtype/table.ts';
import { copierFor } from './copiers.ts';
import { copyRun } from './copy-run.ts';

/** Rows of evenly spaced elements in a typed array. The start and the steps count elements. */
export interface Grid {
  data: Elements;
  start: number;
  rowStep: number;
  step: number;
}

/** Rows shorter than this are copied column by column, so that the inner loop stays long. */
const SHORT_ROW = 8;

/** From this length on, a native call for each row beats one loop over all. */
const LONG_ROW = 80;

/** The side of a tile whose cache lines stay at hand until all their elements have been used. */
const TILE = 256;

/** Addresses a multiple of this many bytes apart compete for a few places in the cache. */
const CLASHING_BYTES = 1024;

function transposed({ data, start, rowStep, step }: Grid): Grid {
  return { data, start, rowStep: step, step: rowStep };
}

/** How many columns to copy at a time: all, unless the grid lies in memory column by column. */
function tileWidth({ rowStep, step }: Grid, rows: number, itemsize: number): number {
  if (Math.abs(step) < 2 || Math.abs(step) < rows * Math.abs(rowStep)) return Infinity;
  return (step * itemsize) % CLASHING_BYTES === 0 ? SHORT_ROW : TILE;
}

/** Copies `rows` by `columns` elements, in the order that suits the two layouts. */
export function copyGrid(
  info: DTypeInfo,
  to: Grid,
  from: Grid,
  rows: number,
  columns: number,
): void {
  if (columns < SHORT_ROW && rows > columns) {
    copyGrid(info, transposed(to), transposed(from), columns, rows);
    return;
  }
  const areRuns = columns >= LONG_ROW && to.step === 1 && (from.step === 1 || from.step === 0);
  if (rows === 1 || areRuns) {
    for (let row = 0; row < rows; row++) {
      const t = to.start + row * to.rowStep;
      const f = from.start + row * from.rowStep;
      copyRun(info, to.data, t, to.step, from.data, f, from.step, columns);
    }
    return;
  }
  const { lanes, itemsize } = info;
  const copy = copierFor(info);
  const width = Math.min(columns, tileWidth(to, rows, itemsize), tileWidth(from, rows, itemsize));
  for (let row = 0; row < rows; row += TILE) {
    for (let column = 0; column < columns; column += width) {
      const t = (to.start + row * to.rowStep + column * to.step) * lanes;
      const f = (from.start + row * from.rowStep + column * from.step) * lanes;
      for (let lane = 0; lane < lanes; lane++) {
        // biome-ignore format: a line each for the target, the source and the extent
        copy(
          to.data, t + lane, to.step * lanes, to.rowStep * lanes,
          from.data, f + lane, from.step * lanes, from.rowStep * lanes,
          Math.min(width, columns - column), Math.min(TILE, rows - row),
        );
      }
    }
  }
}
