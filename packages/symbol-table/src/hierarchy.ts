// The kinds of entry, and their place among the types of Arkouda's `MultiTypeSymEntry`.
import { type DType, NDArray } from '@ndkit/ndarray-core';
import { checkChoice, describe } from '@ndkit/ndarray-core/kernel';
import { Generator } from '@ndkit/random-pcg';
import { DataFrame, Series } from '@ndkit/series';
import { SparseMatrix } from '@ndkit/sparse';
import { Categorical, Strings } from '@ndkit/strings';

/** What each kind of entry holds. */
export interface Values<D extends DType = DType> {
  array: NDArray<D>;
  strings: Strings;
  categorical: Categorical;
  series: Series;
  frame: DataFrame;
  sparse: SparseMatrix<D>;
  generator: Generator;
}

/** What tells the members of `SymEntry` apart. */
export type EntryKind = keyof Values;

/** Anything that a table can hold. */
export type SymValue = Values[EntryKind];

const ROOTS = ['AbstractSymEntry', 'AnythingSymEntry'] as const;

/** The types of each kind below the roots, the most specific first. */
// biome-ignore format: a table
const LINEAGE = {
  array:       ['PrimitiveTypedArraySymEntry', 'GenSymEntry', 'TypedArraySymEntry'],
  strings:     ['SegStringSymEntry', 'ComplexTypedArraySymEntry', 'GenSymEntry', 'TypedArraySymEntry'],
  categorical: ['ComplexTypedArraySymEntry', 'GenSymEntry', 'TypedArraySymEntry'],
  series:      ['CompositeSymEntry'],
  frame:       ['CompositeSymEntry'],
  sparse:      ['SparseSymEntry', 'GenSparseSymEntry'],
  generator:   ['GeneratorSymEntry'],
} as const;

type TypesOf<K extends EntryKind> = K | (typeof LINEAGE)[K][number] | (typeof ROOTS)[number];

/** A kind of entry, or a type in the hierarchy above the kinds. */
export type SymbolEntryType = TypesOf<EntryKind>;

/** The kinds that are assignable to `T`. */
export type KindsOf<T extends SymbolEntryType> = {
  [K in EntryKind]: [Extract<TypesOf<K>, T>] extends [never] ? never : K;
}[EntryKind];

const KINDS = /* @__PURE__ */ Object.keys(LINEAGE) as EntryKind[];

/** The kind itself, and then every type that it is assignable to. */
export function typesOf(kind: EntryKind): SymbolEntryType[] {
  return [kind, ...LINEAGE[kind], ...ROOTS];
}

export function checkType(type: unknown): SymbolEntryType {
  return checkChoice('type', type, [...new Set([...KINDS, ...KINDS.flatMap(typesOf)])]);
}

export function kindOf(value: unknown): EntryKind {
  if (value instanceof NDArray) return 'array';
  if (value instanceof Strings) return 'strings';
  if (value instanceof Categorical) return 'categorical';
  if (value instanceof Series) return 'series';
  if (value instanceof DataFrame) return 'frame';
  if (value instanceof SparseMatrix) return 'sparse';
  if (value instanceof Generator) return 'generator';
  throw new TypeError(
    `a table holds an NDArray, Strings, a Categorical, a Series, a DataFrame, a SparseMatrix or a Generator; got ${describe(value)}`,
  );
}
