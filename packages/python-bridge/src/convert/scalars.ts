import { constants } from 'node:buffer';
import koffi from 'koffi';
import type { Address } from '../embed/c-api.ts';
import { permanentMemory } from '../embed/c-memory.ts';
import type { Runtime } from '../runtime/runtime.ts';

/** As a byte order, this also keeps a leading U+FEFF from being taken for a mark. */
const LITTLE_ENDIAN = [-1];

let overflowFlag: Address | undefined;

/** A safe integer becomes an `int`, and any other number, -0 included, a `float`. */
export function writeNumber(runtime: Runtime, value: number): Address {
  const { api } = runtime;
  const isInteger = Number.isSafeInteger(value) && !Object.is(value, -0);
  return runtime.own(isInteger ? api.PyLong_FromLongLong(value) : api.PyFloat_FromDouble(value));
}

/** In hexadecimal, because Python limits the length of decimal text. */
export function writeBigInt(runtime: Runtime, value: bigint): Address {
  return runtime.own(runtime.api.PyLong_FromString(value.toString(16), 0, 16));
}

export function writeString(runtime: Runtime, value: string): Address {
  return runtime.own(
    runtime.api.PyUnicode_DecodeUTF16(value, 2 * value.length, 'surrogatepass', LITTLE_ENDIAN),
  );
}

export function writeBytes(runtime: Runtime, value: Uint8Array): Address {
  return runtime.own(runtime.api.PyBytes_FromStringAndSize(value, value.length));
}

/** An `int` as a number if that is exact, and otherwise `undefined`. */
export function readSafeInteger(runtime: Runtime, object: Address): number | undefined {
  overflowFlag ??= permanentMemory(4);
  const value = Number(runtime.api.PyLong_AsLongLongAndOverflow(object, overflowFlag));
  if (value === -1 && koffi.decode.int(BigInt(overflowFlag)) !== 0) return undefined;
  return Number.isSafeInteger(value) ? value : undefined;
}

export function readInteger(runtime: Runtime, object: Address): number | bigint {
  const safe = readSafeInteger(runtime, object);
  if (safe !== undefined) return safe;
  const hex = readString(runtime, runtime.own(runtime.api.PyNumber_ToBase(object, 16)));
  return hex.startsWith('-') ? -BigInt(hex.slice(1)) : BigInt(hex);
}

/** By way of UTF-16, which unlike UTF-8 holds lone surrogates. */
export function readString(runtime: Runtime, object: Address): string {
  const { api } = runtime;
  const encoded = runtime.own(api.PyUnicode_AsEncodedString(object, 'utf-16', 'surrogatepass'));
  // Python has a fast path for 'utf-16' alone, which starts with a byte order mark.
  const start = api.PyBytes_AsString(encoded) + 2;
  const bytes = api.PyObject_Size(encoded) - 2;
  if (bytes / 2 > constants.MAX_STRING_LENGTH) {
    throw new RangeError(`a str of ${bytes / 2} UTF-16 units is too long for a JS string`);
  }
  return koffi.decode.string16(BigInt(start), bytes / 2);
}

export function readBytes(runtime: Runtime, object: Address): Uint8Array {
  const { api } = runtime;
  const length = api.PyObject_Size(object);
  if (length === 0) return new Uint8Array(0);
  if (length > constants.MAX_LENGTH) {
    throw new RangeError(`${length} bytes are too many for a Uint8Array`);
  }
  return koffi.decode(BigInt(api.PyBytes_AsString(object)), 'uint8_t', length);
}
