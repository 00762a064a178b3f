import { describe } from '@ndkit/ndarray-core/kernel';
import koffi from 'koffi';
import { writeString } from '../convert/scalars.ts';
import { JsReader, toPlainJS } from '../convert/to-js.ts';
import { listOf, toPython } from '../convert/to-python.ts';
import type { Address } from '../embed/c-api.ts';
import { permanentMemory, permanentString, wordBytes } from '../embed/c-memory.ts';
import { PythonException } from '../errors.ts';
import type { Runtime } from './runtime.ts';

const METH_O = 8;

/** Calls that bounce between the languages stop here, well before either stack is full. */
const MAX_NESTING = 100;
let nesting = 0;

function callJs(runtime: Runtime, message: Address): Address {
  const [key, args, keywords] = runtime.items(message);
  if (nesting > MAX_NESTING) {
    throw new RangeError(`callbacks from Python are nested more than ${MAX_NESTING} deep`);
  }
  const callback = runtime.pins.get(toPlainJS(runtime, key)) as (...args: unknown[]) => unknown;
  const reader = new JsReader(runtime);
  const values = runtime.items(args).map((item) => reader.read(item));
  if (keywords !== runtime.api.None) values.push(reader.read(keywords));
  return toPython(runtime, callback(...values));
}

function toException(runtime: Runtime, error: unknown): Address {
  const original = error instanceof PythonException ? error.value : undefined;
  if (original?.isUsableIn(runtime)) return original.addressIn(runtime);
  const message = error instanceof Error ? `${error.name}: ${error.message}` : describe(error);
  return runtime.apply('_ndkit.JsError', writeString(runtime, message), runtime.pin(error));
}

/** Returns a new reference to `[succeeded, result or exception]`; Python does the raising. */
function invoke(runtime: Runtime, message: Address): Address {
  const { api } = runtime;
  return runtime.locked(() => {
    let outcome: Address[];
    nesting++;
    try {
      outcome = [api.True, callJs(runtime, message)];
    } catch (error) {
      outcome = [api.False, toException(runtime, error)];
    } finally {
      nesting--;
    }
    const list = listOf(runtime, outcome);
    api.Py_IncRef(list);
    return list;
  });
}

/** The one C function through which an interpreter calls every JS function, on the JS thread. */
export function createInvoker(runtime: Runtime): { invoker: Address; release(): void } {
  const word = 'intptr_t';
  const trampoline = koffi.register(
    (_self: Address, message: Address): Address => {
      try {
        return invoke(runtime, message);
      } catch {
        return 0; // Nothing may unwind through C. Python raises SystemError.
      }
    },
    koffi.pointer(koffi.proto(word, [word, word])),
  );
  const PyMethodDef = koffi.struct({ name: word, method: word, flags: 'int', doc: word });
  const definition = permanentMemory(4 * wordBytes());
  const fields = { name: permanentString('invoke'), method: trampoline, flags: METH_O, doc: 0 };
  koffi.encode(BigInt(definition), PyMethodDef, fields);
  return {
    invoker: runtime.own(runtime.api.PyCFunction_NewEx(definition, 0, 0)),
    release: () => koffi.unregister(trampoline),
  };
}
