/** An argument has the right type and a wrong value. */
export class ValueError extends Error {
  override name = 'ValueError';
}

/** A floating-point error occurred in a category whose mode is `'raise'`. */
export class FloatingPointError extends Error {
  override name = 'FloatingPointError';
}

/** Writes a rejected argument for an error message. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}
