import type { DType } from '@ndkit/ndarray-core';
import { checkInteger, checkOptions } from '@ndkit/ndarray-core/kernel';
import { type Attributes, attributesOf } from './attributes.ts';
import { formatEntry } from './format-entry.ts';
import {
  checkType,
  type EntryKind,
  type KindsOf,
  kindOf,
  type SymbolEntryType,
  type SymValue,
  typesOf,
  type Values,
} from './hierarchy.ts';
import { footprint } from './ledger.ts';

/** What entries of every kind have. */
export interface AbstractSymEntry {
  readonly name: string;
  /** The most specific type in the hierarchy above the entry's `kind`. */
  readonly entryType: SymbolEntryType;
  /** The kind, and every type above it. */
  readonly assignableTypes: ReadonlySet<SymbolEntryType>;
  /**
   * Tells whether the entry is of this type or one below it, and narrows it.
   *
   * @throws {ValueError} for an unknown type.
   */
  isAssignableTo<T extends SymbolEntryType>(type: T): this is SymEntry<T>;
  /** The bytes of the buffers that the entry keeps alive, each counted once. */
  getSizeEstimate(): number;
  /** The dtype, shape and so on, as a new plain object. */
  attrib(): Attributes;
  /** All elements if there are fewer than `threshold`, by default 6; else the first and last 3. */
  toString(options?: { threshold?: number }): string;
}

/** A named value: the union, told apart by `kind`, of the entries that are assignable to `T`. */
export type SymEntry<T extends SymbolEntryType = SymbolEntryType, D extends DType = DType> = {
  [K in EntryKind]: AbstractSymEntry & { readonly kind: K; readonly value: Values<D>[K] };
}[KindsOf<T>];

class Entry implements AbstractSymEntry {
  readonly name: string;
  readonly kind: EntryKind;
  readonly value: SymValue;

  constructor(name: string, value: SymValue) {
    this.name = name;
    this.kind = kindOf(value);
    this.value = value;
    Object.freeze(this);
  }

  get entryType(): SymbolEntryType {
    return typesOf(this.kind)[1];
  }

  get assignableTypes(): ReadonlySet<SymbolEntryType> {
    return new Set(typesOf(this.kind));
  }

  isAssignableTo<T extends SymbolEntryType>(type: T): this is SymEntry<T> {
    return typesOf(this.kind).includes(checkType(type));
  }

  getSizeEstimate(): number {
    return footprint([this.value]);
  }

  attrib(): Attributes {
    return { name: this.name, kind: this.kind, ...attributesOf(this as SymEntry) };
  }

  toString(options?: { threshold?: number }): string {
    checkOptions('toString', options, ['threshold']);
    return formatEntry(this as SymEntry, checkLimit('threshold', options?.threshold ?? 6));
  }
}

export function makeEntry(name: string, value: SymValue): SymEntry {
  return new Entry(name, value) as SymEntry;
}

/** Returns `value` if it is a count, or `Infinity`. */
export function checkLimit(name: string, value: unknown): number {
  return value === Infinity ? value : checkInteger(name, value, 0);
}
