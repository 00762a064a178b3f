import { type DType, dtypeInfo, type Scalar } from '../dtype/table.ts';
import { withScratch } from '../engine/scratch.ts';
import { type Sweep, type Tiles, tileSlot } from './sweep.ts';

/** Reduces each line of the tile `a` to an element of `out`, and returns floating-point flags. */
export type FoldKernel = (
  type: number,
  groups: number,
  rows: number,
  width: number,
  out: number,
  a: number,
) => number;

/** Reduces a tile into `out` as the kernel would, but faster, unless it gives `false`. */
export type Shortcut = (out: number, row: number, rows: number) => boolean;

/**
 * Reduces the lines of the current strip, and returns the address of their results. Lines are halved
 * until they fit a tile, where the kernel goes on halving, so a sum is pairwise throughout. Two
 * halves' results lie one after the other, and are so themselves a tile of two rows.
 *
 * `start` comes before each line, and is needed if lines are empty.
 */
export function fold(
  sweep: Sweep,
  kernel: FoldKernel,
  dtype: DType,
  tiles: Tiles,
  start?: Scalar,
  shortcut?: Shortcut,
): number {
  const { groups, width, lines, length, maxRows } = sweep.tiling;
  const { code, itemsize } = dtypeInfo(dtype);

  function foldRows(out: number, row: number, rows: number): void {
    withScratch(() => {
      if (rows <= maxRows && shortcut?.(out, row, rows)) return;
      let flags: number;
      if (rows <= maxRows) flags = kernel(code, groups, rows, width, out, tiles(row, rows));
      else {
        const half = rows < 16 ? rows >> 1 : (rows >> 1) & ~7;
        const pair = tileSlot(2 * lines, dtype);
        foldRows(pair, row, half);
        foldRows(pair + lines * itemsize, row + half, rows - half);
        flags = kernel(code, 1, 2, lines, out, pair);
      }
      sweep.flags |= flags;
    });
  }

  const results = tileSlot(lines, dtype);
  if (start === undefined) foldRows(results, 0, length);
  else if (length === 0) sweep.fill(dtype, start, results);
  else {
    const pair = sweep.fill(dtype, start, tileSlot(2 * lines, dtype));
    foldRows(pair + lines * itemsize, 0, length);
    sweep.flags |= kernel(code, 1, 2, lines, results, pair);
  }
  return results;
}
