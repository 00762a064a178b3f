// Reads saved states: ours, with integers as decimal strings, and NumPy's, with bare ones.
import { ValueError } from '@ndkit/ndarray-core';
import { describe, isPlainObject } from '@ndkit/ndarray-core/kernel';

export const STATE_VERSION = 1;

type Fields = Readonly<Record<string, unknown>>;

/** Parses JSON with its long integers as strings, because `JSON.parse` would round them. */
function parseExactly(text: string): unknown {
  const quoted = text
    .trim() // a byte order mark too
    .replace(/"(?:[^"\\]|\\.)*"|[-+.\deE]+/g, (token) =>
      /^\d{16,}$/.test(token) ? `"${token}"` : token,
    );
  try {
    return JSON.parse(quoted);
  } catch (cause) {
    throw new ValueError(`a saved state must be valid JSON; got ${describe(text)}`, { cause });
  }
}

/** Takes a state as an object or as JSON text. */
export function readSaved(state: unknown, name = 'a saved state'): Fields {
  const value = typeof state === 'string' ? parseExactly(state) : state;
  if (isPlainObject(value)) return value as Fields;
  throw new TypeError(`${name} must be an object or its JSON text; got ${describe(value)}`);
}

/** Refuses a version that this release does not know. NumPy's states have none. */
export function checkVersion({ version = STATE_VERSION }: Fields): void {
  if (version === STATE_VERSION) return;
  throw new ValueError(
    `this state has version ${describe(version)}, and this release reads version ${STATE_VERSION}`,
  );
}

/** Reads a non-negative integer of at most `bits` bits. */
export function readInteger(name: string, value: unknown, bits?: number): bigint {
  if (typeof value === 'number' && value > Number.MAX_SAFE_INTEGER) {
    throw new ValueError(
      `${name} in this state has lost digits as a number, ${value}; pass the JSON text itself, not the result of JSON.parse`,
    );
  }
  if (typeof value !== 'object' && /^\d+$/.test(String(value))) {
    const integer = BigInt(String(value));
    if (bits === undefined || integer >> BigInt(bits) === 0n) return integer;
  }
  const range = bits === undefined ? 'at least 0' : `from 0 to 2^${bits} - 1`;
  throw new ValueError(`${name} in a state must be an integer ${range}; got ${describe(value)}`);
}
