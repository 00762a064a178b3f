import { NDArray } from '../array/ndarray.ts';
import { describe } from '../describe.ts';
import type { Storage } from './storage.ts';

/** What the innermost open scope has allocated. */
let allocated: Storage[] | undefined;

/** Puts new storage in the care of the open scope, if there is one. */
export function track(storage: Storage): void {
  allocated?.push(storage);
}

/** The storage of every array that can be reached from `root` through properties and collections. */
export function reachableStorage(root: unknown): Set<Storage> {
  const found = new Set<Storage>();
  const values = new Set([root]);
  for (const value of values) {
    if (value instanceof NDArray) found.add(value.storage);
    else if (typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)) {
      const isCollection = value instanceof Map || value instanceof Set;
      for (const child of isCollection ? value : Object.values(value)) {
        if (typeof child === 'object') values.add(child);
      }
    }
  }
  return found;
}

/** Reads the tag, because `constructor.name` costs as much as a small operation. */
function isAsync(body: object): boolean {
  return (body as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'AsyncFunction';
}

function asyncRefusal(): TypeError {
  return new TypeError('scope takes a synchronous function; use `using` in async code');
}

/**
 * Runs `body`, then releases the arrays made in it, so that later ones reuse their memory. Arrays
 * in the result survive, however deep in objects, arrays, maps or sets, as do those passed to
 * {@link keep}. Any other throws when it is next used.
 *
 * @throws {TypeError} if `body` is async.
 * @example
 * const y = scope(() => add(multiply(x, x), 1)); // the product's memory is reused
 */
export function scope<R>(body: () => R): R {
  if (typeof body !== 'function') {
    throw new TypeError(`scope takes a function; got ${describe(body)}`);
  }
  if (isAsync(body)) throw asyncRefusal();
  const outer = allocated;
  const made: Storage[] = [];
  let survivor: Storage | undefined;
  let survivors: Set<Storage> | undefined;
  allocated = made;
  try {
    const result = body();
    if (result instanceof Promise) throw asyncRefusal();
    // Most bodies return one array or none, and a search would be most of their cost.
    if (result instanceof NDArray) survivor = result.storage;
    else if (typeof result === 'object') survivors = reachableStorage(result);
    return result;
  } finally {
    allocated = outer;
    for (const storage of made) {
      if (storage === survivor || survivors?.has(storage)) track(storage);
      else if (!storage.kept) storage.release();
    }
  }
}

/**
 * Saves the arrays in `value` from every enclosing {@link scope}, and returns `value`. It is for
 * arrays that outlive a scope without being returned: in a cache, a closure or a `#private` field.
 *
 * @example
 * scope(() => { cache.set(key, keep(add(x, 1))); });
 */
export function keep<V>(value: V): V {
  for (const storage of reachableStorage(value)) {
    storage.produce?.();
    storage.kept = true;
  }
  return value;
}
