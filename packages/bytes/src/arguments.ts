// This package imports nothing, so it has these checks apart from the core's.
import { ValueError } from './errors.ts';

/** Names a rejected argument for an error message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `'${value.slice(0, 60)}'`;
  return Object(value) === value ? `an instance of ${value?.constructor?.name}` : String(value);
}

/** Returns `options`, or none, once it is known to be a plain object with only `known` keys. */
export function readOptions<O extends object>(
  caller: string,
  options: O | undefined,
  known: readonly (keyof O & string)[],
): Partial<O> {
  if (options === undefined) return {};
  const expected = `${caller} takes the options { ${known.join(', ')} }`;
  if (!isOptions(options)) throw new TypeError(`${expected}; got ${describe(options)}`);
  const stranger = Object.keys(options).find((key) => !known.some((name) => name === key));
  if (stranger !== undefined) throw new TypeError(`${expected}; got '${stranger}'`);
  return options;
}

export function isOptions(value: unknown): boolean {
  return (
    Object.prototype.toString.call(value) === '[object Object]' &&
    !(Symbol.iterator in Object(value))
  );
}

export function integer(name: string, value: unknown): number {
  if (Number.isInteger(value)) return value as number;
  throw new TypeError(`${name} must be an integer; got ${describe(value)}`);
}

export function choice<const C>(name: string, value: unknown, choices: readonly C[]): C {
  if (choices.includes(value as C)) return value as C;
  throw new ValueError(`${name} must be one of ${choices.join(', ')}; got ${describe(value)}`);
}

/** A bound of a slice, counted from the start and held between `least` and `most`. */
export function bound(
  name: string,
  value: number,
  size: number,
  least: number,
  most: number,
): number {
  return integer(name, value) < 0 ? Math.max(value + size, least) : Math.min(value, most);
}
