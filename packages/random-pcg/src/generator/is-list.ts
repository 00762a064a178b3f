import { NDArray } from '@ndkit/ndarray-core';
import { isScalar } from '@ndkit/ndarray-core/kernel';

function isNumeric(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isNumeric);
  return isScalar(value) || value instanceof NDArray || ArrayBuffer.isView(value);
}

/** Tells a JS array of strings or objects, which no `NDArray` could hold, from numeric input. */
export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && !isNumeric(value);
}
