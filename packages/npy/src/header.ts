// A .npy file is a magic string, two version bytes, the header's length (2 bytes in format 1.0, and
// 4 in 2.0 and 3.0), a Python dict padded with spaces, and the elements: see `numpy.lib.format`.
import { type DType, ValueError } from '@ndkit/ndarray-core';
import { describe, describeShape, sizeOf } from '@ndkit/ndarray-core/kernel';
import { type ByteSource, truncated } from './byte-source.ts';
import { formatDescr, parseDescr } from './descr.ts';
import { type Literal, parseLiteral } from './python-literal.ts';
import { wrongFormat } from './wrong-format.ts';

export interface Header {
  readonly dtype: DType;
  readonly shape: readonly number[];
  readonly fortranOrder: boolean;
  readonly bigEndian: boolean;
}

/** Far more than any numeric array needs. */
export const MAX_HEADER_BYTES = 2 ** 20;

const MAGIC = '\x93NUMPY';
const KEYS = ['descr', 'fortran_order', 'shape'];
const ALIGNMENT = 64;

/** NumPy leaves room for this many digits in the outermost length, so that a file can grow. */
const GROWTH_DIGITS = 21;

function take(source: ByteSource, count: number): Uint8Array {
  const bytes = new Uint8Array(Math.min(count, source.remaining));
  const found = source.read(bytes);
  if (found < count) throw truncated('the header', count, found);
  return bytes;
}

function readText(source: ByteSource): string {
  const buffer = new Uint8Array(MAGIC.length + 2);
  const start = buffer.subarray(0, source.read(buffer));
  if (!String.fromCharCode(...start).startsWith(MAGIC)) throw wrongFormat('.npy', start);
  if (start.length < buffer.length) throw truncated('the header', buffer.length, start.length);
  const [major, minor] = start.subarray(MAGIC.length);
  if (major < 1 || major > 3 || minor !== 0) {
    throw new ValueError(`the format version must be 1.0, 2.0 or 3.0; got ${major}.${minor}`);
  }
  const length = take(source, major === 1 ? 2 : 4).reduceRight((sum, byte) => sum * 256 + byte, 0);
  if (length > MAX_HEADER_BYTES) {
    throw new ValueError(`the header has ${length} bytes; the limit is ${MAX_HEADER_BYTES}`);
  }
  const bytes = take(source, length);
  const text =
    major === 3
      ? new TextDecoder().decode(bytes)
      : bytes.reduce((latin1, byte) => latin1 + String.fromCharCode(byte), '');
  if (text.endsWith('\r')) {
    throw new ValueError(
      'the file is damaged: its line endings were converted, as if it were text',
    );
  }
  return text;
}

function isShape(value: Literal | undefined): value is number[] {
  return Array.isArray(value) && value.every((length) => typeof length === 'number' && length >= 0);
}

/** A header whose `descr` may stand for any dtype. */
export interface RawHeader extends Pick<Header, 'shape' | 'fortranOrder'> {
  readonly descr: Literal | undefined;
}

/** Reads up to the first element. */
export function readRawHeader(source: ByteSource): RawHeader {
  const fields = parseLiteral(readText(source));
  if (!(fields instanceof Map)) {
    throw new ValueError(`the header must be a dict; got ${describe(fields)}`);
  }
  if (fields.size !== KEYS.length || !KEYS.every((key) => fields.has(key))) {
    throw new ValueError(
      `the header must have the keys ${describe(KEYS)}; got ${describe([...fields.keys()])}`,
    );
  }
  const [descr, fortranOrder, shape] = KEYS.map((key) => fields.get(key));
  if (typeof fortranOrder !== 'boolean') {
    throw new ValueError(
      `the header's fortran_order must be True or False; got ${describe(fortranOrder)}`,
    );
  }
  if (!isShape(shape)) {
    throw new ValueError(`the header's shape must be a tuple of lengths; got ${describe(shape)}`);
  }
  sizeOf(shape);
  return { descr, fortranOrder, shape: shape.map(Math.abs) };
}

/** Reads up to the first element of a numeric array. */
export function readHeader(source: ByteSource): Header {
  const { descr, ...layout } = readRawHeader(source);
  return { ...parseDescr(descr), ...layout };
}

/** The bytes before the first element of a numeric array. */
export function formatHeader({
  dtype,
  shape,
  fortranOrder,
}: Omit<Header, 'bigEndian'>): Uint8Array {
  return formatRawHeader(formatDescr(dtype), shape, fortranOrder);
}

/** The bytes before the first element, exactly as NumPy writes them. 64 axes fit format 1.0. */
export function formatRawHeader(
  descr: string,
  shape: readonly number[],
  fortranOrder: boolean,
): Uint8Array {
  const dict = `{'descr': '${descr}', 'fortran_order': ${fortranOrder ? 'True' : 'False'}, 'shape': ${describeShape(shape)}, }`;
  const outermost = shape.at(fortranOrder ? -1 : 0);
  const growth = outermost === undefined ? 0 : GROWTH_DIGITS - `${outermost}`.length;
  const prefixBytes = MAGIC.length + 4;
  const unpadded = dict.length + growth + 1;
  const length = unpadded + ALIGNMENT - ((prefixBytes + unpadded) % ALIGNMENT);
  const prefix = MAGIC + String.fromCharCode(1, 0, length & 0xff, length >> 8);
  return Uint8Array.from(`${prefix}${dict.padEnd(length - 1)}\n`, (c) => c.charCodeAt(0));
}
