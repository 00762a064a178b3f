import { heap, scratchSlot } from '@ndkit/ndarray-core/kernel';
import { SPACE } from './ascii.ts';

export const WINDOW_BYTES = 2 ** 16;

/** How far past the end of a window a kernel may read. */
const MARGIN = 80;

/** A piece of a file, copied to where a kernel can read it. Make it in `withScratch`. */
export class TextWindow {
  readonly slot = scratchSlot(WINDOW_BYTES + MARGIN, 1);
  /** The piece is `bytes[start:end]`. */
  start = 0;
  end = 0;

  /** Copies up to `length` bytes from `start` on, and puts spaces after them. */
  load(bytes: Uint8Array, start: number, length = WINDOW_BYTES): void {
    const piece = bytes.subarray(start, start + length);
    const after = this.slot + piece.length;
    heap('uint8').set(piece, this.slot);
    heap('uint8').fill(SPACE, after, this.slot + Math.min(piece.length, WINDOW_BYTES) + MARGIN);
    this.start = start;
    this.end = start + piece.length;
  }
}
