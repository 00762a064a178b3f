import {
  type DType,
  keep,
  type NDArray,
  type ShapeLike,
  ValueError,
  zeros,
} from '@ndkit/ndarray-core';
import {
  checkOptions,
  describe,
  describeShape,
  dtypeInfo,
  INSPECT,
  sizeOf,
  toShape,
} from '@ndkit/ndarray-core/kernel';
import { KeyError } from '@ndkit/npy';
import { Series } from '@ndkit/series';
import { componentsOf } from './components.ts';
import { checkLimit, makeEntry, type SymEntry } from './entry.ts';
import { MemoryError, RegistrationError } from './errors.ts';
import type { SymbolEntryType, SymValue } from './hierarchy.ts';
import { Ledger, type Span, spansOf } from './ledger.ts';

/** The options of a table. */
export interface TableOptions {
  /** The most bytes that its entries may take together; by default there is no limit. */
  maxBytes?: number;
}

/** What a lookup checks, and narrows its result to. */
export interface LookupOptions<
  T extends SymbolEntryType = SymbolEntryType,
  D extends DType = DType,
> {
  /** A kind, such as `'array'`, or a type above the kinds, such as `'CompositeSymEntry'`. */
  type?: T;
  /** The numeric dtype of an array, a sparse matrix or a series. */
  dtype?: D;
}

/** Only the options, which are checked, may narrow a result. */
type Found<T extends SymbolEntryType, D extends DType> = SymEntry<NoInfer<T>, NoInfer<D>>;

interface Slot {
  readonly entry: SymEntry;
  readonly spans: readonly Span[];
  isRegistered: boolean;
}

function checkName(name: string): string {
  if (typeof name !== 'string')
    throw new TypeError(`a name must be a string; got ${describe(name)}`);
  if (name === '') throw new ValueError('a name cannot be empty');
  return name;
}

/**
 * Named arrays, text, series, frames, sparse matrices and generators, within a memory limit. Values
 * are held, not copied, and outlive any `scope`. Iterating gives the entries, oldest name first.
 *
 * @example
 * const table = new SymbolTable({ maxBytes: 2 ** 30 });
 * table.register('y', arange(5));
 * table.attach('y', { type: 'array' }).tolist();
 */
export class SymbolTable implements Iterable<SymEntry> {
  /** The most bytes that the entries may take together. */
  readonly maxBytes: number;
  readonly #slots = new Map<string, Slot>();
  readonly #ledger = new Ledger();

  constructor(options?: TableOptions) {
    checkOptions('SymbolTable', options, ['maxBytes']);
    this.maxBytes = checkLimit('maxBytes', options?.maxBytes ?? Infinity);
  }

  /** The number of entries. */
  get size(): number {
    return this.#slots.size;
  }

  /** The bytes that the entries take. A buffer that several share counts once. */
  get usedBytes(): number {
    return this.#ledger.bytes;
  }

