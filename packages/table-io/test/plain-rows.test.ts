import { withScratch } from '@ndkit/ndarray-core/kernel';
import { forAll } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeSource } from '../src/csv/decode.ts';
import { PlainRows } from '../src/csv/plain-rows.ts';
import { Scanner } from '../src/csv/scanner.ts';
import { WINDOW_BYTES } from '../src/csv/window.ts';

/** The bounds of all rows, and how many of them the kernel split. */
function split(text, width, { sep = ',', useKernel }) {
  const { bytes, lineCount } = decodeSource(text, undefined);
  const scanner = new Scanner(bytes, 0, sep, { comment: '#' });
  const bounds = new Int32Array(lineCount * (width + 1));
  let [size, plain] = [0, 0];
  withScratch(() => {
    const rows = new PlainRows(scanner, width);
    while (scanner.hasRow()) {
      const count = useKernel ? rows.read(bounds, size, Infinity) : 0;
      if (count === 0) scanner.readRow(bounds, size * (width + 1), width);
      size += count || 1;
      plain += count;
    }
  });
  return { found: [size, scanner.unclosed, bounds.join()], plain };
}

test('the kernel splits any text as the scanner does', () => {
  const pieces = fc.constantFrom(...'aaaaé,,,"" #\n\n\r', '\r\n', '"b,\n"', '""');
  return forAll(
    fc.tuple(
      fc.array(pieces, { minLength: 1, maxLength: 150, size: 'max' }),
      fc.integer({ min: 1, max: 3 }),
      fc.constantFrom(',', ' '),
    ),
    async ([parts, width, sep]) => {
      const [ours, theirs] = [true, false].map((useKernel) =>
        split(parts.join(''), width, { sep, useKernel }),
      );
      expect(ours.found).toEqual(theirs.found);
    },
    2000,
  );
});

test('a window may end anywhere in a row, and only that row is left to the scanner', () => {
  const row = '1,"a""\r",b\r\n';
  for (let shift = 1; shift <= row.length; shift++) {
    const text = `${'x'.repeat(WINDOW_BYTES - 40 + shift)},,\r\n${row.repeat(9)}`;
    const { found, plain } = split(text, 3, { useKernel: true });
    expect(found).toEqual(split(text, 3, { useKernel: false }).found);
    expect(plain).toBeGreaterThanOrEqual(9);
    expect(decodeSource(text, undefined).lineCount).toBe(19);
  }
});
