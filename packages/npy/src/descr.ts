// NumPy's type strings, such as '<f8': a byte order, a kind, and a size in bytes.
import { type DType, ValueError } from '@ndkit/ndarray-core';
import { DTYPES, describe, dtypeInfo } from '@ndkit/ndarray-core/kernel';
import type { Literal } from './python-literal.ts';

/** The one-letter codes whose size is the same on every platform, in the dtype table's order. */
const LETTERS = '?bBhHiIqQefdFD';

const NOT_NUMERIC: Partial<Record<string, string>> = {
  O: 'pickled Python objects, which can run code when loaded',
  S: 'byte strings',
  U: 'strings',
  V: 'raw records',
  M: 'dates',
  m: 'time spans',
};

function codeOf(dtype: DType): string {
  const { kind, itemsize } = dtypeInfo(dtype);
  return `${kind}${itemsize}`;
}

export function formatDescr(dtype: DType): string {
  return `${dtypeInfo(dtype).itemsize === 1 ? '|' : '<'}${codeOf(dtype)}`;
}

/** Reads a header's `descr`. Writers other than NumPy also use names and one-letter codes. */
export function parseDescr(descr: Literal | undefined): { dtype: DType; bigEndian: boolean } {
  if (Array.isArray(descr)) {
    throw new ValueError('the dtype is structured, not numeric; save each field as its own array');
  }
  if (typeof descr !== 'string') {
    throw new ValueError(`the header's descr must be a string; got ${describe(descr)}`);
  }
  const code = descr.replace(/^[<>=|]/, '');
  const dtype = DTYPES.find((name, i) => [codeOf(name), name, LETTERS[i]].includes(code));
  if (dtype !== undefined) return { dtype, bigEndian: descr.startsWith('>') };
  const subject = `dtype ${describe(descr)}`;
  const contents = NOT_NUMERIC[code.charAt(0)];
  if (contents) throw new ValueError(`${subject} is not numeric: it holds ${contents}`);
  if (/^(f12|f16|c24|c32)$/.test(code)) {
    throw new ValueError(`${subject} is a long double; save it as float64 or complex128`);
  }
  throw new ValueError(`${subject} is unknown`);
}