  /** The names of all entries. */
  get names(): string[] {
    return [...this.#slots.keys()];
  }

  /** The names of the registered entries. */
  get registeredNames(): string[] {
    return this.names.filter((name) => this.isRegistered(name));
  }

  /** Tells whether there is an entry of this name. */
  has(name: string): boolean {
    return this.#slots.has(name);
  }

  /**
   * Stores `value`, in place of any entry of that name, and returns it. A refusal changes nothing.
   *
   * @throws {MemoryError} if it would take the table past `maxBytes`.
   * @throws {RegistrationError} if the name is registered to another value.
   */
  set<V extends SymValue>(name: string, value: V): V {
    const entry = makeEntry(checkName(name), value);
    if (this.#slots.get(name)?.entry.value === value) return value;
    const spans = spansOf(value);
    this.#checkRoom(name, spans, 0);
    this.#ledger.count(this.#slots.get(name)?.spans ?? [], -1);
    this.#ledger.count(spans, 1);
    this.#slots.set(name, { entry, spans, isRegistered: false });
    return keep(value);
  }

  /**
   * Like {@link set} with a new array of zeros, which is allocated only if it fits.
   *
   * @example
   * const counts = table.create('counts', [1000, 1000], { dtype: 'int32' });
   */
  create<D extends DType = 'float64'>(
    name: string,
    shape: ShapeLike,
    options?: { dtype?: D },
  ): NDArray<NoInfer<D>> {
    checkOptions('create', options, ['dtype']);
    const dtype: DType = options?.dtype ?? 'float64';
    this.#checkRoom(checkName(name), [], sizeOf(toShape(shape)) * dtypeInfo(dtype).itemsize);
    return this.set(name, zeros(shape, { dtype })) as NDArray<D>;
  }

  /**
   * The entry of this name, checked against `options`.
   *
   * @throws {KeyError} for an unknown name.
   * @throws {TypeError} if it has another type or dtype.
   */
  lookup<T extends SymbolEntryType = SymbolEntryType, D extends DType = DType>(
    name: string,
    options?: LookupOptions<T, D>,
  ): Found<T, D> {
    checkOptions('a lookup', options, ['type', 'dtype']);
    const { entry } = this.#slot(name);
    const { kind } = entry;
    const { type, dtype } = options ?? {};
    if (type !== undefined && !entry.isAssignableTo<SymbolEntryType>(type)) {
      throw new TypeError(`${describe(name)} is of kind '${kind}', not assignable to '${type}'`);
    }
    if (dtype !== undefined && entry.attrib().dtype !== dtypeInfo<DType>(dtype).name) {
      throw new TypeError(
        `${describe(name)} has dtype ${entry.attrib().dtype ?? 'none'}, not ${dtype}`,
      );
    }
    return entry as Found<T, D>;
  }

  /** Like {@link lookup}, but gives the entry's value. */
  get<T extends SymbolEntryType = SymbolEntryType, D extends DType = DType>(
    name: string,
    options?: LookupOptions<T, D>,
  ): Found<T, D>['value'] {
    return this.lookup<T, D>(name, options).value as Found<T, D>['value'];
  }

  /**
   * Removes an entry, and tells whether there was one. Its value stays usable.
   *
   * @throws {RegistrationError} if it is registered.
   */
  delete(name: string): boolean {
    this.#ledger.count(this.#removable(name)?.spans ?? [], -1);
    return this.#slots.delete(name);
  }

  /** Removes every entry that is not registered. */
  clear(): void {
    for (const [name, { isRegistered }] of this.#slots) if (!isRegistered) this.delete(name);
  }

  /**
   * Like {@link set}, but the entry cannot be removed or replaced until it is unregistered. Without
   * `value`, it registers the entry that is there.
   *
   * @throws {KeyError} if there is neither a value nor an entry.
   */
  register<V extends SymValue>(name: string, value: V): V;
  register(name: string): SymValue;
  register(name: string, ...given: SymValue[]): SymValue {
    if (given.length > 0) this.set(name, given[0]);
    const slot = this.#slot(name);
    slot.isRegistered = true;
    return slot.entry.value;
  }

  /**
   * Like {@link get}, for a registered entry.
   *
   * @throws {RegistrationError} if the name is not registered.
   */
  attach<T extends SymbolEntryType = SymbolEntryType, D extends DType = DType>(
    name: string,
    options?: LookupOptions<T, D>,
  ): Found<T, D>['value'] {
    this.#registered(name);
    return this.get<T, D>(name, options);
  }

  /**
   * Makes a registered entry an ordinary one again.
   *
   * @throws {RegistrationError} if the name is not registered.
   */
  unregister(name: string): void {
    this.#registered(name).isRegistered = false;
  }

  /** Tells whether a name is registered, or a value is, itself or as part of another. */
  isRegistered(nameOrValue: string | SymValue): boolean {
    if (typeof nameOrValue === 'string') return this.#slots.get(nameOrValue)?.isRegistered ?? false;
    // A frame makes a new series each time that a column is asked for.
    const parts =
      nameOrValue instanceof Series ? [nameOrValue.values, nameOrValue.index] : [nameOrValue];
    return [...this.#slots.values()].some(({ entry, isRegistered }) => {
      const held = isRegistered ? componentsOf(entry.value) : undefined;
      return parts.every((part) => held?.has(part));
    });
  }

  *[Symbol.iterator](): Iterator<SymEntry> {
    for (const { entry } of this.#slots.values()) yield entry;
  }

  /** A line for the table, and one for each entry. */
  toString(): string {
    const lines = [...this].map((entry) => {
      const { name, kind, dtype, shape } = entry.attrib();
      const registered = this.isRegistered(name) ? 'registered' : undefined;
      const facts = [
        kind,
        dtype,
        shape && describeShape(shape),
        `${entry.getSizeEstimate()} bytes`,
        registered,
      ];
      return `  ${JSON.stringify(name)}: ${facts.filter(Boolean).join(', ')}`;
    });
    const limit = this.maxBytes === Infinity ? '' : ` of ${this.maxBytes}`;
    return [`SymbolTable, ${this.usedBytes}${limit} bytes`, ...lines].join('\n');
  }

  /** @internal What `console.log` shows. */
  [INSPECT](): string {
    return this.toString();
  }

  #slot(name: string): Slot {
    const slot = this.#slots.get(checkName(name));
    if (slot) return slot;
    throw new KeyError(`the table has no entry ${describe(name)}; it has ${describe(this.names)}`);
  }

  #registered(name: string): Slot {
    if (this.isRegistered(checkName(name))) return this.#slot(name);
    throw new RegistrationError(
      `${describe(name)} is not registered; the registered names are ${describe(this.registeredNames)}`,
    );
  }

  #removable(name: string): Slot | undefined {
    const slot = this.#slots.get(name);
    if (!slot?.isRegistered) return slot;
    throw new RegistrationError(`${describe(name)} is registered; unregister it first`);
  }

  /** Refuses to put `spans`, and `fresh` bytes not yet allocated, in place of what `name` holds. */
  #checkRoom(name: string, spans: readonly Span[], fresh: number): void {
    const replaced = this.#removable(name)?.spans ?? [];
    const ledger = this.#ledger;
    ledger.count(replaced, -1);
    const others = ledger.bytes;
    ledger.count(spans, 1);
    const needed = ledger.bytes - others + fresh;
    ledger.count(spans, -1);
    ledger.count(replaced, 1);
    if (others + needed <= this.maxBytes) return;
    throw new MemoryError(
      `${describe(name)} needs ${needed} bytes, but other entries take ${others} and maxBytes is ${this.maxBytes}`,
    );
  }
}
