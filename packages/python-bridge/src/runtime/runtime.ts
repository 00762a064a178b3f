import { ValueError } from '@ndkit/ndarray-core';
import type { RegisteredConverter } from '../convert/converter.ts';
import { writeNumber } from '../convert/scalars.ts';
import { toPlainJS } from '../convert/to-js.ts';
import type { Address, CApi } from '../embed/c-api.ts';
import { permanentMemory, viewMemory } from '../embed/c-memory.ts';
import type { Installation } from '../embed/locate.ts';
import type { Interpreter } from '../interpreter.ts';
import { Mailbox } from './mailbox.ts';
import { References } from './references.ts';
import { takeException } from './take-exception.ts';

const EXACT_TYPES = [
  'int',
  'float',
  'complex',
  'str',
  'bytes',
  'list',
  'tuple',
  'dict',
  'set',
  'frozenset',
] as const;

/** A built-in type that converts without asking Python. */
export type ExactType = (typeof EXACT_TYPES)[number];

// The slots of `signals`, as in link.py.
const VISITS = 0;
const RELEASED = 1;
export const SIGNAL_BYTES = 8;

/** The interpreter whose GIL this thread holds. */
let holder: Runtime | undefined;

/**
 * One interpreter at the level of the C API. All work happens inside {@link locked}, and every
 * address in it is good until that section ends, so no other code counts references.
 */
export class Runtime {
  /** The public face of this runtime, which sets it. */
  interpreter!: Interpreter;
  /** The newest first. */
  converters: readonly RegisteredConverter[] = [];
  /** What JS holds of Python. */
  readonly references: References = new References(
    (addresses) =>
      this.locked(() => {
        for (const address of addresses) this.own(address);
      }),
    // To ask for the GIL while `callAsync` keeps it would stop the event loop.
    () => this.depth === 0 && this.mailbox.hasPendingCalls,
  );
  /** What Python holds of JS, by the key of its `Pin`. */
  readonly pins = new Map<number, unknown>();
  readonly mailbox: Mailbox = new Mailbox(this);
  readonly signalsAddress: Address = permanentMemory(SIGNAL_BYTES);
  private readonly signals = new Int32Array(viewMemory(this.signalsAddress, SIGNAL_BYTES));
  private readonly temporaries: Address[] = [];
  private readonly globals = new Map<string, Address>();
  private readonly types = new Map<Address, ExactType>();
  private depth = 0;
  private lastKey = 0;
  private hasEnded = false;

  constructor(
    readonly api: CApi,
    readonly threadState: Address,
    readonly installation: Installation,
    readonly isMain: boolean,
  ) {
    this.locked(() => {
      for (const name of EXACT_TYPES) this.types.set(this.global(`builtins.${name}`), name);
    });
  }

  get isOpen(): boolean {
    return !this.hasEnded;
  }

  get isBusy(): boolean {
    return this.depth > 0 || this.mailbox.hasPendingCalls;
  }

  checkOpen(): void {
    if (this.hasEnded) throw new ValueError('this Python interpreter is closed');
  }

  /** Runs `work` with the GIL, and then drops the references that it passed to {@link own}. */
  locked<R>(work: () => R): R {
    this.checkOpen();
    const { temporaries, api } = this;
    const outer = holder;
    const mark = temporaries.length;
    Runtime.hold(this);
    this.depth++;
    try {
      return work();
    } finally {
      try {
        while (temporaries.length > mark) api.Py_DecRef(temporaries.pop() as Address);
        this.references.pollIfDue();
        if (this.signals[RELEASED] !== 0) this.unpin();
      } finally {
        this.depth--;
        Runtime.hold(outer);
      }
    }
  }

  lockForGood(): void {
    Runtime.hold(this);
  }

  /** Gives a new reference to the current section. For NULL, throws Python's exception. */
  own(address: Address): Address {
    if (address === 0) throw takeException(this);
    this.temporaries.push(address);
    return address;
  }

  /** Keeps an object alive for the current section, whatever becomes of its other owners. */
  retain(address: Address): Address {
    this.api.Py_IncRef(address);
    return this.own(address);
  }

  /** Passes on an integer result, or throws Python's exception for a negative one. */
  check(status: number): number {
    if (status < 0) throw takeException(this);
    return status;
  }

  call(callable: Address, args: readonly Address[], keywords: Address = 0): Address {
    return this.own(this.api.PyObject_VectorcallDict(callable, args, args.length, keywords));
  }

  /** Calls a function by its {@link global} name. */
  apply(name: string, ...args: Address[]): Address {
    return this.call(this.global(name), args);
  }

  attribute(object: Address, name: string): Address {
    return this.own(this.api.PyObject_GetAttrString(object, name));
  }

  /** A module's attribute, such as `'operator.add'`, looked up once and kept. */
  global(name: string): Address {
    let address = this.globals.get(name);
    if (address === undefined) {
      const [module, ...path] = name.split('.');
      address = this.own(this.api.PyImport_ImportModule(module));
      for (const step of path) address = this.attribute(address, step);
      this.api.Py_IncRef(address);
      this.globals.set(name, address);
    }
    return address;
  }

  exactType(object: Address): ExactType | undefined {
    const type = this.api.PyObject_Type(object);
    this.api.Py_DecRef(type);
    return this.types.get(type);
  }

  /** The items of an iterable, as they are now. */
  items(iterable: Address): Address[] {
    const { api } = this;
    const tuple = this.own(api.PySequence_Tuple(iterable));
    const items: Address[] = [];
    for (let i = 0, n = api.PyObject_Size(tuple); i < n; i++) {
      items.push(api.PyTuple_GetItem(tuple, i));
    }
    return items;
  }

  /** A Python object that keeps `value` alive. */
  pin(value: unknown): Address {
    const key = ++this.lastKey;
    const pin = this.apply('_ndkit.Pin', writeNumber(this, key));
    this.pins.set(key, value);
    return pin;
  }

  /** Destroys a sub-interpreter that is idle and has no other thread. */
  end(): void {
    const outer = holder;
    this.references.releaseAll();
    Runtime.hold(this);
    // From here, a callback from a destructor is refused.
    this.hasEnded = true;
    for (const address of this.globals.values()) this.api.Py_DecRef(address);
    this.api.Py_EndInterpreter(this.threadState); // returns with no GIL held
    holder = undefined;
    Runtime.hold(outer);
    this.mailbox.close();
    this.pins.clear();
  }

  private unpin(): void {
    this.signals[RELEASED] = 0;
    const keys = this.locked(() => toPlainJS<number[]>(this, this.apply('_ndkit.take_released')));
    for (const key of keys) this.pins.delete(key);
  }

  /** A thread may hold one GIL at a time. `PyGILState_*` knows only the main interpreter. */
  private static hold(next: Runtime | undefined): void {
    if (next === holder) return;
    if (holder !== undefined) {
      holder.signals[VISITS]++;
      holder.api.PyEval_SaveThread();
    }
    holder = next;
    if (next !== undefined) {
      next.api.PyEval_RestoreThread(next.threadState);
      next.signals[VISITS]++;
    }
  }
}
