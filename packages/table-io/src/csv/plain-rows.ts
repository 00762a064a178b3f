import { heap, scratchSlot } from '@ndkit/ndarray-core/kernel';
import { csvKernels } from '../generated/csv.ts';
import { WHITE_SPACE } from './options.ts';
import type { Scanner } from './scanner.ts';
import { TextWindow, WINDOW_BYTES } from './window.ts';

/**
 * Splits the rows that have nothing odd about them, many times as fast as the scanner, and leaves
 * each of the others to it. Make it in `withScratch`.
 */
export class PlainRows {
  private readonly window = new TextWindow();
  /** A byte ends at most one cell and one row. */
  private readonly slot = scratchSlot(2 * WINDOW_BYTES + 1, 4);
  private readonly scanner: Scanner;
  private readonly width: number;

  constructor(scanner: Scanner, width: number) {
    this.scanner = scanner;
    this.width = width;
  }

  /** Reads up to `most` rows, which is positive, into `bounds` from `row` on. Returns how many. */
  read(bounds: Int32Array, row: number, most: number): number {
    const { scanner, window, width, slot } = this;
    const { bytes, position, sep, quote, comment } = scanner;
    if (sep === WHITE_SPACE) return 0;
    if (position >= window.end) window.load(bytes, position);
    const shift = window.start - window.slot;
    // biome-ignore format: the window, then the dialect, then the result
    const rows = csvKernels().splitRows(
      position - shift, window.end - shift, shift,
      sep.charCodeAt(0), quote, comment, width,
      slot, Math.min(most, WINDOW_BYTES),
    );
    if (rows === 0) return 0;
    const end = slot / 4 + rows * (width + 1);
    bounds.set(heap('int32').subarray(slot / 4, end), row * (width + 1));
    scanner.position = heap('int32')[end];
    return rows;
  }
}
