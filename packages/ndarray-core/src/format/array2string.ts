import type { ArrayLike } from '../array/array-like.ts';
import { asarray } from '../creation/array.ts';
import { describe } from '../describe.ts';
import { checkOptions } from '../options.ts';
import { formatArray, formatRepr } from './format-array.ts';
import { type PrintOptions, printOptionsWith } from './print-options.ts';

/** Each of these overrides a print option for one call. */
export interface ArrayReprOptions {
  /** Overrides `linewidth`. */
  maxLineWidth?: number;
  precision?: number;
  /** Overrides `suppress`. */
  suppressSmall?: boolean;
}

/** The options of `array2string`. */
export interface Array2stringOptions extends ArrayReprOptions {
  threshold?: number;
  edgeitems?: number;
  /** Stands between elements: by default a space. */
  separator?: string;
  /** What the caller will write before the result. Later lines are indented by its length. */
  prefix?: string;
  /** What the caller will write after the result. Lines are shorter by its length. */
  suffix?: string;
}

const REPR_OPTIONS = ['maxLineWidth', 'precision', 'suppressSmall'] as const;

function resolve(options: Array2stringOptions = {}): PrintOptions {
  const { maxLineWidth: linewidth, suppressSmall: suppress } = options;
  return printOptionsWith({ ...options, linewidth, suppress });
}

/**
 * Writes the elements of an array in brackets, as NumPy does.
 *
 * @throws {ValueError} for a negative count.
 * @example
 * array2string([0.125, 10], { precision: 2, separator: ', ' }); // '[ 0.12, 10.  ]'
 */
export function array2string(a: ArrayLike, options?: Array2stringOptions): string {
  checkOptions('array2string', options, [
    ...REPR_OPTIONS,
    'threshold',
    'edgeitems',
    'separator',
    'prefix',
    'suffix',
  ]);
  const { separator = ' ', prefix = '', suffix = '' } = options ?? {};
  for (const [name, text] of Object.entries({ separator, prefix, suffix })) {
    if (typeof text !== 'string')
      throw new TypeError(`${name} must be a string; got ${describe(text)}`);
  }
  const settings = resolve(options);
  settings.linewidth -= suffix.length;
  return formatArray(asarray(a), settings, separator, prefix.length);
}

/**
 * Writes an array as NumPy's `repr` does, which is also what `console.log` shows.
 *
 * @throws {ValueError} for a negative count.
 * @example
 * arrayRepr(new Int8Array([1, 2])); // 'array([1, 2], dtype=int8)'
 */
export function arrayRepr(a: ArrayLike, options?: ArrayReprOptions): string {
  checkOptions('arrayRepr', options, REPR_OPTIONS);
  return formatRepr(asarray(a), resolve(options));
}
