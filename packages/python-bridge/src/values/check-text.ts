import { describe } from '@ndkit/ndarray-core/kernel';
import { writeString } from '../convert/scalars.ts';
import type { Address } from '../embed/c-api.ts';
import type { Runtime } from '../runtime/runtime.ts';

/** Converts the argument called `what`, which must be a string. */
export function checkText(runtime: Runtime, what: string, value: unknown): Address {
  if (typeof value === 'string') return writeString(runtime, value);
  throw new TypeError(`${what} must be a string; got ${describe(value)}`);
}
