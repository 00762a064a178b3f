import type { NDArray } from '@ndkit/ndarray-core';
import { checkChoice, checkOptions, DISPOSE, INSPECT } from '@ndkit/ndarray-core/kernel';
import { borrowArray } from '../convert/borrow-array.ts';
import { readString, writeString } from '../convert/scalars.ts';
import { JsReader, type ToJSOptions } from '../convert/to-js.ts';
import { PythonWriter } from '../convert/to-python.ts';
import type { Address } from '../embed/c-api.ts';
import type { Interpreter } from '../interpreter.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { checkText } from './check-text.ts';
import { Handle } from './handle.ts';
import { Kwargs } from './kwargs.ts';
import { Operators } from './operators.ts';
import { createProxy, type PyProxy } from './proxy.ts';

/** `PyValue` or one of its typed wrappers, such as `PyList`. */
export interface Wrapper<T extends PyValue> {
  /** What the class makes. */
  readonly prototype: T;
  /** @internal */
  new (runtime: Runtime, object: Address): T;
  /** @internal */
  readonly kind: string;
}

/**
 * A reference to a Python object, released by the garbage collector or at once by `using`. Its
 * methods convert their arguments, and throw what Python raises as a `PythonException`.
 *
 * @example
 * using counter = py.importModule('collections').callMethod('Counter', 'banana');
 * counter.getItem('a').toJS(); // 3
 */
export class PyValue extends Operators implements Disposable {
  /** @internal What `is_kind` in classify.py must say of the object. */
  static readonly kind: string = 'object';
  #handle: Handle;

  /** @internal Values come from an `Interpreter`. Needs the GIL. */
  constructor(runtime: Runtime, object: Address) {
    super();
    if (typeof object !== 'number') {
      throw new TypeError('get a Python value from an Interpreter or from as(), not with new');
    }
    this.#handle = new Handle(runtime, object);
  }

  /** The interpreter to which the object belongs. */
  get interpreter(): Interpreter {
    return this.#handle.runtime.interpreter;
  }

  /** `this(...args)`. The last argument may be `kwargs({...})`. */
  call(...args: unknown[]): PyValue {
    return this.#invoke(itself, args, now);
  }

  /** `this.name(...args)`. The last argument may be `kwargs({...})`. */
  callMethod(name: string, ...args: unknown[]): PyValue {
    return this.#invoke(attribute(name), args, now);
  }

  /** Like {@link call}, on a Python thread of its own, with the event loop free and no time-out. */
  async callAsync(...args: unknown[]): Promise<PyValue> {
    return this.#invoke(itself, args, onThread);
  }

  /** Like {@link callMethod}, in the manner of {@link callAsync}. */
  async callMethodAsync(name: string, ...args: unknown[]): Promise<PyValue> {
    return this.#invoke(attribute(name), args, onThread);
  }

  /** `this.name` */
  getAttr(name: string): PyValue {
    return this.use((runtime, self) => new PyValue(runtime, attribute(name)(runtime, self)));
  }

  /** `this.name = value` */
  setAttr(name: string, value: unknown): void {
    this.perform('builtins.setattr', name, value);
  }

  /** `del this.name` */
  delAttr(name: string): void {
    this.perform('builtins.delattr', name);
  }

  /** `hasattr(this, name)` */
  hasAttr(name: string): boolean {
    return this.test('builtins.hasattr', name);
  }

  /** `this[key]`. For a tuple as the key, pass `py.tuple([i, j])`; for a slice, `py.slice(...)`. */
  getItem(key: unknown): PyValue {
    return this.operate('operator.getitem', key);
  }

  /** `this[key] = value` */
  setItem(key: unknown, value: unknown): void {
    this.perform('operator.setitem', key, value);
  }

  /** `del this[key]` */
  delItem(key: unknown): void {
    this.perform('operator.delitem', key);
  }

  /** `len(this)` */
  len(): number {
    return this.use((runtime, self) => runtime.check(runtime.api.PyObject_Size(self)));
  }

  /** `str(this)` */
  str(): string {
    return this.use((runtime, self) => readString(runtime, runtime.apply('builtins.str', self)));
  }

  /** `repr(this)` */
  repr(): string {
    return this.use((runtime, self) => readString(runtime, runtime.apply('builtins.repr', self)));
  }

  /** `type(this)` */
  pyType(): PyValue {
    return this.operate('builtins.type');
  }

  /** `isinstance(this, type)` */
  isInstance(type: PyValue): boolean {
    return this.test('builtins.isinstance', type);
  }

  /**
   * Converts to JS: scalars and containers are copied, a buffer becomes an `NDArray` on the same
   * memory, and an object with no counterpart stays a `PyValue`. `T` is not checked.
   *
   * @throws {RangeError} if containers are nested more than 500 deep.
   */
  toJS<T = unknown>(options?: ToJSOptions): T {
    if (options !== undefined) {
      checkOptions('toJS', options, ['dict']);
      checkChoice('dict', options.dict ?? 'auto', ['auto', 'map']);
    }
    const { immediate, runtime } = this.#handle;
    runtime.checkOpen();
    if (immediate !== undefined && runtime.converters.length === 0) return immediate as T;
    return this.use((_, self) => new JsReader(runtime, options).read(self)) as T;
  }

  /**
   * An array on the memory of any buffer, `bytes` included. It is a copy only if the elements are
   * big-endian or unaligned, or belong to a `SubInterpreter`.
   *
   * @throws {BufferError} if there is no buffer, or no dtype for its elements.
   */
  toNDArray(): NDArray {
    return this.use(borrowArray);
  }

