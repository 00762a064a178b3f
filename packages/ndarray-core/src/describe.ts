const MAX_CHARACTERS = 60;
const MAX_ITEMS = 8;

/** Writes a rejected argument for an error message, briefly whatever its size. */
export function describe(value: unknown, depth = 0): string {
  if (typeof value === 'string') {
    return `'${value.slice(0, MAX_CHARACTERS)}${value.length > MAX_CHARACTERS ? '...' : ''}'`;
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) {
    if (depth > 1) return '[...]';
    const items = value.slice(0, MAX_ITEMS).map((item) => describe(item, depth + 1));
    return `[${items.join(', ')}${value.length > MAX_ITEMS ? ', ...' : ''}]`;
  }
  const type = value.constructor?.name;
  return type && type !== 'Object' ? `an instance of ${type}` : 'an object';
}

/** Writes a shape as NumPy does: `()`, `(3,)`, `(2, 3)`. */
export function describeShape(shape: readonly number[]): string {
  return `(${shape.join(', ')}${shape.length === 1 ? ',' : ''})`;
}
