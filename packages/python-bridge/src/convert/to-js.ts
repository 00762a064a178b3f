import type { Address } from '../embed/c-api.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { PyValue } from '../values/value.ts';
import { borrowArray } from './borrow-array.ts';
import type { RegisteredConverter } from './converter.ts';
import { descend } from './depth.ts';
import { readBytes, readInteger, readString } from './scalars.ts';

/** How `toJS` converts. */
export interface ToJSOptions {
  /** By default a `dict` becomes an object if all its keys are strings; `'map'` always gives a `Map`. */
  dict?: 'auto' | 'map';
}

/** Converts Python objects. One that it meets twice, as in a cycle, becomes one JS value. */
export class JsReader {
  private seen: Map<Address, unknown> | undefined;

  constructor(
    private readonly runtime: Runtime,
    private readonly options?: ToJSOptions,
    private readonly converters: readonly RegisteredConverter[] = runtime.converters,
  ) {}

  read(object: Address): unknown {
    if (this.seen?.has(object)) return this.seen.get(object);
    const { runtime } = this;
    for (const { converter, type, active } of this.converters) {
      if (type === undefined || active.has(object)) continue;
      if (!runtime.check(runtime.api.PyObject_IsInstance(object, type.addressIn(runtime))))
        continue;
      active.add(object);
      try {
        const value = descend(() => converter.fromPython?.(new PyValue(runtime, object)));
        return this.remember(object, value);
      } finally {
        active.delete(object);
      }
    }
    return this.readDefault(object, object);
  }

  /** `identity` is the object for which `object` stands in, or else `object` itself. */
  private readDefault(object: Address, identity: Address): unknown {
    const { runtime } = this;
    const { api } = runtime;
    if (object === api.None) return null;
    if (object === api.True || object === api.False) return object === api.True;
    switch (runtime.exactType(object)) {
      case 'float':
        return api.PyFloat_AsDouble(object);
      case 'int':
        return readInteger(runtime, object);
      case 'str':
        return readString(runtime, object);
      case 'complex':
        return { re: api.PyComplex_RealAsDouble(object), im: api.PyComplex_ImagAsDouble(object) };
      case 'bytes':
        return readBytes(runtime, object);
      case 'list':
      case 'tuple': {
        const list: unknown[] = this.remember(identity, []);
        this.each(object, (item) => list.push(item));
        return list;
      }
      case 'set':
      case 'frozenset': {
        const set = this.remember(identity, new Set());
        this.each(object, (item) => set.add(item));
        return set;
      }
      case 'dict':
        return this.readDict(object, identity);
      default:
        return this.remember(identity, this.readOther(object));
    }
  }

  private readOther(object: Address): unknown {
    const { runtime } = this;
    const [kind, detail] = runtime.items(runtime.apply('_ndkit.classify', object));
    switch (readString(runtime, kind)) {
      case 'plain':
        return this.runtime.exactType(detail) === undefined
          ? descend(() => this.read(detail))
          : this.readDefault(detail, object);
      case 'function':
        return runtime.pins.get(toPlainJS(runtime, detail));
      case 'buffer':
        return borrowArray(runtime, object);
      default:
        return new PyValue(runtime, object);
    }
  }

  private readDict(dict: Address, identity: Address): unknown {
    const { runtime } = this;
    const { api } = runtime;
    // A private copy, which no other thread can change between the two readings.
    const copy = runtime.apply('builtins.dict', dict);
    const keys = runtime.items(runtime.own(api.PyMapping_Keys(copy)));
    const values = runtime.own(api.PyMapping_Values(copy));
    const isText = (key: Address): boolean =>
      runtime.check(api.PyObject_IsInstance(key, runtime.global('builtins.str'))) === 1;
    if (this.options?.dict === 'map' || !keys.every(isText)) {
      const map = this.remember(identity, new Map());
      this.each(values, (value, i) => map.set(this.read(keys[i]), value));
      return map;
    }
    // Defined and not assigned, so that '__proto__' is a key like any other.
    const record = this.remember(identity, {});
    this.each(values, (value, i) => {
      const property = { value, enumerable: true, writable: true, configurable: true };
      Object.defineProperty(record, readString(runtime, keys[i]), property);
    });
    return record;
  }

  private each(iterable: Address, visit: (value: unknown, index: number) => void): void {
    const items = this.runtime.items(iterable);
    descend(() => {
      for (let i = 0; i < items.length; i++) visit(this.read(items[i]), i);
    });
  }

  private remember<V>(object: Address, value: V): V {
    this.seen ??= new Map();
    this.seen.set(object, value);
    return value;
  }
}

/** Converts the bridge's own data, to which the user's converters do not apply. */
export function toPlainJS<T>(runtime: Runtime, object: Address): T {
  return new JsReader(runtime, undefined, []).read(object) as T;
}