  /**
   * A further reference to the object, in a typed wrapper: `value.as(PyList)`.
   *
   * @throws {TypeError} if the object is of another kind.
   */
  as<T extends PyValue>(wrapper: Wrapper<T>): T {
    if (typeof wrapper?.kind !== 'string') {
      throw new TypeError('as() takes a wrapper class, such as PyList');
    }
    return this.use((runtime, self) => {
      const fits = runtime.apply('_ndkit.is_kind', self, writeString(runtime, wrapper.kind));
      if (fits === runtime.api.True) return new wrapper(runtime, self);
      const type = runtime.attribute(runtime.apply('builtins.type', self), '__name__');
      throw new TypeError(`expected a Python ${wrapper.kind}; got ${readString(runtime, type)}`);
    });
  }

  /** This value with Python's syntax for attributes and calls: `np.proxy().linalg.norm(x)`. */
  proxy(): PyProxy {
    return createProxy(this);
  }

  /** Yields the items of an iterable, one at a time. */
  *[Symbol.iterator](): Generator<PyValue, void> {
    const iterator = this.operate('builtins.iter');
    const next = (runtime: Runtime, self: Address): PyValue | undefined => {
      const item = runtime.api.PyIter_Next(self);
      if (item === 0 && runtime.api.PyErr_Occurred() === 0) return undefined;
      return new PyValue(runtime, runtime.own(item));
    };
    try {
      for (let item = iterator.use(next); item; item = iterator.use(next)) yield item;
    } finally {
      iterator.release();
    }
  }

  /** Drops the reference now. Any later use throws a `ValueError`; arrays from it stay good. */
  release(): void {
    this.#handle.release();
  }

  /** Ends a `using` block with {@link release}. */
  [DISPOSE](): void {
    this.release();
  }

  /** The same as {@link str}. */
  override toString(): string {
    return this.str();
  }

  /** @internal What `console.log` shows. */
  [INSPECT](): string {
    const text = this.isUsableIn(this.#handle.runtime) ? this.repr() : 'released';
    // Bundlers prefix the name of a class that refers to itself.
    return `${this.constructor.name.replace(/^_/, '')}(${text})`;
  }

  /** @internal Runs `work` on the object, with the GIL. */
  use<R>(work: (runtime: Runtime, self: Address) => R): R {
    const handle = this.#handle;
    return handle.runtime.locked(() => work(handle.runtime, handle.address()));
  }

  /** @internal */
  isUsableIn(runtime: Runtime): boolean {
    return this.#handle.runtime === runtime && runtime.isOpen && !this.#handle.isReleased;
  }

  /** @internal The object, for the current locked section of `runtime`. */
  addressIn(runtime: Runtime): Address {
    if (this.#handle.runtime === runtime) return this.#handle.address();
    throw new TypeError('this value belongs to another interpreter; pass its toJS() instead');
  }

  /** @internal */
  operate(name: string, ...operands: unknown[]): PyValue {
    return this.#apply(name, operands, (runtime, result) => new PyValue(runtime, result));
  }

  /** @internal Like `operate`, for its effect alone. */
  perform(name: string, ...operands: unknown[]): void {
    this.#apply(name, operands, () => undefined);
  }

  /** @internal */
  test(name: string, ...operands: unknown[]): boolean {
    return this.#apply(name, operands, (runtime, result) => {
      return runtime.check(runtime.api.PyObject_IsTrue(result)) === 1;
    });
  }

  /** @internal */
  update(name: string, operand: unknown): this {
    const previous = this.#handle;
    this.#handle = this.#apply(name, [operand], (runtime, result) => new Handle(runtime, result));
    previous.release();
    return this;
  }

  #apply<R>(
    name: string,
    operands: unknown[],
    finish: (runtime: Runtime, result: Address) => R,
  ): R {
    return this.use((runtime, self) => {
      const writer = new PythonWriter(runtime);
      const others = operands.map((operand) => writer.write(operand));
      return finish(runtime, runtime.apply(name, self, ...others));
    });
  }

  #invoke<R>(
    find: (runtime: Runtime, self: Address) => Address,
    args: readonly unknown[],
    start: (runtime: Runtime, callable: Address, positional: Address[], keywords: Address) => R,
  ): R {
    return this.use((runtime, self) => {
      const callable = find(runtime, self);
      const writer = new PythonWriter(runtime);
      const last = args.at(-1);
      const count = last instanceof Kwargs ? args.length - 1 : args.length;
      const positional: Address[] = [];
      for (let i = 0; i < count; i++) positional.push(writer.write(args[i]));
      const keywords = last instanceof Kwargs ? writer.writeKeywords(last) : 0;
      return start(runtime, callable, positional, keywords);
    });
  }
}

function itself(_runtime: Runtime, self: Address): Address {
  return self;
}

function attribute(name: string): (runtime: Runtime, self: Address) => Address {
  return (runtime, self) =>
    runtime.own(runtime.api.PyObject_GetAttr(self, checkText(runtime, 'name', name)));
}

function now(runtime: Runtime, callable: Address, args: Address[], keywords: Address): PyValue {
  return new PyValue(runtime, runtime.call(callable, args, keywords));
}

function onThread(runtime: Runtime, ...call: [Address, Address[], Address]): Promise<PyValue> {
  return runtime.mailbox.startCall(...call);
}
