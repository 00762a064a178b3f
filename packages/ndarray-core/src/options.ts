import { describe } from './describe.ts';
import { ValueError } from './errors.ts';

/** Refuses an options argument that is not a plain object, or that has a key outside `known`. */
export function checkOptions<O extends object>(
  caller: string,
  options: O | undefined,
  known: readonly (keyof O & string)[],
): void {
  if (options === undefined) return;
  if (!isPlainObject(options)) {
    throw new TypeError(
      `${caller} takes its options as an object, { ${known.join(', ')} }; got ${describe(options)}`,
    );
  }
  for (const key in options) {
    if (!known.includes(key)) {
      throw new TypeError(`${caller} has no option '${key}'; it has ${known.join(', ')}`);
    }
  }
}

/** Returns `value` if it is one of `choices`, and otherwise throws a `ValueError`. */
export function checkChoice<const C>(name: string, value: unknown, choices: readonly C[]): C {
  if (choices.includes(value as C)) return value as C;
  const expected = choices.map((choice) => describe(choice)).join(', ');
  throw new ValueError(`${name} must be one of ${expected}; got ${describe(value)}`);
}

/** Returns `value` if it is a whole number, and no less than `least`. */
export function checkInteger(name: string, value: unknown, least = -Infinity): number {
  const integer = typeof value === 'bigint' ? Number(value) : value;
  if (typeof integer !== 'number' || !Number.isInteger(integer)) {
    throw new TypeError(`${name} must be an integer; got ${describe(value)}`);
  }
  if (integer < least) throw new ValueError(`${name} must be at least ${least}; got ${integer}`);
  return integer + 0; // turns -0 into 0
}

/** Tells an object literal, of this realm or another, from arrays and class instances. */
export function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
