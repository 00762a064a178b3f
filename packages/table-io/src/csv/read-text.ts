import type { Strings } from '@ndkit/strings';
import { TextBuilder } from '../text-builder.ts';
import { APOSTROPHE, EQUALS } from './ascii.ts';
import type { Cells } from './cells.ts';
import { isFormula } from './formulas.ts';

/** Narrows the cell to what is inside `'=1+1`, or inside `="007"`, by which exports keep zeros. */
function unescapeFormula(cells: Cells): void {
  const { bytes, start, end, quoted } = cells;
  if (bytes[start] === APOSTROPHE) {
    if (isFormula(bytes, start, end)) cells.start++;
  } else if ((quoted ? /^=""[^"]*""$/ : /^="[^"]*"$/).test(cells.text())) {
    cells.start += quoted ? 3 : 2;
    cells.end -= quoted ? 2 : 1;
  }
}

function appendQuoted(text: TextBuilder, { bytes, start, end, quote }: Cells): void {
  const { data } = text;
  let to = text.end;
  for (let at = start; at < end; at++) {
    data[to++] = bytes[at];
    if (bytes[at] === quote && bytes[at + 1] === quote) at++;
  }
  text.end = to;
}

/** Copies a column as text. */
export function readText(cells: Cells, unescapeFormulas = true): Strings {
  const { size, bytes } = cells;
  let room = 0;
  for (let row = 0; row < size; row++) if (cells.seek(row)) room += cells.end - cells.start;
  const text = new TextBuilder(size, room);
  for (let row = 0; row < size; row++) {
    if (!cells.seek(row)) {
      text.missingRow();
      continue;
    }
    const first = bytes[cells.start];
    if (unescapeFormulas && (first === APOSTROPHE || first === EQUALS)) unescapeFormula(cells);
    if (cells.quoted) appendQuoted(text, cells);
    else text.append(bytes, cells.start, cells.end);
    text.endRow();
  }
  return text.finish();
}
