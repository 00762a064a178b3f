import { isnan, NDArray, where } from '@ndkit/ndarray-core';
import { saveNpy } from '@ndkit/npy';

/** Computations by name. Each gives arrays, bytes, text or numbers, in any plain structure. */
export type Cases = Record<string, () => unknown>;

/** Wasm and JS leave the sign and payload of a NaN to the engine, so those bits do not count. */
function bitsOf(a: NDArray): string {
  const nans = isnan(a);
  return `${a.dtype} ${saveNpy(nans)} ${saveNpy(where(nans, false, a))}`;
}

function exactly(this: Record<string, unknown>, key: string, converted: unknown): unknown {
  const value = this[key];
  if (value instanceof NDArray) return bitsOf(value);
  if (value instanceof Uint8Array) return value.join();
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))) {
    return String(value);
  }
  return Object.is(value, -0) ? '-0' : converted;
}

/** A short result as it is, and the SHA-256 of a longer one. */
export async function digest(result: unknown): Promise<string> {
  const text = JSON.stringify(result, exactly);
  if (text.length <= 64) return text;
  const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return btoa(String.fromCharCode(...new Uint8Array(hash)));
}
