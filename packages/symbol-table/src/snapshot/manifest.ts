// A snapshot is a .npz file. Its member `__manifest__` is UTF-8 JSON in a uint8 array, of the type
// `Manifest`, in which the name of a member stands for each array. The README describes it to users.
import type { BitGeneratorState, SeedSequenceState } from '@ndkit/random-pcg';
import type { ColumnDType } from '@ndkit/series';
import type { SparseFormat } from '@ndkit/sparse';

export const MANIFEST = '__manifest__';
export const FORMAT = 'ndkit-symbol-table';
export const VERSION = 1;

/** The name of an array in the archive. */
export type Member = string;

export interface SavedStrings {
  offsets: Member;
  data: Member;
  validity: Member | null;
}

export interface SavedCategorical {
  codes: Member;
  categories: SavedStrings;
  ordered: boolean;
}

export interface SavedColumn {
  dtype: ColumnDType;
  values: Member | SavedStrings | SavedCategorical;
  valid: Member | null;
  maxBits: number | null;
}

/** The length of a range, or the levels of any other index. */
export type SavedIndex = number | { name: string | null; column: SavedColumn }[];

export interface SavedValues {
  array: Member;
  strings: SavedStrings;
  categorical: SavedCategorical;
  series: { name: string | null; index: SavedIndex; column: SavedColumn };
  frame: { index: SavedIndex; columns: { name: string; column: SavedColumn }[] };
  sparse: {
    format: SparseFormat;
    shape: readonly number[];
    data: Member;
    indices: Member;
    indptr: Member;
  };
  generator: {
    state: BitGeneratorState;
    seedSequence: SeedSequenceState;
    /** The name of an earlier generator that draws from the very same bit generator. */
    sharesWith?: string;
  };
  /** The name of an earlier entry that holds the very same object. */
  alias: string;
}

export type SavedValue = {
  [K in keyof SavedValues]: { kind: K; value: SavedValues[K] };
}[keyof SavedValues];

export interface Manifest {
  format: typeof FORMAT;
  version: typeof VERSION;
  maxBytes: number | null;
  entries: ({ name: string; registered: boolean } & SavedValue)[];
}
