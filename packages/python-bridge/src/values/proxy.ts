import { DISPOSE, INSPECT } from '@ndkit/ndarray-core/kernel';
import type { PyValue } from './value.ts';

interface ProxyMembers extends Disposable, Iterable<PyProxy> {
  /** The `PyValue` behind the proxy. */
  readonly $: PyValue;
  toJS: PyValue['toJS'];
  toString(): string;
}

/** TypeScript would take these for the members of a JS function. */
type FunctionNames = 'apply' | 'bind' | 'call' | 'length' | 'name';

interface ProxyAttributes extends Record<FunctionNames, PyProxy> {
  (...args: unknown[]): PyProxy;
  [name: string]: PyProxy;
}

/**
 * A Python object with Python's syntax: any name is an attribute, a whole number is an item, and a
 * call is a call. Only `$`, `toJS`, `toString` and `then` are not looked up in Python.
 *
 * @example
 * const np = py.importModule('numpy').proxy();
 * np.linalg.norm([3, 4]).toJS(); // 5
 */
export type PyProxy = ProxyMembers & ProxyAttributes;

const INDEX = /^-?\d+$/;
const values = new WeakMap<object, PyValue>();

/** The `PyValue` behind a proxy; anything else as it is. */
export function unwrapProxy(value: unknown): unknown {
  return (typeof value === 'function' && values.get(value)) || value;
}

function member(value: PyValue, name: string | symbol): unknown {
  switch (name) {
    case '$':
      return value;
    case 'toJS':
      return value.toJS.bind(value);
    case 'toString':
    case Symbol.toPrimitive:
      return () => value.str();
    case DISPOSE:
      return () => value.release();
    case Symbol.iterator:
      return function* items() {
        for (const item of value) yield createProxy(item);
      };
  }
  // `await` asks everything for `then`.
  if (typeof name === 'symbol' || name === 'then') return undefined;
  return createProxy(INDEX.test(name) ? value.getItem(BigInt(name)) : value.getAttr(name));
}

export function createProxy(value: PyValue): PyProxy {
  // `console.log` bypasses the traps, and shows the target.
  const target = Object.assign(() => undefined, {
    [INSPECT]: () => value,
  });
  const proxy = new Proxy(target, {
    apply: (_target, _this, args) => createProxy(value.call(...args)),
    get: (_target, name) => member(value, name),
    has: (_target, name) => typeof name === 'string' && value.hasAttr(name),
    set(_target, name, item) {
      if (typeof name === 'symbol') return false;
      if (INDEX.test(name)) value.setItem(BigInt(name), item);
      else value.setAttr(name, item);
      return true;
    },
    deleteProperty(_target, name) {
      if (typeof name === 'symbol') return false;
      if (INDEX.test(name)) value.delItem(BigInt(name));
      else value.delAttr(name);
      return true;
    },
  });
  values.set(proxy, value);
  return proxy as unknown as PyProxy;
}
