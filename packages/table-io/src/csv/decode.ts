import { findInvalidUtf8, findLoneSurrogate } from '@ndkit/bytes/kernel';
import { ValueError } from '@ndkit/ndarray-core';
import { describe, withScratch } from '@ndkit/ndarray-core/kernel';
import { csvKernels } from '../generated/csv.ts';
import { refuseOtherFormats } from '../signatures.ts';
import { CR, LF } from './ascii.ts';
import { TextWindow, WINDOW_BYTES } from './window.ts';

/** Text is decoded in pieces, because a JS string holds less than a file may. */
const PIECE_BYTES = 2 ** 24;

/** Some DOS programs end a file with this byte. */
const END_OF_FILE = 0x1a;

/** The flags of the kernel `survey`. */
const NOT_ASCII = 1;
const HAS_ZERO = 2;

/** Byte order marks, and then the zeros that ASCII has in each encoding. */
const MARKS: readonly (readonly [start: RegExp, encoding: string])[] = [
  [/^\xef\xbb\xbf/, 'utf-8'],
  [/^\xff\xfe\0\0/, 'utf-32le'],
  [/^\0\0\xfe\xff/, 'utf-32be'],
  [/^\xff\xfe/, 'utf-16le'],
  [/^\xfe\xff/, 'utf-16be'],
];
const ZEROS: typeof MARKS = [
  [/^([^\0]\0\0\0){2}/, 'utf-32le'],
  [/^(\0\0\0[^\0]){2}/, 'utf-32be'],
  [/^(..)*([^\0]\0){2}/s, 'utf-16le'],
  [/^(..)*(\0[^\0]){2}/s, 'utf-16be'],
];

/** Python's names for encodings, where they are no label of `TextDecoder`. */
const LABELS: Partial<Record<string, string>> = {
  'utf-8-sig': 'utf-8',
  'latin-1': 'latin1',
  'mac-roman': 'macintosh',
  cp932: 'shift_jis',
  cp936: 'gbk',
  cp949: 'euc-kr',
  cp950: 'big5',
};

/** A whole file as well-formed UTF-8, without a byte order mark. */
export interface Source {
  readonly bytes: Uint8Array;
  readonly lineCount: number;
}

function endsLine(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF);
}

/** The number of the line that holds the byte at `position`, counted from 1. */
export function lineAt(bytes: Uint8Array, position: number): number {
  let line = 1;
  for (let at = 0; at < position; at++) if (endsLine(bytes, at)) line++;
  return line;
}

function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let end = 0;
  for (const piece of pieces) {
    bytes.set(piece, end);
    end += piece.length;
  }
  return bytes;
}

type Decode = (piece: Uint8Array) => string;

function utf32Decoder(littleEndian: boolean): Decode {
  return ({ buffer, byteOffset, length }) => {
    const view = new DataView(buffer, byteOffset, length);
    let text = '';
    for (let at = 0; at < length; at += 4)
      text += String.fromCodePoint(view.getUint32(at, littleEndian));
    return text;
  };
}

function decoderOf(encoding: string): Decode {
  if (/^utf-32[lb]e$/.test(encoding)) return utf32Decoder(encoding === 'utf-32le');
  try {
    const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
    // Streaming also avoids a shortcut by which some versions of Node read windows-1252 as Latin-1.
    return (piece) => decoder.decode(piece, { stream: piece.length > 0 });
  } catch {
    throw new ValueError(
      `encoding ${describe(encoding)} is unknown; try a label such as 'windows-1252'`,
    );
  }
}

function transcode(bytes: Uint8Array, encoding: string): Uint8Array {
  const decode = decoderOf(encoding);
  const encoder = new TextEncoder();
  const pieces: Uint8Array[] = [];
  try {
    // The last piece is empty, and ends the stream.
    for (let at = 0; at < bytes.length + PIECE_BYTES; at += PIECE_BYTES) {
      pieces.push(encoder.encode(decode(bytes.slice(at, at + PIECE_BYTES))));
    }
  } catch (cause) {
    throw new ValueError(`the file is cut short, or is not ${encoding}; set encoding`, { cause });
  }
  return joinBytes(pieces);
}

function toUtf8(input: string | Uint8Array, given: string | undefined): Uint8Array {
  if (typeof input === 'string') {
    if (findLoneSurrogate(input) >= 0) throw new ValueError('the text has a lone surrogate');
    return new TextEncoder().encode(input);
  }
  const start = String.fromCharCode(...input.subarray(0, 256));
  const match = (table: typeof MARKS): string | undefined =>
    table.find(([mark]) => mark.test(start))?.[1];
  const name = given === undefined ? undefined : String(given).toLowerCase().replaceAll('_', '-');
  const encoding = match(MARKS) ?? (name && (LABELS[name] ?? name)) ?? match(ZEROS) ?? 'utf-8';
  return /^utf-?8$/.test(encoding) ? input : transcode(input, encoding);
}

/** Counts the lines, and refuses what is not text. Call it in `withScratch`. */
function survey(bytes: Uint8Array): number {
  const { length } = bytes;
  const window = new TextWindow();
  let lineCount = endsLine(bytes, length - 1) ? 0 : 1;
  let flags = 0;
  for (let at = 0; at < length; at += WINDOW_BYTES) {
    window.load(bytes, at, WINDOW_BYTES + 1);
    const found = csvKernels().survey(window.slot, Math.min(length - at, WINDOW_BYTES));
    lineCount += found >> 2;
    flags |= found;
  }
  if (flags & HAS_ZERO) {
    throw new ValueError(
      `line ${lineAt(bytes, bytes.indexOf(0))} has a zero byte: the file is not text, or it is UTF-16; set encoding`,
    );
  }
  const invalid = flags & NOT_ASCII ? findInvalidUtf8(bytes, 0, length) : -1;
  if (invalid < 0) return lineCount;
  throw new ValueError(
    `line ${lineAt(bytes, invalid)} is not UTF-8: it has the byte 0x${bytes[invalid].toString(16)}. Set encoding to the file's code page, such as 'windows-1252' for Excel in Western Europe and the Americas`,
  );
}

/** Decodes a file. A byte order mark outweighs `encoding`, and a code page is never guessed. */
export function decodeSource(input: string | Uint8Array, encoding: string | undefined): Source {
  if (typeof input !== 'string') refuseOtherFormats(input, 'CSV');
  let bytes = toUtf8(input, encoding);
  while (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) bytes = bytes.subarray(3);
  if (bytes.at(-1) === END_OF_FILE) bytes = bytes.subarray(0, -1);
  if (bytes.length >= 2 ** 31 - 2)
    throw new ValueError(`the text has ${bytes.length} bytes; the limit is 2 GiB`);
  return { bytes, lineCount: withScratch(() => survey(bytes)) };
}
