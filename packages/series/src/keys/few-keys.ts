import { blockSize, heap, scratchSlot, withScratch } from '@ndkit/ndarray-core/kernel';
import { fewKeysKernels } from '../generated/few-keys.ts';
import type { Words } from './word-table.ts';

/** The kernel's table has 2^SLOT_BITS slots, and takes a quarter as many keys. */
const SLOT_BITS = 15;

/** For fewer rows, clearing that table costs more than it saves. */
const LEAST_ROWS = 2 ** 13;

function keysAt({ words, wide, valid }: Words, rows: Int32Array): Words {
  const width = wide ? 2 : 1;
  const wordAt = (k: number): number => words[width * rows[Math.floor(k / width)] + (k % width)];
  return {
    words: new Int32Array(width * rows.length).map((_, k) => wordAt(k)),
    wide,
    valid: valid && Uint8Array.from(rows, (row) => valid[row]),
  };
}

/**
 * The fast way to number many rows with few distinct keys. Writes `codes`, and returns the distinct
 * keys in their order; or gives up, and returns nothing, as soon as there are too many.
 */
export function numberFewKeys(keys: Words, codes: Int32Array, seed: number): Words | undefined {
  if (codes.length < LEAST_ROWS) return undefined;
  const { words, wide, valid } = keys;
  const width = wide ? 2 : 1;
  const block = blockSize(codes.length);
  const { numberKeys } = fewKeysKernels();
  return withScratch(() => {
    const table = scratchSlot(2 ** SLOT_BITS + 1, 16);
    const firstRows = scratchSlot(2 ** SLOT_BITS / 4, 4);
    const [keySlot, codeSlot] = [scratchSlot(block, 8), scratchSlot(block, 4)];
    const validSlot = valid ? scratchSlot(block, 1) : 0;
    const [ints, bytes] = [heap('int32'), heap('uint8')];
    bytes.fill(0, table, firstRows);
    let count = 0;
    for (let start = 0; start < codes.length; start += block) {
      const n = Math.min(block, codes.length - start);
      ints.set(words.subarray(width * start, width * (start + n)), keySlot / 4);
      if (valid) bytes.set(valid.subarray(start, start + n), validSlot);
      count = numberKeys(
        wide,
        n,
        codeSlot,
        keySlot,
        validSlot,
        table,
        SLOT_BITS,
        seed,
        firstRows,
        start,
      );
      if (count < 0) return undefined;
      codes.set(ints.subarray(codeSlot / 4, codeSlot / 4 + n), start);
    }
    return keysAt(keys, ints.subarray(firstRows / 4, firstRows / 4 + count));
  });
}
