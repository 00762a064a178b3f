import { ValueError } from '@ndkit/ndarray-core';
import { readSafeInteger, writeNumber } from '../convert/scalars.ts';
import type { Address } from '../embed/c-api.ts';
import type { Reference } from '../runtime/references.ts';
import type { Runtime } from '../runtime/runtime.ts';

/** What a handle holds without a reference. */
type Immediate = number | boolean | null;

/**
 * One hold on a Python object. `None`, a `bool`, a `float` or a safe `int` is held as a JS value
 * and remade on demand, so the commonest results cost the garbage collector nothing.
 */
export class Handle {
  /** `undefined` if there is a reference instead, and after release. */
  immediate: Immediate | undefined;
  private isFloat = false;
  private reference: Reference | undefined;

  /** Needs the GIL. */
  constructor(
    readonly runtime: Runtime,
    object: Address,
  ) {
    const { api } = runtime;
    if (object === api.None) this.immediate = null;
    else if (object === api.True || object === api.False) this.immediate = object === api.True;
    // An object that is with a converter must keep its address, by which it is known there.
    else if (!runtime.converters.some(({ active }) => active.has(object))) {
      const type = runtime.exactType(object);
      this.isFloat = type === 'float';
      if (this.isFloat) this.immediate = api.PyFloat_AsDouble(object);
      else if (type === 'int') this.immediate = readSafeInteger(runtime, object);
    }
    // A NaN equals nothing, so lists and dicts find it by identity.
    if (Number.isNaN(this.immediate)) this.immediate = undefined;
    if (this.immediate === undefined) {
      api.Py_IncRef(object);
      this.reference = runtime.references.add(this, object);
    }
  }

  get isReleased(): boolean {
    return this.immediate === undefined && !this.reference?.address;
  }

  /** The object, for the current locked section. */
  address(): Address {
    const { runtime, immediate } = this;
    const { api } = runtime;
    if (immediate === undefined) {
      if (this.reference?.address) return runtime.retain(this.reference.address);
      throw new ValueError('this Python value was released, by `using` or release()');
    }
    if (immediate === null) return api.None;
    if (typeof immediate === 'boolean') return immediate ? api.True : api.False;
    if (this.isFloat) return runtime.own(api.PyFloat_FromDouble(immediate));
    return writeNumber(runtime, immediate);
  }

  release(): void {
    this.immediate = undefined;
    if (this.reference) this.runtime.references.release([this.reference]);
  }
}
