import { checkOptions, isPlainObject } from '@ndkit/ndarray-core/kernel';
import { PythonWriter } from '../convert/to-python.ts';
import { PyValue } from './value.ts';

/** Positions from `start` up to but not including `stop`, as in `start:stop:step`. */
export interface Bounds {
  start?: number;
  stop?: number;
  step?: number;
}

/** A container that Python owns: its methods change the object itself. */
abstract class PyCollection extends PyValue {
  /** `len(this)` */
  get size(): number {
    return this.len();
  }

  /** @internal Calls a Python function on this value, a hashable `key`, and `operands`. */
  protected keyed(name: string, key: unknown, ...operands: unknown[]): PyValue {
    return this.use((runtime, self) => {
      const writer = new PythonWriter(runtime);
      const others = operands.map((operand) => writer.write(operand));
      return new PyValue(runtime, runtime.apply(name, self, writer.write(key, true), ...others));
    });
  }

  /** @internal Runs `work` on the index, or on the `slice` for the bounds. */
  protected at<R>(where: number | Bounds, work: (index: number | PyValue) => R): R {
    if (!isPlainObject(where)) return work(where);
    const bounds = where as Bounds;
    checkOptions('a slice', bounds, ['start', 'stop', 'step']);
    const slice = this.interpreter.slice(bounds.start, bounds.stop, bounds.step);
    try {
      return work(slice);
    } finally {
      slice.release();
    }
  }
}

/**
 * A Python `tuple`.
 *
 * @example
 * py.tuple([1, 2, 3]).get({ start: 1 }).repr(); // '(2, 3)'
 */
export class PyTuple extends PyCollection {
  /** @internal */
  static override readonly kind = 'tuple';

  /** The item at an index, or a tuple of those within bounds. */
  get(where: number | Bounds): PyValue {
    return this.at(where, (index) => this.getItem(index));
  }
}

/**
 * A Python `list`.
 *
 * @example
 * py.get('names').as(PyList).append('Ada');
 */
export class PyList extends PyCollection {
  /** @internal */
  static override readonly kind = 'list';

  /** The item at an index, or a new list of those within bounds. */
  get(where: number | Bounds): PyValue {
    return this.at(where, (index) => this.getItem(index));
  }

  /** Replaces the item at an index, or those within bounds by the items of `value`. */
  set(where: number | Bounds, value: unknown): void {
    this.at(where, (index) => this.setItem(index, value));
  }

  /** Removes by position, as `del this[where]` does; Python's `remove` goes by value. */
  remove(where: number | Bounds): void {
    this.at(where, (index) => this.delItem(index));
  }

  /** Inserts `item` before `index`. */
  insert(index: number, item: unknown): void {
    this.callMethod('insert', index, item);
  }

  /** Adds `item` at the end. */
  append(item: unknown): void {
    this.callMethod('append', item);
  }

  /** Adds the items of an iterable at the end. */
  extend(items: unknown): void {
    this.callMethod('extend', items);
  }

  /** Removes every item. */
  clear(): void {
    this.callMethod('clear');
  }
}

/**
 * A Python `dict`. A JS array as a key stands for a tuple.
 *
 * @example
 * py.toPython({ a: 1 }).as(PyDict).get('a').toJS(); // 1
 */
export class PyDict extends PyCollection {
  /** @internal */
  static override readonly kind = 'dict';

  /**
   * `this[key]`
   *
   * @throws {KeyError} if there is none.
   */
  get(key: unknown): PyValue {
    return this.keyed('operator.getitem', key);
  }

  /** `this[key] = value` */
  set(key: unknown, value: unknown): void {
    this.keyed('operator.setitem', key, value);
  }

  /**
   * `del this[key]`
   *
   * @throws {KeyError} if there is none.
   */
  del(key: unknown): void {
    this.keyed('operator.delitem', key);
  }

  /** `key in this` */
  override contains(key: unknown): boolean {
    return this.keyed('operator.contains', key).bool();
  }

  /** Removes every entry. */
  clear(): void {
    this.callMethod('clear');
  }

  /** A shallow copy. */
  copy(): PyDict {
    return this.use((runtime, self) => {
      return new PyDict(runtime, runtime.call(runtime.attribute(self, 'copy'), []));
    });
  }
}

/**
 * A Python `set`. A JS array as an item stands for a tuple.
 *
 * @example
 * py.toPython(new Set([1])).as(PySet).add(2);
 */
export class PySet extends PyCollection {
  /** @internal */
  static override readonly kind = 'set';

  /** Adds `item`, and returns `None`. It takes the place of the operator, which sets lack. */
  override add(item: unknown): PyValue {
    return this.keyed('builtins.set.add', item);
  }

  /** Removes `item` if it is there. */
  discard(item: unknown): void {
    this.keyed('builtins.set.discard', item);
  }

  /** `item in this` */
  override contains(item: unknown): boolean {
    return this.keyed('operator.contains', item).bool();
  }

  /**
   * Removes and returns some item.
   *
   * @throws {KeyError} if the set is empty.
   */
  pop(): PyValue {
    return this.callMethod('pop');
  }

  /** Removes every item. */
  clear(): void {
    this.callMethod('clear');
  }
}
