import type { Address } from '../embed/c-api.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { writeNumber, writeString } from './scalars.ts';

/** By these, a function that crosses twice equals itself in Python. */
const identities = new WeakMap<object, number>();
let lastIdentity = 0;

/** A Python callable that runs `callback`, and keeps it alive. */
export function lendFunction(runtime: Runtime, callback: () => unknown): Address {
  const identity = identities.get(callback) ?? ++lastIdentity;
  identities.set(callback, identity);
  return runtime.apply(
    '_ndkit.JsFunction',
    writeString(runtime, String(callback.name) || 'anonymous'),
    writeNumber(runtime, callback.length),
    writeNumber(runtime, identity),
    runtime.pin(callback),
  );
}
