import { ValueError } from '@ndkit/ndarray-core';

type Format = 'CSV' | 'Parquet' | 'Arrow' | 'HDF5' | '.npy';

/** How files start, as Latin-1, and what to tell someone who took one for something else. */
const SIGNATURES: readonly (readonly [start: RegExp, advice: string, format?: Format])[] = [
  [/^PAR1(\cU|.{2}\0)/s, 'it is a Parquet file; use readParquet', 'Parquet'],
  [/^(ARROW1\0|\xff{4})/, 'it is an Arrow file; use readArrow', 'Arrow'],
  [/^\x89HDF/, 'it is an HDF5 file; use readHdf5', 'HDF5'],
  [/^\x93NUMPY/, 'it is a .npy file; use readNpy', '.npy'],
  [/^FEA1\0/, 'it is a Feather 1 file; save it again as Feather 2'],
  [
    /^(PK\cC\cD|\xd0\xcf\cQ\xe0)/,
    'it is an Excel workbook or an archive; save as CSV, or unpack it',
  ],
  [/^(.\x8b\cH|\(\xb5\/\xfd|BZh\d1AY|\xfd7zXZ)/, 'it is compressed; decompress it first'],
  [/^version https:\/\/git-lfs/, 'it is a Git LFS pointer; fetch the real file'],
  [/^\s*<(!doctype html|html)/i, 'it is a web page, perhaps from a failed download'],
];

/** Refuses a file that starts as one of another format does. */
export function refuseOtherFormats(bytes: Uint8Array, expected: Format): void {
  const start = String.fromCharCode(...bytes.subarray(0, 32));
  const [, advice, format] = SIGNATURES.find(([pattern]) => pattern.test(start)) ?? [];
  if (advice && format !== expected) throw new ValueError(`this is not ${expected}: ${advice}`);
  if (bytes.length === 0) throw new ValueError('the file is empty');
}

/** What a format's library threw at a file, as an error that says so. Our own errors pass. */
export function unreadable(format: Format, error: unknown): Error {
  if (error instanceof ValueError) return error;
  const cause = error instanceof Error ? error.message : String(error);
  return new ValueError(`the file is truncated, damaged or not ${format} (${cause})`, {
    cause: error,
  });
}
