import { types } from 'node:util';
import { asarray, NDArray, type TypedArray } from '@ndkit/ndarray-core';
import { describe, isComplexScalar, isPlainObject } from '@ndkit/ndarray-core/kernel';
import type { Address } from '../embed/c-api.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { Kwargs } from '../values/kwargs.ts';
import { unwrapProxy } from '../values/proxy.ts';
import { PyValue } from '../values/value.ts';
import type { RegisteredConverter } from './converter.ts';
import { descend } from './depth.ts';
import { lendArray } from './lend-array.ts';
import { lendFunction } from './lend-function.ts';
import { writeBigInt, writeBytes, writeNumber, writeString } from './scalars.ts';

export function listOf(runtime: Runtime, items: readonly Address[]): Address {
  const list = runtime.own(runtime.api.PyList_New(0));
  for (const item of items) runtime.check(runtime.api.PyList_Append(list, item));
  return list;
}

/** The bytes of a value that stands for `bytes`. */
function bytesOf(value: object): Uint8Array | undefined {
  if (types.isUint8Array(value)) return value;
  if (types.isAnyArrayBuffer(value)) return new Uint8Array(value);
  if (!types.isDataView(value)) return undefined;
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
}

/** Converts JS values. One that it meets twice, as in a cycle, becomes one Python object. */
export class PythonWriter {
  private seen: Map<object, Address> | undefined;

  constructor(
    private readonly runtime: Runtime,
    private readonly converters: readonly RegisteredConverter[] = runtime.converters,
  ) {}

  write(value: unknown, isKey = false): Address {
    if (this.converters.length > 0 && !(unwrapProxy(value) instanceof PyValue)) {
      const match = this.converters.find(({ converter }) => converter.handles?.(value));
      if (match) return descend(() => this.writeDefault(match.converter.toPython?.(value), isKey));
    }
    return this.writeDefault(value, isKey);
  }

  /** The keyword arguments of a call, as a `dict`. */
  writeKeywords({ values }: Kwargs): Address {
    const { runtime } = this;
    const dict = runtime.own(runtime.api.PyDict_New());
    for (const [name, value] of Object.entries(values)) {
      if (value === undefined) continue;
      runtime.check(
        runtime.api.PyDict_SetItem(dict, writeString(runtime, name), this.write(value)),
      );
    }
    return dict;
  }

  private writeDefault(value: unknown, isKey: boolean): Address {
    const { runtime } = this;
    switch (typeof value) {
      case 'number':
        return writeNumber(runtime, value);
      case 'string':
        return writeString(runtime, value);
      case 'boolean':
        return value ? runtime.api.True : runtime.api.False;
      case 'bigint':
        return writeBigInt(runtime, value);
      case 'symbol':
        throw new TypeError('cannot convert a symbol to Python');
    }
    if (value === null || value === undefined) return runtime.api.None;
    const target = unwrapProxy(value) as object;
    if (target instanceof PyValue) return target.addressIn(runtime);
    if (isKey && (Array.isArray(target) || types.isSet(target))) return this.writeKey(target);
    return this.seen?.get(target) ?? this.remember(target, this.writeObject(target));
  }

  /** A key must be hashable: an array becomes a `tuple`, and a set a `frozenset`. */
  private writeKey(value: unknown[] | Set<unknown>): Address {
    const { runtime } = this;
    const items = descend(() => Array.from(value, (item) => this.write(item, true)));
    const { PySequence_Tuple, PyFrozenSet_New } = runtime.api;
    const freeze = Array.isArray(value) ? PySequence_Tuple : PyFrozenSet_New;
    return runtime.own(freeze(listOf(runtime, items)));
  }

  private writeObject(value: object): Address {
    const { runtime } = this;
    const { api } = runtime;
    if (value instanceof NDArray) return lendArray(runtime, value);
    if (typeof value === 'function') return lendFunction(runtime, value as () => unknown);
    if (Array.isArray(value)) {
      const append = (list: Address, item: unknown) => api.PyList_Append(list, this.write(item));
      return this.fill(value, api.PyList_New(0), value, append);
    }
    if (types.isSet(value)) {
      const add = (set: Address, item: unknown) => api.PySet_Add(set, this.write(item, true));
      return this.fill(value, api.PySet_New(0), value, add);
    }
    if (types.isMap(value)) return this.writeDict(value, value);
    const bytes = bytesOf(value);
    if (bytes) return writeBytes(runtime, bytes);
    if (types.isTypedArray(value)) return lendArray(runtime, asarray(value as TypedArray));
    if (isPlainObject(value)) {
      const entries = Object.entries(value);
      if (entries.length !== 2 || !isComplexScalar(value)) return this.writeDict(value, entries);
      return runtime.own(api.PyComplex_FromDoubles(value.re, value.im));
    }
    if (types.isPromise(value)) {
      throw new TypeError(
        'cannot convert a promise to Python: await it first, and make callbacks synchronous',
      );
    }
    throw new TypeError(
      (value as object) instanceof Kwargs
        ? 'kwargs() must be the last argument of a call'
        : `cannot convert ${describe(value)} to Python; registerConverter can add its type`,
    );
  }

  private writeDict(source: object, entries: Iterable<[unknown, unknown]>): Address {
    const { api } = this.runtime;
    return this.fill(source, api.PyDict_New(), entries, (dict, [key, item]) =>
      api.PyDict_SetItem(dict, this.write(key, true), this.write(item)),
    );
  }

  private fill<Item>(
    source: object,
    container: Address,
    items: Iterable<Item>,
    add: (container: Address, item: Item) => number,
  ): Address {
    this.remember(source, this.runtime.own(container));
    descend(() => {
      for (const item of items) this.runtime.check(add(container, item));
    });
    return container;
  }

  private remember(value: object, address: Address): Address {
    this.seen ??= new Map();
    this.seen.set(value, address);
    return address;
  }
}

export function toPython(runtime: Runtime, value: unknown): Address {
  return new PythonWriter(runtime).write(value);
}

/** Converts the bridge's own data, to which the user's converters do not apply. */
export function toPlainPython(runtime: Runtime, value: unknown): Address {
  return new PythonWriter(runtime, []).write(value);
}
