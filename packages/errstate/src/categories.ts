/** A kind of floating-point error. */
export type ErrorCategory = 'divide' | 'over' | 'under' | 'invalid';

/** What to do about an error: see {@link seterr}. */
export type ErrorMode = (typeof MODES)[number];

/** The mode of each category. */
export type ErrorSettings = Record<ErrorCategory, ErrorMode>;

export const MODES = ['ignore', 'warn', 'raise', 'call', 'print', 'log'] as const;

/** In the order in which they are reported. */
export const CATEGORIES: readonly ErrorCategory[] = ['divide', 'over', 'under', 'invalid'];

/**
 * NumPy's status bit for each category, as a `'call'` callback receives them.
 *
 * @example
 * seterrcall((_, flags) => console.log((flags & FLAGS.over) !== 0));
 */
export const FLAGS = { divide: 1, over: 2, under: 4, invalid: 8 } as const;

export const DESCRIPTIONS: Record<ErrorCategory, string> = {
  divide: 'divide by zero',
  over: 'overflow',
  under: 'underflow',
  invalid: 'invalid value',
};
