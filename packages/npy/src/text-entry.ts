// A 0-d array of one short ASCII string, which is how SciPy names the format of a sparse matrix.
import { ValueError } from '@ndkit/ndarray-core';
import { describe, describeShape } from '@ndkit/ndarray-core/kernel';
import { strFromU8, strToU8 } from 'fflate';
import { type ByteSource, truncated } from './byte-source.ts';
import { formatRawHeader, readRawHeader } from './header.ts';

/** The bytes of the `.npy` file that `np.save` writes for `text` as a byte string. */
export function formatText(text: string): Uint8Array {
  const header = formatRawHeader(`|S${text.length}`, [], false);
  return Uint8Array.of(...header, ...strToU8(text, true));
}

/** Reads a byte string or a Unicode one, of up to 99 characters. */
export function readText(source: ByteSource): string {
  const { descr, shape } = readRawHeader(source);
  const [, kind, length] = /^[<>=|]?([SU])(\d\d?)$/.exec(`${descr}`) ?? [];
  if (kind === undefined || shape.some((side) => side !== 1)) {
    throw new ValueError(
      `it must hold one short string; got dtype ${describe(descr)} and shape ${describeShape(shape)}`,
    );
  }
  const bytes = new Uint8Array(Number(length) * (kind === 'U' ? 4 : 1));
  const found = source.read(bytes);
  if (found < bytes.length) throw truncated('the string', bytes.length, found);
  // Zeros are padding, or the high bytes of UTF-32 in either order.
  return strFromU8(bytes, true).replaceAll('\0', '');
}
