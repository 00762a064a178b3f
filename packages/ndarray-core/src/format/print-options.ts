import { checkChoice, checkInteger, checkOptions } from '../options.ts';

/** How arrays print. */
export interface PrintOptions {
  /** The most digits after the point: at first 8. */
  precision: number;
  /** An array of more elements is summarised: at first 1000. `Infinity` prints all. */
  threshold: number;
  /** The entries that a summary shows at each end of an axis: at first 3. */
  edgeitems: number;
  /** The characters in a line: at first 75. */
  linewidth: number;
  /** Whether small floats print without an exponent, even as zero: at first they do not. */
  suppress: boolean;
}

let current: PrintOptions = {
  precision: 8,
  threshold: 1000,
  edgeitems: 3,
  linewidth: 75,
  suppress: false,
};

/**
 * Returns a copy of the options by which arrays print.
 *
 * @example
 * getPrintoptions().precision; // 8
 */
export function getPrintoptions(): PrintOptions {
  return { ...current };
}

/** The current options with `changes`, which are checked. */
export function printOptionsWith(changes: Partial<PrintOptions>): PrintOptions {
  const count = (key: Exclude<keyof PrintOptions, 'suppress'>): number => {
    const value = changes[key] ?? current[key];
    return value === Infinity ? value : checkInteger(key, value, 0);
  };
  return {
    precision: count('precision'),
    threshold: count('threshold'),
    edgeitems: count('edgeitems'),
    linewidth: count('linewidth'),
    suppress: checkChoice('suppress', changes.suppress ?? current.suppress, [true, false]),
  };
}

/**
 * Changes how all arrays print from now on, and returns the previous options.
 *
 * @throws {ValueError} for a negative count; nothing is changed then.
 * @example
 * const before = setPrintoptions({ precision: 3, suppress: true });
 * setPrintoptions(before);
 */
export function setPrintoptions(options: Partial<PrintOptions>): PrintOptions {
  checkOptions('setPrintoptions', options, Object.keys(current) as (keyof PrintOptions)[]);
  const previous = current;
  current = printOptionsWith(options ?? {});
  return previous;
}
