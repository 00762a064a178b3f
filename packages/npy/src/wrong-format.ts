import { ValueError } from '@ndkit/ndarray-core';

/** How the files start that are often mistaken for the one wanted, and what to say of each. */
const SIGNATURES: readonly (readonly [start: RegExp, remark: string])[] = [
  [/^$/, 'it is empty'],
  [/^\x93NUMPY/, 'it is a .npy file; use loadNpy'],
  [/^PK/, 'it is a ZIP archive; use loadNpz'],
  [/^\x80/, 'it looks pickled, and pickles can run code when loaded; save it with np.save'],
  [/^.\x8b/, 'it is compressed with gzip; decompress it first'],
  [/^version /, 'it looks like a Git LFS pointer; fetch the real file'],
  [/^(\xef\xbb\xbf|\xef\xbf\xbd|\xc2\x93|\xff\xfe|\xfe\xff)/, 'it was saved or converted as text'],
];

/** The error for a file that starts with `start`, and so is not in the format `extension`. */
export function wrongFormat(extension: string, start: Uint8Array): ValueError {
  const text = String.fromCharCode(...start.subarray(0, 8));
  const shown = text.replace(
    /[^ -~]/g,
    (c) => `\\x${c.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
  const remark = SIGNATURES.find(([pattern]) => pattern.test(text))?.[1];
  return new ValueError(`not a ${extension} file: ${remark ?? `it starts with '${shown}'`}`);
}
