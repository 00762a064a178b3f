import type { Index } from './index-type.ts';
import { type Parsed, parse } from './parse.ts';

/** The arguments of a function that also serves as a template tag. */
export type IndexArguments =
  | readonly Index[]
  | readonly [template: TemplateStringsArray, ...values: (Exclude<Index, string> | undefined)[]];

/** Reads the arguments of such a function, called in either way. */
export function parseArguments(args: IndexArguments): Parsed {
  const [first, ...values] = args;
  if (Array.isArray(first) && 'raw' in first) {
    // A part with a bad escape has only its raw form, which the parser then refuses.
    const { raw } = first as unknown as TemplateStringsArray;
    const parts = raw.map((text, i) => first[i] ?? text);
    return parse(parts, values);
  }
  const parsed = (args as readonly Index[]).map((entry) =>
    typeof entry === 'string' ? parse([entry]) : { entries: [entry], hasFloat: false },
  );
  return {
    entries: parsed.flatMap(({ entries }) => entries),
    hasFloat: parsed.some(({ hasFloat }) => hasFloat),
  };
}

/**
 * Builds an index from Python's syntax, as a template tag or a function. Spread the result into
 * `get`, or pass it whole to `set`. What a template interpolates is a value, never syntax.
 *
 * @throws {IndexError} for text that is not an index.
 * @throws {TypeError} for an interpolated string, or a slice of anything but numbers.
 * @example
 * get(y, ...s_`1:${n}, ..., ${columns}`);
 * set(y, s_`::2, -1`, 0);
 */
export function s_(...index: IndexArguments): Index[] {
  return parseArguments(index).entries;
}

/**
 * NumPy's other name for {@link s_}. Here both always give a list of entries.
 *
 * @example
 * get(x, ...indexExp`2::2`);
 */
export const indexExp: typeof s_ = s_;
