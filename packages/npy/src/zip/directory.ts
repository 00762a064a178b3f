// The records of a ZIP archive (PKWARE's APPNOTE.TXT, section 4.3). fflate's reader shows neither
// checksums nor where an entry lies, so the directory is read here, and fflate only inflates.
import { ValueError } from '@ndkit/ndarray-core';
import { wrongFormat } from '../wrong-format.ts';
import { decodeName } from './decode-name.ts';

/** What the directory says of one entry. None of it is checked against the entry yet. */
export interface Entry {
  readonly name: string;
  readonly encrypted: boolean;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly compressedSize: number;
  readonly headerOffset: number;
}

const LOCAL_HEADER = { signature: 0x04034b50, bytes: 30 };
const DIRECTORY_HEADER = { signature: 0x02014b50, bytes: 46 };
const END = { signature: 0x06054b50, bytes: 22 };
const END64 = { signature: 0x06064b50, bytes: 56 };
const END64_LOCATOR = { signature: 0x07064b50, bytes: 20 };

const MAX_COMMENT_BYTES = 0xffff;
const ZIP64_EXTRA = 1;

/** A 32-bit field with this value is given in the ZIP64 extra field. */
const SEE_ZIP64 = 0xffffffff;

export function damaged(cause: string): ValueError {
  return new ValueError(`the archive is damaged: ${cause}`);
}

function slice(zip: Uint8Array, at: number, length: number): Uint8Array {
  if (at + length > zip.length) throw damaged('a record reaches past its end');
  return zip.subarray(at, at + length);
}

/** Reads an unsigned little-endian field. One beyond 2^53 is rounded, and then fails other checks. */
function field(zip: Uint8Array, at: number, width: number): number {
  return slice(zip, at, width).reduceRight((sum, byte) => sum * 256 + byte, 0);
}

function isAt(zip: Uint8Array, at: number, { signature, bytes }: typeof END): boolean {
  return at >= 0 && at + bytes <= zip.length && field(zip, at, 4) === signature;
}

function findDirectory(zip: Uint8Array): { start: number; length: number } {
  const earliest = Math.max(0, zip.length - END.bytes - MAX_COMMENT_BYTES);
  let end = zip.length - END.bytes;
  while (end >= earliest && !isAt(zip, end, END)) end--;
  if (end < earliest) throw new ValueError('the file is truncated: the ZIP directory is missing');
  const locator = end - END64_LOCATOR.bytes;
  if (!isAt(zip, locator, END64_LOCATOR)) {
    return { start: field(zip, end + 16, 4), length: field(zip, end + 12, 4) };
  }
  const end64 = field(zip, locator + 8, 8);
  if (!isAt(zip, end64, END64)) throw damaged('its ZIP64 directory is missing');
  return { start: field(zip, end64 + 48, 8), length: field(zip, end64 + 40, 8) };
}

/** Replaces, in order, those of `values` that stand for 64-bit ones in the `extra` fields. */
function widen(values: number[], extra: Uint8Array): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + field(extra, at + 2, 2)) {
    if (field(extra, at, 2) !== ZIP64_EXTRA) continue;
    let used = 0;
    return values.map((value) =>
      value === SEE_ZIP64 ? field(extra, at + 4 + 8 * used++, 8) : value,
    );
  }
  return values;
}

/** Lists the entries of an archive. */
export function readDirectory(zip: Uint8Array): Entry[] {
  if (zip[0] !== 0x50 || zip[1] !== 0x4b) throw wrongFormat('.npz', zip);
  const { start, length } = findDirectory(zip);
  if (length === 0 && isAt(zip, 0, LOCAL_HEADER)) throw damaged('its directory is empty');
  const entries: Entry[] = [];
  for (let at = start; at < start + length; ) {
    if (!isAt(zip, at, DIRECTORY_HEADER)) throw damaged('its directory is not where it should be');
    const [nameBytes, extraBytes, commentBytes] = [28, 30, 32].map((i) => field(zip, at + i, 2));
    const nameAt = at + DIRECTORY_HEADER.bytes;
    const [size, compressedSize, headerOffset] = widen(
      [24, 20, 42].map((i) => field(zip, at + i, 4)),
      slice(zip, nameAt + nameBytes, extraBytes),
    );
    entries.push({
      name: decodeName(slice(zip, nameAt, nameBytes)),
      encrypted: (field(zip, at + 8, 2) & 1) !== 0,
      method: field(zip, at + 10, 2),
      crc: field(zip, at + 16, 4),
      size,
      compressedSize,
      headerOffset,
    });
    at = nameAt + nameBytes + extraBytes + commentBytes;
  }
  return entries;
}

/** A view of an entry's bytes, as they are stored. */
export function storedBytes(zip: Uint8Array, entry: Entry): Uint8Array {
  const at = entry.headerOffset;
  if (!isAt(zip, at, LOCAL_HEADER)) throw damaged('the entry is not where the directory says');
  const [nameBytes, extraBytes] = [26, 28].map((i) => field(zip, at + i, 2));
  const nameAt = at + LOCAL_HEADER.bytes;
  if (decodeName(slice(zip, nameAt, nameBytes)) !== entry.name) {
    throw damaged('the entry and the directory disagree on its name');
  }
  return slice(zip, nameAt + nameBytes + extraBytes, entry.compressedSize);
}
