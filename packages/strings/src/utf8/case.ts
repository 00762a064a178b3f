import { lowerAscii, titleAscii, upperAscii } from '@ndkit/bytes/kernel';
import { type StringBuffers, sizeOf } from './buffers.ts';
import { decodeRows } from './decode.ts';
import { encodeRows } from './encode.ts';
import { isAscii } from './lengths.ts';
import { concatRows } from './move.ts';

export type Case = 'lower' | 'upper' | 'title' | 'capitalize';

/** The title case of one character, which JS lacks: its upper case, but for three kinds of letter. */
function titleOf(character: string): string {
  if (!/\p{Changes_When_Titlecased}/u.test(character)) return character;
  // Each Latin digraph has a form with one capital.
  const digraph = 'ǄǆǇǉǊǌǱǳ'.indexOf(character);
  if (digraph >= 0) return 'ǅǈǋǲ'[digraph >> 1];
  const upper = character.toUpperCase();
  // A Greek iota stays subscript.
  if (upper.length > 1 && upper.endsWith('\u0399')) {
    const subscript = `${upper.slice(0, -1)}\u0345`;
    return upper.length === 2 ? subscript.normalize() : subscript;
  }
  // Of the letters that a ligature becomes, only the first is a capital.
  return upper.replace(/(?<=\p{Cased}).+/u, (rest) => rest.toLowerCase());
}

/** Lowers the text as a whole, since a sigma depends on its context, but for the capitals. */
function withCapitals(text: string, everyWord: boolean): string {
  const lower = text.toLowerCase();
  let [result, at, startsWord] = ['', 0, true];
  for (const character of text) {
    const end = at + character.toLowerCase().length;
    result += startsWord ? titleOf(character) : lower.slice(at, end);
    if (!everyWord) return result + lower.slice(end);
    startsWord = !/\p{Cased}/u.test(character);
    at = end;
  }
  return result;
}

function changeText(text: string, to: Case): string {
  if (to === 'lower') return text.toLowerCase();
  return to === 'upper' ? text.toUpperCase() : withCapitals(text, to === 'title');
}

/** Copies the rows in another case. ASCII is changed in its bytes, and other text by the runtime. */
export function changeCase(rows: StringBuffers, to: Case): StringBuffers {
  if (!isAscii(rows))
    return encodeRows(decodeRows(rows).map((text) => text && changeText(text, to)));
  const copy = concatRows([rows]);
  const { offsets, data } = copy;
  if (to === 'upper') upperAscii(data, 0, data.length);
  else if (to !== 'title') lowerAscii(data, 0, data.length);
  if (to === 'lower' || to === 'upper') return copy;
  for (let row = 0; row < sizeOf(copy); row++) {
    const end = offsets[row + 1];
    titleAscii(data, offsets[row], to === 'title' ? end : Math.min(end, offsets[row] + 1));
  }
  return copy;
}
